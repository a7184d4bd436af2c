import { Decimal, ONE, toCents, ZERO } from '../../calc/decimal';
import { futureValue, simpleInterest } from '../../calc/growth';
import { balanceAfter, loanAfforded, splitOfPayment, type Loan } from '../../calc/loan';
import { isAtStart, isInterestFree } from '../../problem/steps/setting';
import { countOf, formatNumber } from '../../text/format';
import { Local } from '../currency/Local';
import { Columns, spread, type Layer } from '../pictures/Columns';
import { LabelledStrip, percentOf, Rows, type Part, type Row } from '../pictures/Strip';
import { Caption } from './Caption';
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
      { tone: 'compound', size: value.minus(simple).minus(1), words: 'on interest' },
    ];
    return {
      label: age === 0 ? 'just in' : countOf(formatNumber(deposit.years), `${words.period}s`),
      figure: `× ${formatNumber(value, 3)}`,
      parts: [{ tone: 'paid', size: Decimal.min(1, value), words: 'deposit' }, ...(rate.gt(0) ? earned : [])],
    };
  });
  const caption = `${count > MOST_ROWS ? `${MOST_ROWS} of the deposits` : 'The deposits'}, by their time in the account`;
  const total = `All ${words.periods} together: ${result} deposits’ worth`;
  return {
    says: `${caption}. The oldest has grown ${rows.at(-1)?.figure}. ${total}.`,
    view: (
      <>
        <Caption>{caption}</Caption>
        <Rows rows={rows} />
        <Caption tone="total">{total}</Caption>
      </>
    ),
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
    { tone: 'interest', heights: worth.map((share) => 1 - share), words: 'interest' },
  ];
  const together = loanAfforded(ONE, { rate, n: 1, years: count, timing: step.scope.givens.timing });
  const total = `Today’s worths add up to ${words.principal}: ${unlessAsked(formatNumber(together, 3))} ${noun}s’ worth`;
  const caption = `The later a ${noun}, the less it is worth today`;
  return {
    says: `${caption}. ${total}.`,
    view: (
      <>
        <Caption>{caption}</Caption>
        <Columns layers={layers} ends={[`first ${noun}`, 'last']} />
        <Caption tone="total">{total}</Caption>
      </>
    ),
  };
};

function loanIn({ step: { scope }, figure }: Scene): Omit<Loan, 'years'> {
  const rate = isInterestFree(scope) ? ZERO : figure('periodicRate');
  return { principal: figure('principal'), rate, n: 1, timing: scope.givens.timing };
}

export const balanceLeft: Draw = (scene) => {
  const { figure, step, unlessAsked } = scene;
  const [loan, paid] = [loanIn(scene), figure('paid')];
  if (paid.lt(1) || loan.principal.isZero()) return undefined;
  const left = spread(0, paid.floor().toNumber(), MOST_BALANCES).map((made) =>
    Math.max(0, percentOf(balanceAfter(new Decimal(made), figure('payment'), loan), loan.principal)),
  );
  if (!left.every(Number.isFinite)) return undefined;
  const layers: Layer[] = [
    { tone: 'paid', heights: left, words: 'left' },
    { tone: 'lost', heights: left.map((share) => Math.max(0, 100 - share)), words: 'paid off' },
  ];
  const ends: [string, string] = [
    roundSum(loan.principal),
    `after ${formatNumber(paid)}: ${unlessAsked(money(step.value))}`,
  ];
  const caption = `The balance, ${nounOf(scene)} by ${nounOf(scene)}`;
  return {
    says: `${caption}. It starts at ${ends.join(', and ')}.`,
    view: (
      <>
        <Caption>{caption}</Caption>
        <Columns layers={layers} ends={ends} />
      </>
    ),
  };
};

export const paymentsSplit: Draw = (scene) => {
  const { has, figure, words, result } = scene;
  const [loan, payment, paid] = [loanIn(scene), figure('payment'), figure('paid').toNumber()];
  if (loan.rate.lte(0) || payment.isZero()) return undefined;
  const last = Math.max(paid, has('periods') ? figure('periods').ceil().toNumber() - 1 : 0);
  // Overpaying ends a loan before its term.
  const splits = spread(0, last, MOST_BALANCES)
    .map((made) => ({ made, ...splitOfPayment(new Decimal(made), payment, loan) }))
    .filter(({ owed }) => owed.gt(0));
  const interest = splits.map((split) => Math.min(100, percentOf(split.interest, payment)));
  if (splits.length < 2) return undefined;
  const layers: Layer[] = [
    { tone: 'paid', heights: interest.map((share) => 100 - share), words: 'off the balance' },
    { tone: 'interest', heights: interest, words: 'interest' },
  ];
  const place = Math.max(0, splits.filter(({ made }) => made <= paid).length - 0.5) / splits.length;
  const marked = `${nounOf(scene)} ${words.nth}: ${result} of interest`;
  return {
    says: `Each ${nounOf(scene)} holds less interest than the one before. In ${marked}.`,
    view: (
      <div class="marked-column" style={{ '--x': `${(100 * place).toFixed(1)}%` }}>
        <Columns layers={layers} ends={[`earlier ${nounOf(scene)}s`, 'later']}>
          <b>
            <Local>{marked}</Local>
          </b>
        </Columns>
      </div>
    ),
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
