import { ticks } from 'd3-array';
import type { JSX } from 'preact';
import { isLevel, type Gap, type GapPoint } from '../../calc/gap';
import { formatMoney, formatMonths, formatTime, isHuge } from '../../text/format';
import { Local } from '../currency/Local';
import { DataTable } from '../display/DataTable';
import { Disclosure } from '../display/Disclosure';
import { Drawing } from '../pictures/Drawing';
import { pathOf, scaleOf } from '../pictures/layout';

interface Props {
  gap: Gap;
  /** The first is drawn above the line while it is ahead. */
  names: readonly [string, string];
  caption?: string;
}

/** Up to here, time is counted in months. */
const MONTHLY_YEARS = 3;
/** The share of the height that is kept for the side that falls behind, for its labels. */
const LEAST_SHARE = 0.25;

interface LabelProps {
  x: number;
  y: number;
  isAbove: boolean;
  /** Where it goes across. By default it slides over its point, and so stays within the plot. */
  side?: 'left' | 'right';
  isLifted?: boolean;
  children: string;
}

function Marker({ x, y, isAbove, side, isLifted, children }: LabelProps): JSX.Element {
  return (
    <span
      class="gap-marker"
      style={{ '--x': `${x}%`, top: `${y}%` }}
      data-above={isAbove}
      data-side={side}
      data-lifted={isLifted}
    >
      <b>
        <Local>{children}</Local>
      </b>
    </span>
  );
}

/** Which of two is ahead over time, and where the lead changes hands. */
export function GapPlot({ gap, names, caption = 'Which is ahead, and by how much' }: Props): JSX.Element | null {
  const { points, end, peak, crossing } = gap;
  if (isLevel(gap) || end.years.isZero() || points.some((point) => isHuge(point.gap))) return null;
  const term = end.years.toNumber();
  const heights = points.map((point) => point.gap.toNumber());
  const [low, high] = [
    Math.min(0, ...heights, Number(peak?.gap ?? 0)),
    Math.max(0, ...heights, Number(peak?.gap ?? 0)),
  ];
  const room = crossing ? (high - low) * LEAST_SHARE : 0;
  const scale = scaleOf([0, term], [Math.min(low, -room), Math.max(high, room)]);
  const { toX, toY } = scale;
  const path = pathOf(
    scale,
    points.map(({ years }) => years.toNumber()),
    heights,
  );

  const leaderAt = (point: GapPoint): string => names[point.gap.isNeg() ? 1 : 0];
  const leads = (point: GapPoint): string =>
    point.gap.isZero() ? 'Level' : `${leaderAt(point)} leads by ${formatMoney(point.gap.abs())}`;
  const isMonthly = term <= MONTHLY_YEARS;
  const passes =
    crossing &&
    `${leaderAt(end)} passes ${crossing.month <= 36 ? `in month ${crossing.month}` : `at ${formatMonths(crossing.month)}`}`;
  const endsAbove = !end.gap.isNeg();
  // Before the crossing the winner's side is empty, and after it the other side is.
  const isLate = crossing !== undefined && toX(crossing.years) > 55;
  const placeOf = (point: GapPoint) => ({ x: toX(point.years.toNumber()), y: toY(point.gap.toNumber()) });
  const perYear = isMonthly ? 12 : 1;
  const times =
    isMonthly && term >= 1
      ? [0, 6, 12, 18, 24, 30, 36].filter((month) => month <= term * 12)
      : ticks(0, term * perYear, 4);

  return (
    <figure class="gap-figure">
      <Drawing
        caption={caption}
        says={[peak && leads(peak), passes, `At the end: ${leads(end)}`].filter(Boolean).join('. ')}
      >
        <div class="gap-plot" style={{ '--zero': `${toY(0)}%` }}>
          <svg viewBox="0 0 100 100" preserveAspectRatio="none">
            <path class="gap-area" d={`${path}V${toY(0)}H0Z`} />
            <path class="gap-line" d={path} />
          </svg>
          <span class="gap-zero" data-above={endsAbove === Boolean(crossing)}>
            equal
          </span>
          {peak && (
            <Marker {...placeOf(peak)} isAbove={!endsAbove} isLifted={!isLate}>
              {leads(peak)}
            </Marker>
          )}
          {passes && (
            <Marker x={toX(crossing.years)} y={toY(0)} isAbove={endsAbove === isLate} side={isLate ? 'left' : 'right'}>
              {passes}
            </Marker>
          )}
          <Marker {...placeOf(end)} isAbove={endsAbove}>
            {leads(end)}
          </Marker>
        </div>
        <p class="gap-times">
          {times.map((time, index) => (
            <span key={`${time} ${perYear}`} style={{ '--x': `${toX(time / perYear)}%` }}>
              {index === 0 ? `${isMonthly ? 'Month' : 'Year'} 0` : time}
            </span>
          ))}
        </p>
      </Drawing>
      <Disclosure summary="This picture as a table" onDemand>
        {() => (
          <DataTable
            caption={caption}
            columns={['After', 'Ahead']}
            rows={points.map((point) => [formatTime(point.years), leads(point)])}
          />
        )}
      </Disclosure>
    </figure>
  );
}
