import { Decimal, toCents, ZERO } from '../../../calc/decimal';
import { periodsIn, type Account } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { balanceAfter, loanAfforded, loanPayment, loanRate, loanYears, paymentsNeeded } from '../../../calc/loan';
import { oneStage, type Stage } from '../../../calc/stages';
import { type Givens } from '../../givens/givens';
import { hasTerm } from '../../givens/term';
import { placeWhole } from '../../steps/draft';
import type { Sentence } from '../../steps/step-rule';
import { annualised, cellsOf, guessFor, paid, plain, type Cells } from '../cells';
import { borrowedCell, onToPrice, priceCell, priceOf } from '../down-payment';
import type { Calculated, Finding, Problem } from '../kind';
import { wholePeriodWays } from '../whole-periods';
import { balanceWays, interestWays } from './conventions';
import { levelInterest, loanOf, totalsUnrounded } from './course';
import { interestFields, paidFields, PAYMENT_OR_TERM, paymentOrTerm, takingChanges, timeFields } from './fields';
import { lastPayment, partOfPayment } from './one-payment';
import { forBalance, forInterest, forRate, forTime, toPayment, toStartingSum, type Nouns } from './steps';

// The unknowns that a loan and a fund share: level payments take a balance to zero.

/** The balance's history, with whichever of the sum, the rate and the term was not given filled in. */
export function repaid(problem: Problem): Omit<Calculated, 'answer'> & { loan: Account; payment: Decimal } {
  const { givens } = problem;
  const loan = loanOf(problem);
  const payment = givens.payment ?? loanPayment(loan);
  if (!givens.principal) loan.principal = loanAfforded(payment, loan);
  else if (!givens.rate && !givens.apy) loan.rate = loanRate(payment, loan);
  else if (!hasTerm(givens)) loan.years = loanYears(payment, loan);
  const interest = levelInterest(problem, loan, payment);
  return { loan, payment, interest, stages: oneStage({ ...loan, deposit: payment.neg() }) };
}

export function answerFrom(pick: (history: ReturnType<typeof repaid>, givens: Givens) => Decimal): Finding['solve'] {
  return (problem) => {
    const history = repaid(problem);
    return { stages: history.stages, interest: history.interest, answer: pick(history, problem.givens) };
  };
}

function stillOwed(paid: Decimal, payment: Decimal, loan: Account): Decimal {
  const count = paymentsNeeded(periodsIn(loan));
  if (paid.gt(count)) throw new NoAnswer(`There are only ${count.toFixed()} payments in all.`);
  if (paid.eq(count) && !periodsIn(loan).isInteger())
    throw new NoAnswer('That is the last payment, a smaller one, so nothing is left.');
  const balance = balanceAfter(paid, payment, loan);
  if (toCents(balance).lt(0)) throw new NoAnswer('That many payments more than clear the balance.');
  return balance;
}

interface PaidCells extends Cells {
  principal: string;
  payment: string;
  /** The payment as it is paid, to the cent. */
  rounded: string;
  /** The number of payments. */
  count: string;
  /** The last arguments, where payments are at the start. */
  ending: string;
}

export function paidFormula(write: (cells: PaidCells, givens: Givens, stage: Stage) => string): Finding['formula'] {
  return ({ givens }, { stages: [stage] }) => {
    const cells = cellsOf(stage, givens, givens.apy);
    const { rate, periods, type } = cells;
    const [principal, ending] = [borrowedCell(givens), type && `,0${type}`];
    const payment = givens.payment ? paid(givens.payment) : `PMT(${rate},${periods},${principal}${ending})`;
    const rounded = givens.payment ? payment : `ROUND(${payment},2)`;
    const count = hasTerm(givens) ? periods : `NPER(${rate},${payment},${principal}${ending})`;
    return write({ ...cells, principal, payment, rounded, count, ending }, givens, stage);
  };
}

const interestFormula = paidFormula(({ rounded, count, principal, rate, ending }, givens) => {
  const start = givens.principal ? principal : `PV(${rate},${count},${rounded}${ending})`;
  return `${givens.payment ? plain(givens.payment) : `-${rounded}`}*${count}-${start}`;
});
const unroundedInterestFormula = paidFormula(({ payment, count, principal }) => `-${payment}*${count}-${principal}`);

const withoutPayment = (problem: Problem): Problem => ({
  ...problem,
  givens: { ...problem.givens, payment: undefined },
});

