import { Decimal, toCents } from '../../calc/decimal';
import { isTermUnit } from '../../problem/givens/givens';
import type { Texts } from '../../text/query';
import { pick, type Random } from './stories';

/** A fraction such as 7/3 is left as it is. */
const DECIMAL = /^-?\d+(\.\d+)?$/;
const SUMS = /^(principal|amount|deposit|payment|fee|interest|loss|down|extra)2?$|^after\d-(add|deposit)$/;
const RATES = /^(rate|apy)[23]?$|^after\d-rate$/;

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
    text && RATES.test(name) && DECIMAL.test(text) ? new Decimal(text) : [],
  );
  const scale = pick(random, scales);
  const shift = pick(
    random,
    shifts.filter((each) => each > 0 || rates.every((rate) => rate.plus(each).gt(0))),
  );
  const changed = (name: string, text: string): Decimal | undefined => {
    if (!DECIMAL.test(text)) return undefined;
    if (SUMS.test(name)) return toCents(new Decimal(text).times(scale));
    if (RATES.test(name)) return new Decimal(text).plus(shift);
    // With no rate to move, only another term gives another answer.
    return rates.length === 0 && isTermUnit(name) ? new Decimal(text).plus(name === 'years' ? 1 : 6) : undefined;
  };
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, (text && changed(name, text)?.toFixed()) ?? text]),
  );
}
