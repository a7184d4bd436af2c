import type { ComponentChildren, JSX } from 'preact';
import { ZERO, type Decimal } from '../../calc/decimal';
import { formatMoney, isHuge } from '../../text/format';
import { useCurrency } from '../currency/Local';
import { DataTable } from '../display/DataTable';
import { Disclosure } from '../display/Disclosure';
import { Axes } from './Axes';
import { pathOf, scaleOf, shortMoney, spreadApart, within, type Scale, type Tone } from './layout';
import { PartLabel } from './Strip';

export interface Point {
  x: number;
  value: Decimal;
}

export interface Curve {
  /** Beside its end, under its last figure. */
  words: string;
  tone: Tone;
  points: Point[];
  /** Stacks on the bands before it. Otherwise it is a line. */
  isBand?: boolean;
  /** Holds each value until the next. */
  isStepped?: boolean;
  /** Something else already says what it is. */
  isUnlabelled?: boolean;
}

interface Props {
  title: string;
  /** What the x axis counts, such as "Year". */
  xName: string;
  curves: Curve[];
  /** Holds the axes still while something is dragged. By default they fit the curves, from zero. */
  scale?: Scale;
  /** Its figures are in a table elsewhere on the page. */
  hasTable?: boolean;
  /** Pins and handles. */
  children?: ComponentChildren;
}

/** A label's height, in percent of the plot's. */
const LABEL_HEIGHT = 19;
/** From here up, a label would be too wide in full. */
const LONGEST_SUM = 1e6;

function withHeights(curves: Curve[]): (Curve & { heights: number[]; labelLevel: number })[] {
  let stacked: number[] = [];
  return curves.map((curve) => {
    const floor = curve.isBand ? stacked : [];
    const heights = curve.points.map(({ value }, index) => value.toNumber() + (floor[index] ?? 0));
    const end = heights.at(-1) ?? 0;
    if (curve.isBand) stacked = heights;
    return { ...curve, heights, labelLevel: curve.isBand ? (end + (floor.at(-1) ?? 0)) / 2 : end };
  });
}

function tableRows(curves: Curve[]): (string | number)[][] {
  const xs = [...new Set(curves.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
  const cell = ({ points }: Curve, x: number): string => {
    const point = points.find((each) => each.x === x);
    return point ? formatMoney(point.value) : '—';
  };
  return xs.map((x) => [x, ...curves.map((curve) => cell(curve, x))]);
}

/** Sums over time, each labelled where it ends. */
export function Plot({ title, xName, curves, scale: given, hasTable, children }: Props): JSX.Element {
  const currency = useCurrency();
  const fitted = (sum: Decimal): string =>
    sum.lt(LONGEST_SUM) ? formatMoney(sum) : shortMoney(sum.toNumber(), currency);
  const points = curves.flatMap((curve) => curve.points);
  if (points.some(({ value }) => isHuge(value))) return <p class="aside">These figures are too large to draw.</p>;
  const drawn = withHeights(curves);
  const [first, last] = [Math.min(...points.map(({ x }) => x)), Math.max(...points.map(({ x }) => x))];
  const scale = given ?? scaleOf([first, last], [0, Math.max(...drawn.flatMap(({ heights }) => heights)) || 1]);
  const labelled = drawn.filter(({ isUnlabelled }) => !isUnlabelled);
  const tops = spreadApart(
    labelled.map(({ labelLevel }) => scale.toY(labelLevel)),
    LABEL_HEIGHT,
  );
  return (
    <figure class="chart drawing">
      <div class="chart-plot" data-labelled={labelled.length > 0 || undefined}>
        <Axes title={title} xName={xName} scale={scale}>
          {[...drawn].reverse().map(({ tone, points: own, heights, isBand, isStepped }) => {
            const xs = own.map(({ x }) => x);
            // A curve that leaves the plot runs along its edge.
            const path = pathOf(
              scale,
              xs,
              heights.map((height) => within(height, scale.yRange)),
              isStepped,
            );
            const shape = isBand ? `${path}V100H0Z` : path;
            return <path class={`${isBand ? 'chart-band' : 'chart-line'} tone-${tone}`} d={shape} />;
          })}
        </Axes>
        {labelled.map(({ tone, words, points: own }, place) => (
          <span class="end-label" style={{ left: `${scale.toX(last)}%`, top: `${tops[place]}%` }}>
            <PartLabel {...{ tone, words }} figure={fitted(own.at(-1)?.value ?? ZERO)} grow={1} />
          </span>
        ))}
        {children}
      </div>
      {!hasTable && (
        <Disclosure summary="This picture as a table" onDemand>
          {() => (
            <DataTable
              caption={title}
              columns={[xName, ...curves.map(({ words }) => words)]}
              rows={tableRows(curves)}
            />
          )}
        </Disclosure>
      )}
    </figure>
  );
}
