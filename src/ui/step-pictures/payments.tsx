import { Decimal, ONE, toCents, ZERO } from '../../calc/decimal';
import { futureValue, simpleInterest } from '../../calc/growth';
import { balanceAfter, loanAfforded, splitOfPayment, type Loan } from '../../calc/loan';
import { isAtStart, isInterestFree } from '../../problem/steps/setting';
import { countOf, formatNumber } from '../../text/format';
import { Columns, spread, type Layer } from '../pictures/Columns';
import { LabelledStrip, percentOf, Rows, type Part, type Row } from '../pictures/Strip';
import { money, roundSum, type Draw, type Scene } from './scene';

// Regular deposits, and level payments. With n = 1, the calc module's years are the step's periods.

const MOST_ROWS = 7;
/** Each of these columns is a balance worked in decimals, so there are fewer of them. */
const MOST_BALANCES = 36;

export const depositsGrown: Draw = ({ step, figure, words, result }) => {
  const [rate, count] = [figure('periodicRate'), figure('periods').floor().toNumber()];
  if (count < 2) return undefined;
  const newest = isAtStart(step.scope) ? 1 : 0;
  const rows = spread(newest, newest + count - 1, MOST_ROWS).map((age): Row => {
    const deposit = { principal: ONE, rate, n: 1, years: new Decimal(age) };
    const [value, simple] = [futureValue(deposit), simpleInterest(deposit)];
    const earned: Part[] = [
      { tone: 'simple', size: simple, words: 'interest' },
      { tone: 'compound', size: value.minus(simple).minus(1), words: 'and its interest' },
    ];
    return {
      label: age === 0 ? 'just in' : countOf(formatNumber(deposit.years), `${words.period}s`),
      figure: `× ${formatNumber(value, 3)}`,
      parts: [{ tone: 'paid', size: Decimal.min(1, value), words: 'deposit' }, ...(rate.gt(0) ? earned : [])],
    };
  });
  const size = step.scope.givens.deposit?.gt(0) ? `${words.deposit} ` : '';
  const caption = `${count > MOST_ROWS ? 'Some' : 'All'} of the ${size}deposits, by their time in the account`;
  const total = `All ${words.periods} together: ${result} deposits’ worth`;
  return {
    says: `The oldest has grown ${rows.at(-1)?.figure}`,
    caption,
    view: <Rows rows={rows} />,
    total,
  };
};

const nounOf = ({ solution }: Scene): string => solution.plan.problem.kind.words.payment;

export const paymentsToday: Draw = (scene) => {
  const { step, figure, words, unlessAsked } = scene;
  const [rate, count, noun] = [figure('periodicRate'), figure('periods'), nounOf(scene)];
  if (count.lt(2) || !count.isInteger() || rate.lte(0)) return undefined;
  const early = isAtStart(step.scope) ? 1 : 0;
  const worth = spread(1, count.toNumber()).map((number) => Math.exp((early - number) * Math.log1p(rate.toNumber())));
  const layers: Layer[] = [
    { tone: 'paid', heights: worth, words: 'worth today' },
    { tone: 'lost', heights: worth.map((share) => 1 - share), words: 'lost by waiting' },
  ];
  const together = loanAfforded(ONE, { rate, n: 1, years: count, timing: step.scope.givens.timing });
  const total = `Today, all ${words.periods} are worth ${unlessAsked(formatNumber(together, 3))} ${noun}s of ${words.payment}. That is ${words.principal}`;
  const caption = `Each column is one ${noun}. A later one is worth less today`;
  return {
    caption,
    view: <Columns layers={layers} ends={[`first ${noun}`, 'last']} />,
    total,
  };
};

function loanIn({ step: { scope }, figure }: Scene): Omit<Loan, 'years'> {
  const rate = isInterestFree(scope) ? ZERO : figure('periodicRate');
  return { principal: figure('principal'), rate, n: 1, timing: scope.givens.timing };
}

/** Points through a loan, as payments made, up to its last. `place` is the one nearest to the step's own. */
function pointsThrough({ has, figure }: Scene): { made: Decimal[]; place: number } {
  const paid = figure('paid').floor().toNumber();
  const last = Math.max(paid, has('periods') ? figure('periods').ceil().toNumber() - 1 : 0);
  const counts = spread(0, last, MOST_BALANCES);
  const place = counts.findIndex((count) => count >= paid);
  return { made: counts.map((count, at) => new Decimal(at === place ? paid : count)), place };
}

export const balanceLeft: Draw = (scene) => {
  const { figure, step, unlessAsked } = scene;
  const [loan, noun, { made, place }] = [loanIn(scene), nounOf(scene), pointsThrough(scene)];
  if (made.length < 2 || loan.principal.isZero()) return undefined;
  const heights = made.map((count) =>
    Math.max(0, percentOf(balanceAfter(count, figure('payment'), loan), loan.principal)),
  );
  if (!heights.every(Number.isFinite)) return undefined;
  const words = `after ${countOf(formatNumber(figure('paid')), `${noun}s`)}: ${unlessAsked(money(step.value))}`;
  const start = roundSum(loan.principal);
  return {
    says: `The balance, ${noun} by ${noun}. It starts at ${start}, and is, ${words}.`,
    view: (
      <Columns
        layers={[{ tone: 'paid', heights, words: 'the balance' }]}
        ends={[`${start} at first`, `later ${noun}s`]}
        mark={{ place, words }}
      />
    ),
  };
};

export const paymentsSplit: Draw = (scene) => {
  const { figure, words, result } = scene;
  const [loan, noun, payment, { made, place }] = [
    loanIn(scene),
    nounOf(scene),
    figure('payment'),
    pointsThrough(scene),
  ];
  if (loan.rate.lte(0) || payment.isZero()) return undefined;
  // Overpaying ends a loan before its term.
  const splits = made.map((count) => splitOfPayment(count, payment, loan)).filter(({ owed }) => owed.gt(0));
  if (splits.length < 2) return undefined;
  const interest = splits.map((split) => Math.min(100, percentOf(split.interest, payment)));
  const layers: Layer[] = [
    { tone: 'paid', heights: interest.map((share) => 100 - share), words: 'off the balance' },
    { tone: 'interest', heights: interest, words: 'interest' },
  ];
  const mark = { place, words: `${noun} ${words.nth}: ${result} of interest` };
  return {
    says: `As the balance falls, each ${noun} holds less interest. In ${mark.words}.`,
    view: <Columns layers={layers} ends={[`earlier ${noun}s`, 'later']} mark={mark} />,
  };
};

export const paymentSplit: Draw = (scene) => {
  const { step, figure, words, result } = scene;
  const interest = figure('interest-part');
  if (toCents(interest).lte(0) || step.value.lte(0)) return undefined;
  const whole = `${nounOf(scene)} ${words.nth}: ${money(interest.plus(step.value))}`;
  const parts: Part[] = [
    { tone: 'interest', size: interest, figure: words['interest-part'], words: 'interest' },
    { tone: 'paid', size: step.value, figure: result, words: 'off the balance' },
  ];
  return {
    says: `Of ${whole}, ${words['interest-part']} is interest and ${result} comes off the balance.`,
    view: <LabelledStrip brace={whole} parts={parts} />,
  };
};
