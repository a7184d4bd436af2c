import type { JSX } from 'preact';
import { interestBy } from '../../calc/at-a-time';
import { Decimal, toCents } from '../../calc/decimal';
import { yearsOfPayments } from '../../calc/loan-course';
import { partsOfBalance, splitOverTime, type Split } from '../../calc/split';
import { termOfStages, type Stages } from '../../calc/stages';
import { formatInMonths } from '../../text/format';
import { Caption } from '../../ui/pictures/Drawing';
import { Pin } from '../../ui/pictures/Handle';
import { scaleOf, type Tone } from '../../ui/pictures/layout';
import { Plot, type Curve } from '../../ui/pictures/Plot';
import type { Solved } from './solved';

function curveOf(splits: Split[], words: string, tone: Tone, valueAt: (split: Split) => Decimal): Curve {
  return { words, tone, points: splits.map((split) => ({ x: split.years.toNumber(), value: valueAt(split) })) };
}

const balanceIn = ({ balance }: Split): Decimal => Decimal.max(0, balance);
const isNeverNegative = ({ points }: Curve): boolean => points.every(({ value }) => toCents(value).gte(0));

const withoutDips = (curve: Curve): Curve => ({
  ...curve,
  points: curve.points.map(({ x, value }) => ({ x, value: Decimal.max(0, value) })),
});

/** Savings are split into what was put in, simple interest and interest on interest. */
function savingsCurves(splits: Split[], compounds: boolean): Curve[] {
  const paid = curveOf(splits, 'put in', 'paid', ({ paidIn }) => paidIn);
  const simple = curveOf(splits, 'simple interest', 'simple', (split) => partsOfBalance(split).simple);
  const compound = curveOf(splits, 'interest on interest', 'compound', (split) => partsOfBalance(split).compound);
  // Losses cannot be stacked, so they get plain lines.
  if (![paid, simple].every(isNeverNegative))
    return [paid, curveOf(splits, 'balance', 'balance', balanceIn)].filter(isNeverNegative);
  // Within a period, compounding falls a little short of simple interest. Only the end is labelled, and must add up.
  const interest = compound.points.at(-1)?.value.lt(0)
    ? [curveOf(splits, 'interest', 'interest', ({ balance, paidIn }) => toCents(balance).minus(paidIn))]
    : [simple, ...(compounds ? [withoutDips(compound)] : [])];
  return [paid, ...interest].map((band) => ({ ...band, isBand: true }));
}

/** Both debts end at nothing, so what is labelled is when. */
function Overpaying({ stages, agreed }: Record<'stages' | 'agreed', Stages>): JSX.Element {
  const term = termOfStages(agreed).toNumber();
  const scale = scaleOf([0, term], [0, stages[0].principal.toNumber()]);
  const curves = [
    curveOf(splitOverTime(stages), 'overpaying', 'balance', balanceIn),
    curveOf(splitOverTime(agreed), 'as agreed', 'other', balanceIn),
  ].map((curve) => ({ ...curve, isUnlabelled: true }));
  const caption = `Still owed when overpaying, and as agreed (dashed), which takes ${formatInMonths(yearsOfPayments(agreed))}`;
  return (
    <>
      <Caption>{caption}</Caption>
      <Plot title={caption} xName="Year" {...{ curves, scale }} hasTable>
        <Pin scale={scale} at={[termOfStages(stages).toNumber(), 0]} figure="cleared" />
      </Plot>
    </>
  );
}

/** The balance over time. The schedule is its table. */
export function BalanceChart({ solved: { problem, stages, solution } }: { solved: Solved }): JSX.Element | null {
  if (!stages || termOfStages(stages).isZero()) return null;
  const { kind } = problem;
  const { interest, withoutOverpaying } = solution.plan.calculated;
  if (withoutOverpaying) return <Overpaying stages={stages} agreed={withoutOverpaying.stages} />;

  const splits = splitOverTime(stages);
  const balance = curveOf(splits, kind.words.curve.toLowerCase(), 'balance', balanceIn);
  let [caption, curves] = ['The value over time', [balance]];
  if (kind.isRepaid) {
    const soFar = interestBy(stages, interest);
    caption = `${kind.words.curve}, and the interest so far`;
    curves = [{ ...balance, isUnlabelled: true }, curveOf(splits, 'interest', 'interest', ({ years }) => soFar(years))];
  } else if (!kind.losesValue) {
    caption = 'The balance over time, and where it comes from';
    curves = savingsCurves(splits, kind.compounds);
  }
  return (
    <>
      <Caption>{caption}</Caption>
      <Plot title={caption} xName="Year" curves={curves.filter(isNeverNegative)} hasTable />
    </>
  );
}
