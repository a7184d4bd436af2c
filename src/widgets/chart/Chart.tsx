import { ticks } from 'd3-array';
import type { JSX, TargetedPointerEvent } from 'preact';
import { useState } from 'preact/hooks';
import type { Decimal } from '../../calc/decimal';
import { relabel } from '../../notation/currency';
import { formatMoney, isHuge } from '../../notation/format';
import { useCurrency } from '../currency/Local';
import { DataTable } from '../parts/DataTable';
import { Disclosure } from '../parts/Disclosure';
import { anchorLabel, shortMoney, spreadApart } from './layout';

export interface Series {
  label: string;
  tone: 'paid' | 'simple' | 'compound' | 'other';
  /** One for each x. A line may stop early. */
  values: Decimal[];
  /** Stacks on the bands before it. Otherwise the series is a line. */
  isBand?: boolean;
}

interface Props {
  title: string;
  /** What the x axis counts, such as "Year". */
  xName: string;
  xs: number[];
  series: Series[];
}

const LABEL_GAP_PERCENT = 9;

/** The height of each series at each x, with bands stacked. Floats will do for pixels. */
function heightsOf(series: Series[]): number[][] {
  let stacked: number[] = [];
  return series.map(({ values, isBand }) => {
    const heights = values.map((value, index) => value.toNumber() + (isBand ? (stacked[index] ?? 0) : 0));
    if (isBand) stacked = heights;
    return heights;
  });
}

/** Everything is placed in percent, so the chart fits any width without measuring, and its text never shrinks. */
export function Chart({ title, xName, xs, series }: Props): JSX.Element {
  const [pointed, setPointed] = useState<number>();
  const currency = useCurrency();
  if (series.some(({ values }) => values.some(isHuge)))
    return <p class="aside">These figures are too large to chart.</p>;

  const last = xs.length - 1;
  const cursor = Math.min(pointed ?? last, last);
  const heights = heightsOf(series);
  const [left, right] = [xs[0] ?? 0, xs[last] ?? 0];
  const top = Math.max(...heights.flat()) * 1.06 || 1;
  const toX = (x = left): number => ((x - left) / (right - left || 1)) * 100;
  const toY = (height = 0): number => 100 - (height / top) * 100;
  const pathOf = (line: number[]): string =>
    `M${line.map((height, index) => `${toX(xs[index]).toFixed(2)},${toY(height).toFixed(2)}`).join('L')}`;

  const labels = series.map(({ isBand, values }, index) =>
    anchorLabel(heights, index, isBand ? values.map(Number) : undefined),
  );
  const labelYs = spreadApart(
    labels.map(({ height, side }) => toY(height) + (side * LABEL_GAP_PERCENT) / 2),
    LABEL_GAP_PERCENT,
  );
  const cellsAt = (index: number): string[] =>
    series.map(({ values }) => (values[index] ? formatMoney(values[index]) : '—'));
  const cells = cellsAt(cursor).map((cell) => relabel(cell, currency));

  function point({ clientX, currentTarget }: TargetedPointerEvent<HTMLElement>): void {
    const box = currentTarget.getBoundingClientRect();
    const distances = xs.map((x) => Math.abs(toX(x) - ((clientX - box.left) / box.width) * 100));
    setPointed(distances.indexOf(Math.min(...distances)));
  }

  return (
    <figure class="chart">
      <div class="chart-plot" onPointerMove={point} onPointerDown={point}>
        <svg role="img" aria-label={title}>
          {ticks(0, top, 4).map((tick) => (
            <g class="chart-axis">
              <line x2="100%" y1={`${toY(tick)}%`} y2={`${toY(tick)}%`} />
              <text x="-6" y={`${toY(tick)}%`} dy="0.35em" text-anchor="end">
                {shortMoney(tick, currency)}
              </text>
            </g>
          ))}
          {ticks(left, right, 4).map((tick, index) => (
            <text class="chart-axis" x={`${toX(tick)}%`} y="100%" dy="1.4em" text-anchor="middle">
              {index === 0 ? `${xName} ${tick}` : tick}
            </text>
          ))}
          <svg viewBox="0 0 100 100" preserveAspectRatio="none">
            {series
              .map(({ tone, isBand }, index) => (
                <g class={`tone-${tone}`}>
                  {isBand && <path class="chart-band" d={`${pathOf(heights[index] ?? [])}V100H0Z`} />}
                  <path class="chart-line" d={pathOf(heights[index] ?? [])} />
                </g>
              ))
              .reverse()}
          </svg>
          {pointed !== undefined && (
            <line class="chart-cursor" x1={`${toX(xs[cursor])}%`} x2={`${toX(xs[cursor])}%`} y2="100%" />
          )}
          {series.map(({ label }, index) => {
            const x = toX(xs[labels[index]?.point ?? last]);
            const isAtLeft = x < 25;
            return (
              <text
                class="chart-label"
                x={`${x}%`}
                y={`${labelYs[index]}%`}
                dx={isAtLeft ? 6 : -6}
                dy="0.35em"
                text-anchor={isAtLeft ? 'start' : 'end'}
              >
                {label}
              </text>
            );
          })}
        </svg>
        <input
          type="range"
          max={last}
          value={cursor}
          aria-label={`Read the chart by ${xName.toLowerCase()}`}
          aria-valuetext={`${xName} ${xs[cursor]}: ${series.map(({ label }, index) => `${label} ${cells[index]}`).join(', ')}`}
          onInput={(event) => setPointed(event.currentTarget.valueAsNumber)}
        />
      </div>
      <div class="chart-readout">
        <b>{`${xName} ${xs[cursor]}`}</b>
        {series.map(({ label, tone, isBand }, index) => (
          <span class={`tone-${tone} ${isBand ? 'key-band' : 'key-line'}`}>
            {label} <b>{cells[index]}</b>
          </span>
        ))}
      </div>
      <Disclosure summary="This chart as a table">
        {() => (
          <DataTable
            caption={title}
            columns={[xName, ...series.map(({ label }) => label)]}
            rows={xs.map((x, index) => [x, ...cellsAt(index)])}
          />
        )}
      </Disclosure>
    </figure>
  );
}
