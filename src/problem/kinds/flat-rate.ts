import { Decimal, toCents } from '../../calc/decimal';
import { periodicRateOf, periodsIn, periodsPerYear, simpleInterest, type Account } from '../../calc/growth';
import { NoAnswer } from '../../calc/limits';
import { aprOfPayments, requireWholePayments } from '../../calc/loan';
import { effectiveRate } from '../../calc/rates';
import { oneStage } from '../../calc/stages';
import { countOf, formatMoney } from '../../text/format';
import type { Givens } from '../givens/givens';
import { placeWhole, type Draft } from '../steps/draft';
import { regular } from '../steps/given-words';
import { decimalRate, termInYears } from '../steps/growth';
import { asPercent, lone, minus, over, plus, times } from '../steps/line';
import { accountOf, perYear } from '../steps/setting';
import type { StepRule } from '../steps/step-rule';
import { periodsOf, plain } from './cells';
import { afterDownPayment, borrowedCell, borrowedOf, downPaymentOf } from './down-payment';
import { has, ifGiven } from './fields';
import { time } from './growth/variables';
import type { Calculated, Finding, Kind, Problem } from './kind';
import { trueRateRules } from './repayment/steps';
import { regularSentence, termSentences } from './story';

// Hire purchase: simple interest on what is borrowed, for the whole term, repaid in equal payments.

interface Deal extends Omit<Calculated, 'answer'> {
  loan: Account;
  payment: Decimal;
}

/** From the flat rate, or from the payment if that is what is given. */
function dealOf({ kind, givens }: Problem): Deal {
  const loan = { ...accountOf(givens, kind), principal: borrowedOf(givens) };
  requireWholePayments(loan);
  if (loan.principal.isZero()) throw new NoAnswer('The price is zero, so nothing is borrowed.');
  const count = periodsIn(loan);
  const interest = givens.payment?.times(count).minus(loan.principal) ?? simpleInterest(loan);
  if (interest.lt(0))
    throw new NoAnswer(
      givens.payment
        ? 'Those payments add up to less than is borrowed, so they never clear the debt.'
        : 'A flat rate cannot be negative.',
    );
  if (givens.payment) loan.rate = interest.div(loan.principal).div(loan.years);
  const payment = givens.payment ?? loan.principal.plus(interest).div(count);
  return { loan, payment, interest, stages: oneStage({ ...loan, deposit: payment.neg() }) };
}

const aprOf = ({ loan }: Deal, payment: Decimal): Decimal =>
  aprOfPayments(loan.principal, [{ payment, count: periodsIn(loan) }], periodsPerYear(loan)).times(100);

const paidInAll = ({ loan }: Deal, payment: Decimal, givens: Givens): Decimal =>
  payment.times(periodsIn(loan)).plus(downPaymentOf(givens));

const money = { unit: 'money' } as const;

const owed: StepRule = {
  id: 'owed',
  title: 'Total to repay',
  task: 'Find the total to repay',
  picture: 'paidAndInterest',
  sentence: 'Add the interest to what is borrowed.',
  line: plus('principal', 'interest'),
  unit: 'subtotal',
};

const interest: StepRule = {
  ...money,
  id: 'interest',
  title: 'Interest',
  task: 'Find the interest',
  picture: 'equalYears',
  sentence: ({ principal }) =>
    `A flat rate is charged on all of ${principal} for the whole term, however much has been repaid.`,
  symbols: 'I = P r t',
  line: times('principal', 'decimalRate', 'time'),
};

function count({ givens }: Problem): StepRule {
  return {
    id: 'periods',
    title: 'Number of payments',
    task: 'Count the payments',
    picture: 'countOfPeriods',
    sentence: ({ period, term }) => `There is one every ${period} for ${term}.`,
    symbols: 'N',
    line: times('per', termInYears(givens)),
    unit: 'number',
    counts: 'periods',
  };
}

function fromRate(problem: Problem): StepRule[] {
  const payment: StepRule = {
    ...money,
    id: 'payment',
    title: regular('payment', problem.givens),
    task: 'Find one payment',
    sentence: 'Share the total equally among the payments.',
    symbols: 'M',
    line: over('owed', 'periods'),
  };
  return [decimalRate(problem), time(problem), interest, owed, count(problem), payment];
}

function fromPayment(problem: Problem): StepRule[] {
  return [
    count(problem),
    { ...owed, sentence: 'Add up the payments.', picture: undefined, line: times('payment', 'periods') },
    {
      ...interest,
      sentence: 'Take away what is borrowed.',
      picture: 'paidAndInterest',
      symbols: 'I',
      line: minus('owed', 'principal'),
    },
    time(problem),
    {
      id: 'rate',
      title: 'Flat rate',
      task: 'Find the flat rate',
      sentence: 'Divide the interest by what is borrowed and by the years.',
      symbols: 'r',
      line: asPercent(over('interest', times('principal', 'time'))),
      unit: 'percent',
    },
  ];
}

function stepsOf(problem: Problem): Draft {
  const { givens } = problem;
  const amount: StepRule = {
    ...money,
    id: 'amount',
    title: 'Total paid',
    task: 'Find all that is paid',
    sentence: givens.down
      ? 'Add the deposit to the total repaid.'
      : 'There is no deposit, so that total is all that is paid.',
    line: givens.down ? plus('owed', 'down') : lone('owed'),
  };
  const draft = placeWhole(problem, {
    rules: [...(givens.payment ? fromPayment : fromRate)(problem), amount, ...trueRateRules(problem, 'principal', [])],
    results: [givens.payment ? 'rate' : 'payment', 'apr', 'interest', 'amount'],
    conclusion: ({ periods, payment, interest, amount }) =>
      `With ${countOf(periods, 'payments')} of ${payment}, you pay ${amount} in all, of which ${interest} is interest.`,
  });
  return {
    ...afterDownPayment(problem, draft),
    aside: ({ rate, apr }) => `The flat rate of ${rate} is a true APR of ${apr}.`,
  };
}

