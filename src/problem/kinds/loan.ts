import { Decimal, ZERO } from '../../calc/decimal';
import { periodsIn, periodsPerYear } from '../../calc/growth';
import { aprOfPayments, aprWithFee, loanPayment } from '../../calc/loan';
import type { Givens } from '../givens/givens';
import { placeWhole } from '../steps/draft';
import type { Sentence } from '../steps/step-rule';
import { guessFor, plain } from './cells';
import { afterDownPayment } from './down-payment';
import { asQuoted, ifGiven } from './fields';
import type { Finding, Kind } from './kind';
import { changedBalance, changedPayment, changedYears, orChanged } from './repayment/changed';
import { isChanged } from './repayment/course';
import { PAYMENT_OR_TERM, paymentOrTerm } from './repayment/fields';
import { answerFrom, paidFormula, repaymentFindings } from './repayment/findings';
import { changedInterest, interestSaved } from './repayment/saved';
import { forApr, type Nouns } from './repayment/steps';
import { totalRepaid } from './repayment/total';
import { compoundingSentence, regularSentence, termSentences } from './story';
import { inWholePeriods } from './whole-periods';

const NOUNS: Nouns = { payment: 'payment', sum: 'loan', clear: 'clear the debt', left: 'Still owed' };

const paymentConclusion: Sentence = ({ principal, term, payment, period }) =>
  `Repaying ${principal} over ${term} takes ${payment} a ${period}.`;

const shared = repaymentFindings(NOUNS, () => 'borrowing/#the-monthly-payment', {
  payment: paymentConclusion,
  principal: ({ payment, period, term, principal }) =>
    `Paying ${payment} a ${period} for ${term} repays a loan of ${principal}.`,
});

const apr: Finding = {
  result: 'APR',
  question: 'What is the APR?',
  lesson: () => 'cost-of-credit/#a-fee-in-the-apr',
  fields: (texts, kind) => [
    ...asQuoted(['principal', 'rate', 'n', 'term', 'per', 'fee'], texts, kind),
    ...ifGiven(texts, 'down'),
  ],
  solve: answerFrom(({ loan }, { fee = ZERO }) => aprWithFee(loan, fee).times(100)),
  steps: (problem) => placeWhole(problem, forApr(problem, NOUNS)),
  formula: paidFormula(
    ({ periods, rounded, principal, per }, { fee }, stage) =>
      `RATE(${periods},${rounded},${principal}-${plain(fee)},0,${guessFor(stage)})*${per}`,
  ),
  conventions({ givens: { fee = ZERO } }, { stages: [loan] }) {
    const payments = [{ payment: loanPayment(loan), count: periodsIn(loan) }];
    const work = (): Decimal => aprOfPayments(loan.principal.minus(fee), payments, periodsPerYear(loan)).times(100);
    return [{ work, says: 'the APR with the payment left unrounded' }];
  },
};

/** Any unknown of a loan may follow a down payment. `section` is its part of the borrowing lesson. */
function borrowing(finding: Finding, section: string): Finding {
  return {
    ...finding,
    lesson: (problem) => (isChanged(problem) ? 'cost-of-credit/#paying-more' : `borrowing/#${section}`),
    steps: (problem) => afterDownPayment(problem, finding.steps(problem)),
  };
}

function overpayable(finding: Finding, section = 'the-monthly-payment'): Finding {
  return { ...borrowing(finding, section), optional: [...(finding.optional ?? []), 'extra'] };
}

function openingSentence({ principal, down }: Givens): string {
  if (!down) return principal ? 'You borrow {principal}.' : 'You take out a loan.';
  return `${principal ? 'A house costs {principal}' : 'You buy a house'}. You pay a deposit of {down}, and borrow the rest.`;
}

// With an extra of nothing, the term is given and the payment is not, and only the longer way works that out.
const years = orChanged(shared.years, changedYears(NOUNS), (problem) => isChanged(problem) || !problem.givens.payment);
const interest = orChanged(shared.interest, changedInterest(NOUNS));
const SPLIT = 'where-each-payment-goes';

export const loan: Kind = {
  id: 'loan',
  button: 'A loan',
  title: 'Paying off a loan or mortgage',
  compounds: true,
  losesValue: false,
  isRepaid: true,
  unknowns: {
    payment: { ...overpayable(orChanged(shared.payment, changedPayment(NOUNS, paymentConclusion))), safeSide: 'up' },
    balance: overpayable(orChanged(shared.balance, changedBalance(NOUNS)), 'what-is-still-owed'),
    years: { ...overpayable(years), safeSide: 'up' },
    principal: { ...borrowing(shared.principal, 'how-much-you-can-borrow'), safeSide: 'down' },
    interest: overpayable(interest, SPLIT),
    amount: overpayable(totalRepaid(interest), SPLIT),
    saved: overpayable(
      { ...interestSaved(NOUNS), lesson: shared.payment.lesson, fields: paymentOrTerm(true), ...PAYMENT_OR_TERM },
      'paying-more',
    ),
    periods: overpayable(inWholePeriods(years, NOUNS.payment)),
    last: overpayable(shared.last),
    'interest-part': overpayable(shared['interest-part'], SPLIT),
    'principal-part': overpayable(shared['principal-part'], SPLIT),
    rate: borrowing(shared.rate, 'the-monthly-payment'),
    apr: { ...borrowing(apr, ''), lesson: apr.lesson },
  },
  takes: ['apy', 'timing', 'down', 'extra'],
  samples: { principal: '18000', payment: '350', rate: '6', years: '5', paid: '24', fee: '300' },
  labels: ({ down }) => ({
    principal: down ? 'Price' : 'Loan',
    per: 'Paid how often',
    timing: 'Paid at',
    fee: 'Fee kept back',
  }),
  words: { payment: NOUNS.payment, flow: 'Payments', interest: 'Interest', balance: 'Balance', curve: 'Still owed' },
  story: (givens) => [
    openingSentence(givens),
    compoundingSentence(givens),
    regularSentence(givens, 'payment', 'repaid'),
    givens.extra && 'An extra {extra} is added to each payment.',
    givens.fee && 'The lender keeps back a fee of {fee}.',
    ...termSentences(givens),
  ],
};
