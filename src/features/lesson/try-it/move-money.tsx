import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal, ZERO } from '../../../calc/decimal';
import { futureValue, growth, presentValue } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { countOf, formatGivenMoney, formatMoney } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { DraggedCurve, type Point } from '../../../ui/pictures/DraggedCurve';
import { scaleOf, type Scale } from '../../../ui/pictures/layout';
import { LiveSum, Power } from '../../../ui/pictures/LiveSum';
import { Explorer } from '../Explorer';

const [OPENING_YEAR, DUE, SPAN] = [2, 5, 10];
const YEARS = Array.from({ length: SPAN + 1 }, (_, year) => year);
/** Room for the first column, beside the sums on the axis. In years. */
const MARGIN = 1.4;
/** Half of a column's width, in percent. */
const HALF_WIDTH = 3.5;

/** The later sum is the earlier one with its interest on top. */
function Columns({ scale: { toX, toY }, earlier, later }: { scale: Scale; earlier: Point; later: Point }): JSX.Element {
  const column = ({ x }: Point, { value }: Point): string =>
    `M${toX(x) - HALF_WIDTH},100V${toY(value.toNumber())}H${toX(x) + HALF_WIDTH}V100Z`;
  return (
    <>
      <path class="block tone-interest" d={column(later, later)} />
      <path class="block tone-paid" d={column(later, earlier)} />
      <path class="block tone-paid" d={column(earlier, earlier)} />
    </>
  );
}

export default function MoveMoney(): JSX.Element {
  const [year, setYear] = useState(OPENING_YEAR);
  return (
    <Explorer
      id="move"
      unlettered
      start={{ amount: '5000', rate: '8' }}
      labels={{ amount: `Due in year ${DUE}` }}
      sliders={{ rate: [0, 20, 0.5] }}
    >
      {(account, { amount = ZERO }) => {
        if (account.rate.isNeg()) throw new NoAnswer('Choose a rate of 0% or more, so that the money grows.');
        const today = presentValue(amount, { ...account, years: new Decimal(DUE) });
        const pointAt = (x: number): Point => ({
          x,
          value: futureValue({ ...account, principal: today, years: new Decimal(x) }),
        });
        const [moved, due] = [pointAt(year), pointAt(DUE)];
        const isBack = year < DUE;
        const months = Math.abs(year - DUE) * 12;
        const scale = scaleOf([-MARGIN, SPAN + MARGIN / 2], [0, pointAt(SPAN).value.toNumber() * 1.12 || 1]);
        const move = `${isBack ? 'Back' : 'Forward'} ${countOf(months, 'months')}, so ${isBack ? 'divide' : 'multiply'} by one month’s growth ${months} times.`;
        return {
          summary: `${months === 0 ? 'It has not moved.' : move} ${formatGivenMoney(amount)} in year ${DUE} is worth ${formatMoney(moved.value)} ${year === 0 ? 'today' : `in year ${year}`}.`,
          view: (
            <>
              <DraggedCurve
                title="One sum of money, and what it is worth in each year"
                xName="Year"
                scale={scale}
                points={YEARS.map(pointAt)}
                anchor={due}
                legend={[
                  <span class="key-band tone-paid">The earlier sum</span>,
                  <span class="key-band tone-interest">Interest in between</span>,
                ]}
                handle={{ ...moved, moves: 'along' }}
                onDrag={(x) => setYear(Math.round(Math.min(SPAN, Math.max(0, x))))}
              >
                <Columns scale={scale} earlier={isBack ? moved : due} later={isBack ? due : moved} />
              </DraggedCurve>

              <div class="field">
                <label for="move-year">Move it to another year</label>
                <input
                  id="move-year"
                  type="range"
                  class="var-t"
                  max={SPAN}
                  value={year}
                  aria-valuetext={year === 0 ? 'Today' : `Year ${year}`}
                  onInput={(event) => setYear(event.currentTarget.valueAsNumber)}
                />
              </div>
              <LiveSum>
                <Local>{formatGivenMoney(amount)}</Local> <span class="lit">{isBack ? '÷' : '×'}</span>{' '}
                <Power base={growth(account).periodFactor} exponent={months} />{' '}
                <Local>{`=\u00a0${formatMoney(moved.value)}`}</Local>
              </LiveSum>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