type Shared =
  'payment' | 'principal' | 'interest' | 'balance' | 'years' | 'rate' | 'last' | 'interest-part' | 'principal-part';

/** `conclusions` end the two solutions that each kind puts in its own words. */
export function repaymentFindings(
  nouns: Nouns,
  lesson: Finding['lesson'],
  conclusions: Record<'payment' | 'principal', Sentence>,
): Record<Shared, Finding> {
  return {
    payment: {
      result: `Each ${nouns.payment}`,
      question: 'How much is each payment?',
      lesson,
      fields: takingChanges(paidFields('principal', 'rate', 'n', 'term')),
      solve: answerFrom(({ payment }) => payment),
      steps: (problem) =>
        placeWhole(problem, {
          rules: toPayment(problem, nouns),
          results: ['payment'],
          conclusion: conclusions.payment,
        }),
      formula: paidFormula(({ payment }) => `-${payment}`),
    },
    principal: {
      result: `Size of the ${nouns.sum}`,
      question: 'What is the sum at the start?',
      lesson,
      fields: paidFields('payment', 'rate', 'n', 'term'),
      solve: answerFrom(({ loan }, givens) => priceOf(loan.principal, givens)),
      steps: (problem) =>
        onToPrice(
          problem,
          placeWhole(problem, {
            rules: toStartingSum(problem, nouns),
            results: ['principal'],
            conclusion: conclusions.principal,
          }),
        ),
      formula: paidFormula(({ rate, periods, payment, ending }, givens) =>
        priceCell(`PV(${rate},${periods},${payment}${ending})`, givens),
      ),
    },
    interest: {
      result: 'Total interest',
      question: 'How much interest is there in all?',
      lesson,
      fields: interestFields,
      ...PAYMENT_OR_TERM,
      optional: ['payment', 'term', 'rate'],
      solve: answerFrom(({ interest }) => interest),
      steps(problem) {
        const isUnrounded = totalsUnrounded(problem);
        const worked = isUnrounded ? withoutPayment(problem) : problem;
        return placeWhole(worked, forInterest(worked, nouns, isUnrounded));
      },
      formula: (problem, calculated) =>
        totalsUnrounded(problem)
          ? unroundedInterestFormula(withoutPayment(problem), calculated)
          : interestFormula(problem, calculated),
      conventions: interestWays,
    },
    balance: {
      result: nouns.left,
      question: 'What is left after {paid} payments?',
      lesson,
      fields: paymentOrTerm(true, 'paid'),
      ...PAYMENT_OR_TERM,
      solve: answerFrom(({ payment, loan }, { paid = ZERO }) => stillOwed(paid, payment, loan)),
      steps: (problem) => placeWhole(problem, forBalance(problem, nouns)),
      formula: paidFormula(
        ({ rate, payment, principal, type }, { paid }) => `-FV(${rate},${plain(paid)},${payment},${principal}${type})`,
      ),
      conventions: balanceWays,
    },
    years: {
      result: 'Time needed',
      question: 'How long does it take?',
      lesson,
      fields: timeFields,
      solve: answerFrom(({ loan }) => loan.years),
      steps: (problem) => placeWhole(problem, forTime(problem, nouns)),
      formula: paidFormula(({ count, per }) => `${count}/${per}`),
      conventions: (_problem, calculated) =>
        wholePeriodWays(calculated, paymentsNeeded, 'that takes the balance to zero'),
    },
    last: { ...lastPayment(nouns), lesson, fields: paymentOrTerm(true), ...PAYMENT_OR_TERM },
    'interest-part': {
      ...partOfPayment('interest', nouns),
      lesson,
      fields: paymentOrTerm(true, 'nth'),
      ...PAYMENT_OR_TERM,
    },
    'principal-part': {
      ...partOfPayment('principal', nouns),
      lesson,
      fields: paymentOrTerm(true, 'nth'),
      ...PAYMENT_OR_TERM,
    },
    rate: {
      result: 'Annual rate',
      question: 'What is the annual rate?',
      lesson,
      fields: paidFields('principal', 'payment', 'n', 'term'),
      solve: answerFrom(({ loan }) => loan.rate.times(100)),
      steps: (problem) => placeWhole(problem, forRate(problem, nouns)),
      formula: paidFormula(({ periods, payment, principal }, _givens, stage) =>
        annualised(`RATE(${periods},${payment},${principal},0,${guessFor(stage)})`, stage),
      ),
    },
  };
}
