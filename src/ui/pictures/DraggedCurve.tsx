import type { ComponentChildren, CSSProperties, JSX, TargetedPointerEvent } from 'preact';
import type { Decimal } from '../../calc/decimal';
import { formatMoney, isHuge } from '../../text/format';
import { Local } from '../currency/Local';
import { DataTable } from '../display/DataTable';
import { Disclosure } from '../display/Disclosure';
import { Axes } from './Axes';
import { pathOf, type Range, type Scale } from './layout';

export interface Point {
  x: number;
  value: Decimal;
}

interface Props {
  title: string;
  xName: string;
  scale: Scale;
  points: Point[];
  /** The point that is dragged. The widget has a slider that does the same for the keyboard. */
  handle: Point & { moves: 'along' | 'up'; isLanded?: boolean };
  /** Given the place that the handle is dragged to, kept within the plot. */
  onDrag: (x: number, y: number) => void;
  /** A point that stays where it is. */
  anchor?: Point;
  goal?: { label: string; value: Decimal };
  /** What the shapes' colours mean. */
  legend?: ComponentChildren;
  /** Shapes to go under the curve, placed from 0 to 100 both ways. */
  children?: ComponentChildren;
}

/** Labels nearer than this, in percent of the width, would overlap on a phone. */
const CLEARANCE = 22;

const within = (share: number): number => Math.min(1, Math.max(0, share));
const valueAt = (share: number, [low, high]: Range): number => low + within(share) * (high - low);

export function DraggedCurve({
  title,
  xName,
  scale,
  points,
  handle,
  onDrag,
  anchor,
  goal,
  legend,
  children,
}: Props): JSX.Element {
  if (points.some(({ value }) => isHuge(value))) return <p class="aside">These figures are too large to draw.</p>;
  const { toX, toY, xRange, yRange } = scale;
  const heightOf = (value: Decimal): number => within(toY(value.toNumber()) / 100) * 100;
  const place = ({ x, value }: Point): CSSProperties => ({ '--x': `${toX(x)}%`, top: `${heightOf(value)}%` });
  // A curve that leaves the plot runs along its edge.
  const heights = points.map(({ value }) => Math.min(yRange[1], Math.max(yRange[0], value.toNumber())));
  const curve = pathOf(
    scale,
    points.map(({ x }) => x),
    heights,
  );
  const floor = Math.min(100, toY(0));
  const label = ({ value }: Point): JSX.Element => (
    <b>
      <Local>{formatMoney(value)}</Local>
    </b>
  );

  function drag({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    onDrag(valueAt((clientX - box.left) / box.width, xRange), valueAt((box.bottom - clientY) / box.height, yRange));
  }

  return (
    <figure class="chart dragged">
      <div class="chart-plot">
        <Axes title={title} xName={xName} scale={scale}>
          {children}
          {!children && <path class="chart-band tone-balance" d={`${curve}V${floor}H0Z`} />}
          {goal && (
            <g class="tone-other">
              <path class="chart-line" d={`M0,${heightOf(goal.value)}H100`} />
            </g>
          )}
          <path class="chart-line tone-balance" d={curve} />
        </Axes>
        {goal && (
          <span class="goal-label" style={{ top: `${heightOf(goal.value)}%` }}>
            {goal.label}
          </span>
        )}
        {anchor && (
          <span class="pin" style={place(anchor)}>
            {Math.abs(toX(anchor.x) - toX(handle.x)) > CLEARANCE && label(anchor)}
          </span>
        )}
        <span
          class="pin handle"
          data-moves={handle.moves}
          data-landed={handle.isLanded || undefined}
          style={place(handle)}
          onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
          onPointerMove={drag}
        >
          {label(handle)}
        </span>
      </div>
      {legend && <div class="chart-readout">{legend}</div>}
      <Disclosure summary="This chart as a table" onDemand>
        {() => (
          <DataTable
            caption={title}
            columns={[xName, 'Sum']}
            rows={points.map(({ x, value }) => [x, formatMoney(value)])}
          />
        )}
      </Disclosure>
    </figure>
  );
}
