import type { Texts } from '../../text/query';
import { USUAL_FREQUENCY, type Givens } from '../givens/givens';
import { readGivens } from '../givens/read-givens';
import type { Kind } from '../kinds/kind';
import { accountOf, perYear } from '../steps/setting';

// What a problem may leave out. Released links rely on every one of these.

/** Saving from nothing is the usual case, so with deposits a link may leave out the principal. */
export function withLinkDefaults(texts: Texts, hasDeposits: boolean): Texts {
  return hasDeposits ? { principal: '0', ...texts } : texts;
}

/** Either of `n` and `per` follows the other until it is given, so these are filled in afresh at every reading. */
export function withDefaults(texts: Texts): Texts {
  // A blank frequency is one that is still to be chosen, and gets no default.
  const usual = texts.n === '' || texts.per === '' ? '' : String(USUAL_FREQUENCY);
  const count = (text = ''): string | undefined => (/^\d+$/.test(text) ? text : undefined);
  const n = texts.n || (count(texts.per) ?? usual);
  const per = texts.per || (count(readGivens({ n }, ['n']).usable.n?.toString()) ?? usual);
  return { n2: usual, n3: usual, ...texts, n, per, timing: texts.timing ?? 'end' };
}

/** The values that say no more than leaving them out would. */
export function idleValues(givens: Givens, kind: Kind): Texts {
  const { n } = accountOf({ n: givens.n, per: givens.per }, kind);
  return {
    n: String(n),
    per: String(perYear(givens)),
    timing: 'end',
    part: 'compound',
    deposit: '0',
    extra: '0',
    down: '0',
  };
}
