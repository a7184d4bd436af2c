import { NoAnswer } from '../../calc/limits';
import { NeverFalls } from '../../calc/loan';
import { regular } from '../steps/given-words';
import type { Finding, Kind } from './kind';
import { repaymentFindings } from './repayment/findings';
import { orPerpetual } from './repayment/forever';
import type { Nouns } from './repayment/steps';
import { compoundingSentence, regularSentence, termSentences } from './story';
import { inWholePeriods } from './whole-periods';

const NOUNS: Nouns = { payment: 'withdrawal', sum: 'fund', clear: 'empty the fund', left: 'Left in the fund' };

const shared = repaymentFindings(NOUNS, () => 'saving/#living-off-savings', {
  payment: ({ principal, payment, period, term }) => `A fund of ${principal} pays ${payment} a ${period} for ${term}.`,
  principal: ({ payment, period, term, principal }) =>
    `Drawing ${payment} a ${period} for ${term} takes a fund of ${principal}.`,
});

/** A balance that never falls is bad news for a loan, and good news for a fund. */
function unlessEndless(finding: Finding): Finding {
  return {
    ...finding,
    solve(problem) {
      try {
        return finding.solve(problem);
      } catch (error) {
        if (!(error instanceof NeverFalls)) throw error;
        throw new NoAnswer('The fund earns at least as much as is drawn from it, so it lasts for ever.');
      }
    },
  };
}

/** A fund that pays an income until it is empty. */
export const payout: Kind = {
  id: 'payout',
  button: 'An income',
  title: 'Drawing an income from savings (annuity, pension, perpetuity)',
  compounds: true,
  losesValue: false,
  isRepaid: true,
  unknowns: {
    payment: { ...orPerpetual(shared.payment, 'payment'), safeSide: 'down' },
    principal: {
      ...orPerpetual(shared.principal, 'principal'),
      safeSide: 'up',
      result: 'Fund needed',
    },
    years: unlessEndless({ ...shared.years, safeSide: 'down', result: 'How long it lasts' }),
    interest: unlessEndless(shared.interest),
    balance: unlessEndless(shared.balance),
    periods: inWholePeriods(unlessEndless(shared.years), NOUNS.payment),
    last: unlessEndless(shared.last),
    'interest-part': unlessEndless(shared['interest-part']),
    'principal-part': unlessEndless(shared['principal-part']),
    rate: orPerpetual(shared.rate, 'rate'),
  },
  takes: ['apy'],
  samples: { principal: '200000', payment: '1500', rate: '5', years: '20', paid: '60' },
  labels: (givens) => ({
    principal: 'Fund',
    payment: regular(NOUNS.payment, givens),
    per: 'Drawn how often',
    timing: 'Taken at',
    paid: 'Withdrawals so far',
    nth: 'Withdrawal number',
    start: 'First withdrawal in',
  }),
  words: {
    payment: NOUNS.payment,
    flow: 'Withdrawals',
    interest: 'Interest',
    balance: 'Balance',
    curve: 'In the fund',
  },
  story: (givens) => [
    givens.principal ? 'A fund holds {principal}.' : 'A fund pays an income.',
    compoundingSentence(givens),
    regularSentence(givens, 'payment', 'drawn'),
    ...termSentences(givens),
  ],
};
