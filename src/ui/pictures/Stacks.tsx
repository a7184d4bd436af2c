import type { JSX } from 'preact';
import { Decimal, toCents, ZERO } from '../../calc/decimal';
import { NoAnswer } from '../../calc/limits';
import { scheduleByYear, type ScheduleRow } from '../../calc/schedule';
import { oneStage } from '../../calc/stages';
import { relabel } from '../../text/currency';
import { formatGivenMoney } from '../../text/format';
import { useCurrency } from '../currency/Local';
import { shortMoney } from './layout';

/** The sum at the foot of every stack. */
export const HUNDRED = new Decimal(100);

/** The block of interest that each year adds. */
export function blocksAt(rate: Decimal, years: number): ScheduleRow[] {
  if (rate.isNeg()) throw new NoAnswer('Blocks can only be added, so choose a rate of 0% or more.');
  return scheduleByYear(oneStage({ principal: HUNDRED, rate, n: 1, years: new Decimal(years) }), 'ledger');
}

interface Props {
  rows: ScheduleRow[];
  /** How many blocks of interest each has. One with no count is still to come. */
  stacks: { label: string; blocks?: number }[];
}

const [BASE, TALLEST] = [236, 218];

export function Stacks({ rows, stacks }: Props): JSX.Element {
  const currency = useCurrency();
  const slot = 100 / stacks.length;
  const width = slot * 0.82;
  const balanceWith = (blocks: number): Decimal => rows[blocks - 1]?.closing ?? HUNDRED;
  const toY = (sum: Decimal): number => BASE - sum.div(balanceWith(rows.length)).toNumber() * TALLEST;
  const money = (sum: Decimal): string =>
    sum.lt(1000) ? relabel(formatGivenMoney(toCents(sum)), currency) : shortMoney(sum.toNumber(), currency);
  const simple = rows[0]?.interest ?? ZERO;

  function layer({ opening, closing, interest }: ScheduleRow, left: number): JSX.Element {
    const share = interest.isZero() ? 1 : simple.div(interest).toNumber();
    const block = { y: toY(closing), height: toY(opening) - toY(closing) };
    return (
      <g class="arrives">
        <rect class="block tone-simple" x={`${left}%`} width={`${width * share}%`} {...block} />
        {share < 1 && (
          <rect
            class="block tone-compound"
            x={`${left + width * share}%`}
            width={`${width * (1 - share)}%`}
            {...block}
          />
        )}
      </g>
    );
  }

  const words = stacks.flatMap(({ label, blocks }) =>
    blocks === undefined ? [] : `${label}: ${money(balanceWith(blocks))}`,
  );
  return (
    <figure class="picture">
      <svg role="img" aria-label={words.join('. ')} height={BASE + 22}>
        {stacks.map(({ label, blocks }, place) => {
          const [left, middle] = [place * slot + (slot - width) / 2, `${(place + 0.5) * slot}%`];
          const foot = { x: `${left}%`, width: `${width}%`, y: toY(HUNDRED), height: BASE - toY(HUNDRED) };
          return (
            <g key={label}>
              <text x={middle} y={BASE + 16} text-anchor="middle">
                {label}
              </text>
              {blocks === undefined ? (
                <rect class="to-come" {...foot} />
              ) : (
                <g class="arrives">
                  <rect class="block tone-paid" {...foot} />
                  {rows.slice(0, blocks).map((row) => layer(row, left))}
                  <text
                    class="strong small"
                    x={middle}
                    y={toY(balanceWith(blocks)) - 5}
                    text-anchor="middle"
                    key={money(balanceWith(blocks))}
                  >
                    {money(balanceWith(blocks))}
                  </text>
                </g>
              )}
            </g>
          );
        })}
        <line class="base" x2="100%" y1={BASE} y2={BASE} />
      </svg>
      <figcaption class="chart-readout">
        <span class="key-band tone-paid">Your money</span>
        <span class="key-band tone-simple">Earned by your money</span>
        <span class="key-band tone-compound">Earned by earlier interest</span>
      </figcaption>
    </figure>
  );
}
