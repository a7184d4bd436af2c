import { CHANGES, isForever, type Givens } from '../givens/givens';
import { hasTerm } from '../givens/term';

// The sentences that several kinds' stories share.

export function compoundingSentence({ apy, rate }: Givens): string {
  if (apy) return 'The APY is {apy}, and interest is compounded {n}.';
  return rate ? 'Interest is {rate} a year, compounded {n}.' : 'Interest is compounded {n}.';
}

/** `verb` is what happens to the regular sum, such as "repaid". */
export function regularSentence(givens: Givens, sum: 'deposit' | 'payment', verb: string): string {
  const first = givens.start ? ', starting in {start}' : '';
  return `${givens[sum] ? `{${sum}}` : 'The same sum'} is ${verb} {per}, at the ${givens.timing ?? 'end'} of each period${first}.`;
}

/** Any changes along the way, and then the term if it is given. */
export function termSentences(givens: Givens): string[] {
  const changes = CHANGES.filter((name) => givens[name]).map((name) => {
    const parts = [
      givens[`${name}-rate`] && `the rate becomes {${name}-rate}`,
      givens[`${name}-apy`] && `the APY becomes {${name}-apy}`,
      givens[`${name}-n`] && `compounding becomes {${name}-n}`,
      givens[`${name}-deposit`] && `each deposit becomes {${name}-deposit}`,
      givens[`${name}-add`] && `the balance changes by {${name}-add}`,
    ];
    return `After {${name}}, ${parts.filter(Boolean).join(' and ')}.`;
  });
  if (isForever(givens)) return ['This goes on for ever.'];
  return hasTerm(givens) ? [...changes, 'The term is {term}.'] : changes;
}
