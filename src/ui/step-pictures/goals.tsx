import { Decimal, roundTo, ZERO } from '../../calc/decimal';
import { splitOverTime } from '../../calc/split';
import { termOfStages } from '../../calc/stages';
import { operandsOf } from '../../problem/steps/draft';
import { hasPayments } from '../../problem/steps/growth';
import { isRepaid } from '../../problem/steps/setting';
import { tryCalculating } from '../../problem/steps/try-calculating';
import { evaluate } from '../../text/evaluate';
import { countOf, formatNumber } from '../../text/format';
import { Local } from '../currency/Local';
import { Ends } from '../pictures/Columns';
import { GoalCurve } from '../pictures/GoalCurve';
import { Brace, percentOf } from '../pictures/Strip';
import { roundSum, type Draw } from './scene';

// Working back from a goal, to a rate or a time.

/** How far across a curve meets its goal, in percent. The rest leaves room for its label. */
const MEETS_AT = 80;
const MOST_HOPS = 3;

/** The same multiplication, again and again. A root finds its size, and a logarithm finds how many there are. */
export const equalSteps: Draw = ({ step, has, figure, words, stake, result, unlessAsked }) => {
  const isSoFar = step.rule.id === 'paidFactor';
  const count = figure(isSoFar ? 'paid' : has('periods') ? 'periods' : 'n');
  if ((hasPayments(step.scope) && !isSoFar) || count.lt(2)) return undefined;
  const hop = `× ${words.periodFactor}`;
  const hops =
    count.isInteger() && count.lte(MOST_HOPS) ? Array<string>(count.toNumber()).fill(hop) : [hop, hop, undefined, hop];
  const times = countOf(step.rule.id === 'periods' ? result : formatNumber(roundTo(count, 2)), `${words.period}s`);
  const grown = roundSum(stake.times(isSoFar ? step.value : figure('growthFactor')));
  const [start, end] = [roundSum(stake), isSoFar ? `${unlessAsked(grown)} with nothing paid` : grown];
  return {
    says: `${start} becomes ${end} in ${times}, each of them ${hop}.`,
    view: (
      <>
        <Brace>{`${times}, each the same`}</Brace>
        <div class="hops">
          {hops.map((factor) => (
            <b class={factor && 'hop'}>
              <Local>{factor ?? '…'}</Local>
            </b>
          ))}
        </div>
        <Ends left={start} right={end} />
      </>
    ),
  };
};

export const timeToGoal: Draw = ({ solution: { plan }, step, result, words }) => {
  const { stages } = plan.calculated;
  const term = termOfStages(stages);
  const points = splitOverTime(stages, 20).map(({ years, balance }) => ({
    x: (percentOf(years, term) * MEETS_AT) / 100,
    value: Decimal.max(0, balance),
  }));
  const meets = points.at(-1);
  if (!meets || term.isZero() || points.every(({ value }) => value.isZero())) return undefined;
  const goal = isRepaid(step.scope) ? 'nothing left' : `the goal: ${roundSum(meets.value)}`;
  const start = `now: ${roundSum(stages[0].principal)}`;
  const found = step.rule.unit === 'years' ? result : countOf(result, `${words.period}s`);
  return {
    says: `A curve from ${start} reaches ${goal} after ${found}.`,
    view: <GoalCurve {...{ points, meets, goal, start, found }} floor={ZERO} tone="var-t" />,
  };
};

/** Places across the plot, in percent, at which a rate is tried. */
const TRIALS = [1, 10, 20, 30, 40, 50, 60, 70, MEETS_AT, 90, 100];

export const trialRates: Draw = ({ step: { rule, value }, figure, result }) => {
  if (!rule.search || value.lte(0)) return undefined;
  const known = Object.fromEntries(operandsOf(rule).map((name) => [name, figure(name)]));
  const points = tryCalculating(() =>
    TRIALS.map((x) => ({ x, value: evaluate(rule.line, { ...known, i: value.times(x).div(MEETS_AT) }) })),
  );
  if (!points) return undefined;
  const values = points.map((point) => point.value);
  const [low, high] = [Decimal.min(...values), Decimal.max(...values)];
  if (low.eq(high)) return undefined;
  const meets = { x: MEETS_AT, value: figure(rule.search.equals) };
  const goal = `needed: ${roundSum(meets.value)}`;
  return {
    says: `The curve crosses what is ${goal} at a rate of ${result}.`,
    caption: 'What each trial rate gives, zoomed in',
    view: (
      <GoalCurve
        {...{ points, meets, goal }}
        floor={low.minus(high.minus(low).div(3))}
        start="a rate of 0"
        found={`i = ${result}`}
        tone="var-r"
      />
    ),
  };
};
