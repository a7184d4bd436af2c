import { Decimal, toCents } from '../../calc/decimal';
import { givenNamed, isGivenName, isTermUnit } from '../../problem/givens/givens';
import type { Given } from '../../problem/givens/table';
import type { Texts } from '../../text/query';
import { pick, type Random } from './stories';

/** A fraction such as 7/3 is left as it is. */
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** A second scenario's givens end in 2. Released assignments leave its changes along the way as they are. */
function scalingOf(name: string): Given['scaling'] {
  const own = name.startsWith('after') ? name : name.replace(/2$/, '');
  return isGivenName(own) ? givenNamed(own).scaling : 'fixed';
}

/**
 * The same problem with other figures: its sums scaled together, and its rates moved together. The story, the term and
 * the compounding stay, so it is no harder. Released assignments are rebuilt through this, so its draws must not change.
 */
export function similarTo(
  texts: Texts,
  random: Random,
  { scales = [0.5, 1.5, 2, 3], shifts = [-1, -0.5, 0.5, 1, 2] } = {},
): Texts {
  const rates = Object.entries(texts).flatMap(([name, text]) =>
    text && scalingOf(name) === 'shifted' && DECIMAL.test(text) ? new Decimal(text) : [],
  );
  const scale = pick(random, scales);
  const shift = pick(
    random,
    shifts.filter((each) => each > 0 || rates.every((rate) => rate.plus(each).gt(0))),
  );
  const changed = (name: string, text: string): Decimal | undefined => {
    if (!DECIMAL.test(text)) return undefined;
    if (scalingOf(name) === 'scaled') return toCents(new Decimal(text).times(scale));
    if (scalingOf(name) === 'shifted') return new Decimal(text).plus(shift);
    // With no rate to move, only another term gives another answer.
    return rates.length === 0 && isTermUnit(name) ? new Decimal(text).plus(name === 'years' ? 1 : 6) : undefined;
  };
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, (text && changed(name, text)?.toFixed()) ?? text]),
  );
}
