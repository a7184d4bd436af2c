import { ticks } from 'd3-array';
import type { JSX } from 'preact';
import type { Decimal } from '../../calc/decimal';
import { relabel } from '../../notation/currency';
import { formatMoney, formatNumber, isHuge } from '../../notation/format';
import { useCurrency } from '../currency/Local';

export interface DatedSum {
  years: Decimal;
  value: Decimal;
}

interface Props {
  /** The years that the line covers, from today. */
  span: number;
  from: DatedSum;
  to: DatedSum;
  /** What is done to the sum on its way, such as "× 1.22". */
  operation: string;
  /** A sum to reach, drawn as a level line. */
  goal?: Decimal;
  /** The sum that fills the height, so that the scale holds still while one moves. */
  tallest: Decimal;
}

const [BASE, TALLEST, ARROW, BAR_WIDTH] = [150, 100, 30, 26];

/** A sum of money, and the same sum moved to another date. */
export function Timeline({ span, from, to, operation, goal, tallest }: Props): JSX.Element {
  const currency = useCurrency();
  if (isHuge(tallest)) return <p class="aside">These figures are too large to draw.</p>;
  const money = (value: Decimal): string => relabel(formatMoney(value), currency);
  const toX = (years: number): number => (years / (span || 1)) * 100;
  const heightOf = (value: Decimal): number =>
    tallest.gt(0) ? Math.max(0, value.div(tallest).toNumber()) * TALLEST : 0;
  const [start, end] = [toX(from.years.toNumber()), toX(to.years.toNumber())];
  // The earlier sum is the principal, and keeps its colour whichever way the money moves.
  const tones = end < start ? (['compound', 'paid'] as const) : (['paid', 'compound'] as const);
  const words = `${money(from.value)} in year ${formatNumber(from.years)}, ${operation}, is ${money(to.value)} in year ${formatNumber(to.years)}`;
  const bar = ({ value }: DatedSum, x: number, tone: string): JSX.Element => (
    <svg x={`${x}%`}>
      <line class="guide" y1={ARROW} y2={BASE} />
      <rect
        class={`block tone-${tone}`}
        x={-BAR_WIDTH / 2}
        width={BAR_WIDTH}
        y={BASE - heightOf(value)}
        height={heightOf(value)}
      />
    </svg>
  );
  return (
    <figure class="picture timeline">
      <svg role="img" aria-label={words} height={BASE + 24}>
        {goal && <line class="goal" x2="100%" y1={BASE - heightOf(goal)} y2={BASE - heightOf(goal)} />}
        {bar(from, start, tones[0])}
        {bar(to, end, tones[1])}
        {start !== end && (
          <g class="arrow">
            <line x1={`${start}%`} x2={`${end}%`} y1={ARROW} y2={ARROW} />
            <svg x={`${end}%`} y={ARROW}>
              <path d={end > start ? 'M-8-5 0 0-8 5' : 'M8-5 0 0 8 5'} />
            </svg>
          </g>
        )}
        <text
          class="strong"
          x={`${Math.max(12, Math.min(88, (start + end) / 2))}%`}
          y={ARROW - 10}
          text-anchor="middle"
        >
          {operation}
        </text>
        <line class="base" x2="100%" y1={BASE} y2={BASE} />
        {ticks(0, span, 5).map((tick) => (
          <text x={`${toX(tick)}%`} y={BASE + 18} text-anchor="middle">
            {tick === 0 ? 'Today' : tick}
          </text>
        ))}
      </svg>
      <figcaption class="chart-readout">
        {[from, to].map(({ years, value }, index) => (
          <span class={`key-band tone-${tones[index]}`}>
            {years.isZero() ? 'Today' : `Year ${formatNumber(years.toDecimalPlaces(2))}`} <b>{money(value)}</b>
          </span>
        ))}
        {goal && (
          <span class="key-line tone-other">
            Goal <b>{money(goal)}</b>
          </span>
        )}
      </figcaption>
    </figure>
  );
}
