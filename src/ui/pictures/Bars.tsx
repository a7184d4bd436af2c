import type { JSX } from 'preact';
import { ZERO, type Decimal } from '../../calc/decimal';
import { isHuge } from '../../text/format';
import { Local } from '../currency/Local';
import type { Tone } from './layout';

export interface Bar {
  label: string;
  /** What it comes to, in words. */
  text: string;
  /** One for each of the picture's parts, or fewer. */
  sizes: Decimal[];
}

interface Props {
  title: string;
  parts: { label: string; tone: Tone }[];
  bars: Bar[];
  /** Where the bars start, to magnify small gaps, and the words that own up to it. */
  cut?: { at: Decimal; says: string };
  /** The length of a full bar, where it should not follow the longest. */
  longest?: Decimal;
}

const totalOf = (sizes: Decimal[]): Decimal => sizes.reduce((sum, size) => sum.plus(size), ZERO);

/** Stacked bars, each under its own label and figure. Bars with a negative part keep only their words. */
export function Bars({ title, parts, bars, cut, longest }: Props): JSX.Element {
  const from = cut?.at.toNumber() ?? 0;
  const end = longest?.toNumber() ?? Math.max(...bars.map(({ sizes }) => totalOf(sizes).toNumber()));
  const toX = (sizes: Decimal[]): number => (Math.max(0, totalOf(sizes).toNumber() - from) / (end - from || 1)) * 100;
  const isDrawable = bars.every(({ sizes }) => sizes.every((size) => size.gte(0) && !isHuge(size)));
  return (
    <figure class="picture bars" aria-label={title}>
      {bars.map(({ label, text, sizes }) => (
        <div key={label}>
          <p>
            <Local>{label}</Local>{' '}
            <b>
              <Local>{text}</Local>
            </b>
          </p>
          <svg aria-hidden="true">
            {isDrawable &&
              sizes.map((_, index) => {
                const [left, right] = [toX(sizes.slice(0, index)), toX(sizes.slice(0, index + 1))];
                return (
                  <rect
                    class={`block tone-${parts[index]?.tone}`}
                    x={`${left}%`}
                    width={`${right - left}%`}
                    height="100%"
                  />
                );
              })}
          </svg>
        </div>
      ))}
      <figcaption class="chart-readout">
        {parts.map(({ label, tone }) => (
          <span class={`tone-${tone} key-band`}>{label}</span>
        ))}
        {cut && <Local>{cut.says}</Local>}
      </figcaption>
    </figure>
  );
}