type DealCells = Record<'borrowed' | 'interest' | 'payment' | 'count' | 'years', string>;

function cellsOfDeal(givens: Givens): DealCells {
  const [borrowed, count, years] = [
    borrowedCell(givens),
    `(${periodsOf(givens, perYear(givens))})`,
    `(${periodsOf(givens, 1)})`,
  ];
  const interest = givens.payment
    ? `(${plain(givens.payment)}*${count}-${borrowed})`
    : `${borrowed}*${plain(givens.rate)}%*${years}`;
  const payment = givens.payment ? plain(givens.payment) : `${borrowed}*(1+${plain(givens.rate)}%*${years})/${count}`;
  return { borrowed, interest, payment, count, years };
}

interface Parts extends Pick<Finding, 'result' | 'question' | 'conventions'> {
  /** Which of the rate and the payment it needs. Either will do, if this is left out. */
  needs?: 'rate' | 'payment';
  /** Books that round the payment first reach it from the rounded one. */
  answer: (deal: Deal, payment: Decimal, givens: Givens) => Decimal;
  formula: (cells: DealCells, givens: Givens, deal: Deal) => string;
}

function flat({ needs, answer, formula, conventions, ...words }: Parts): Finding {
  return {
    ...words,
    lesson: () => 'cost-of-credit/#hire-purchase',
    fields: (texts) => [
      'principal',
      ...ifGiven(texts, 'down'),
      needs ?? (has(texts, 'payment') && !has(texts, 'rate') ? 'payment' : 'rate'),
      'term',
      'per',
      ...ifGiven(texts, 'start'),
    ],
    optional: needs ? ['down'] : ['down', 'rate', 'payment'],
    either: needs ? undefined : ['rate', 'payment'],
    solve(problem) {
      const deal = dealOf(problem);
      return { stages: deal.stages, interest: deal.interest, answer: answer(deal, deal.payment, problem.givens) };
    },
    steps: stepsOf,
    formula: (problem) => formula(cellsOfDeal(problem.givens), problem.givens, dealOf(problem)),
    conventions(problem, calculated) {
      const deal = dealOf(problem);
      const work = (): Decimal => answer(deal, toCents(deal.payment), problem.givens);
      const rounded = { work, says: `what you get with the payment rounded to ${formatMoney(deal.payment)}` };
      return [...(needs ? [] : [rounded]), ...(conventions?.(problem, calculated) ?? [])];
    },
  };
}

export const flatRate: Kind = {
  id: 'flat-rate',
  button: 'Hire purchase',
  title: 'Hire purchase (a flat rate, or add-on interest)',
  compounds: false,
  losesValue: false,
  isRepaid: true,
  unknowns: {
    payment: {
      ...flat({
        result: 'Each payment',
        question: 'How much is each payment?',
        needs: 'rate',
        answer: (_deal, payment) => payment,
        formula: ({ payment }) => payment,
      }),
      safeSide: 'up',
    },
    amount: flat({
      result: 'Total paid',
      question: 'How much is paid in all?',
      answer: paidInAll,
      formula: ({ interest }, { principal }) => `${plain(principal)}+${interest}`,
    }),
    apr: flat({
      result: 'True APR',
      question: 'What is the true APR?',
      answer: aprOf,
      conventions: ({ givens }, { answer }) => [
        {
          work: () => effectiveRate(answer.div(100), perYear(givens)).times(100),
          says: 'the effective rate, which is how the UK and Europe state an APR',
        },
      ],
      formula({ count, payment, borrowed }, givens, { loan }) {
        // A true rate is nearly twice the flat one.
        const guess = plain(periodicRateOf(loan).times(2).toSignificantDigits(2));
        return `RATE(${count},-${payment},${borrowed},0,0,${guess})*${perYear(givens)}`;
      },
    }),
    interest: flat({
      result: 'Total interest',
      question: 'How much interest is there in all?',
      answer: ({ loan }, payment) => payment.times(periodsIn(loan)).minus(loan.principal),
      formula: ({ interest }) => interest,
    }),
    rate: flat({
      result: 'Flat rate',
      question: 'What is the flat rate?',
      needs: 'payment',
      answer: ({ loan }) => loan.rate.times(100),
      formula: ({ interest, borrowed, years }) => `${interest}/${borrowed}/${years}`,
    }),
  },
  takes: ['down'],
  samples: { principal: '2400', payment: '120', rate: '10', years: '2' },
  labels: () => ({ principal: 'Cash price', rate: 'Flat rate a year', per: 'Paid how often' }),
  words: { payment: 'payment', flow: 'Payments', interest: 'Interest', balance: 'Balance', curve: 'Still owed' },
  story: (givens) => [
    'Something priced at {principal} is bought on hire purchase.',
    givens.down && 'The deposit is {down}.',
    givens.rate && 'The flat rate of interest is {rate} a year.',
    regularSentence(givens, 'payment', 'repaid'),
    ...termSentences(givens),
  ],
};
