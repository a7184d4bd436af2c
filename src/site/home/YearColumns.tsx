import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';
import { Decimal } from '../../calc/decimal';
import { partsOfBalance, splitEvery, type Split } from '../../calc/split';
import type { Solution } from '../../problem/solution/solution';
import { relabel } from '../../text/currency';
import { countOf, formatMoney, formatTime } from '../../text/format';
import { Local, useCurrency } from '../../ui/currency/Local';
import { Output } from '../../ui/display/Output';
import { ColumnLabels, ColumnShapes, Ends, type Layer } from '../../ui/pictures/Columns';
import { percentOf } from '../../ui/pictures/Strip';

/** The width holds this many years. Past it the columns narrow, and the handle stays at the edge. */
const YEARS_ACROSS = 25;
const MOST_DRAGGED_YEARS = 60;

function layersOf(splits: Split[]): Layer[] {
  const tallest = Decimal.max(...splits.map(({ balance }) => balance), '0.01');
  const layer = (tone: Layer['tone'], words: string, sumOf: (split: Split) => Decimal): Layer => {
    const sums = splits.map((split) => Decimal.max(0, sumOf(split)));
    return {
      tone,
      words,
      figure: formatMoney(sums.at(-1) ?? tallest),
      heights: sums.map((sum) => percentOf(sum, tallest)),
    };
  };
  if (splits.some(({ balance, paidIn }) => balance.lt(paidIn)))
    return [
      layer('paid', 'is left', ({ balance }) => balance),
      layer('lost', 'is lost', ({ balance, paidIn }) => paidIn.minus(balance)),
    ];
  return [
    layer('paid', 'you put in', (split) => partsOfBalance(split).paid),
    layer('simple', 'simple interest', (split) => partsOfBalance(split).simple),
    layer('compound', 'interest on interest', (split) => partsOfBalance(split).compound),
  ];
}

/** A column for each year. Dragging the last one sets the term. */
export function YearColumns({
  solution,
  onYears,
}: {
  solution: Solution;
  onYears: (years: number) => void;
}): JSX.Element {
  const currency = useCurrency();
  const [stage] = solution.plan.calculated.stages;
  const [amount, interest] = solution.results;
  const years = stage.years.toNumber();
  const splits = splitEvery([stage], Decimal.max(1, stage.years.div(MOST_DRAGGED_YEARS).ceil()));
  const layers = layersOf(splits);
  const share = Math.min(1, (years + 1) / (YEARS_ACROSS + 1));
  const plot = useRef<HTMLDivElement>(null);
  const grip = useRef({ x: 0, years, yearWidth: 1 });

  function take({ currentTarget, pointerId, clientX }: TargetedPointerEvent<HTMLElement>): void {
    currentTarget.setPointerCapture(pointerId);
    const yearWidth = (plot.current?.clientWidth ?? 1) / share / (YEARS_ACROSS + 1);
    grip.current = { x: clientX, years: Math.min(years, MOST_DRAGGED_YEARS), yearWidth };
  }
  function drag({ currentTarget, pointerId, clientX }: TargetedPointerEvent<HTMLElement>): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const dragged = Math.round(grip.current.years + (clientX - grip.current.x) / grip.current.yearWidth);
    const kept = Math.max(1, Math.min(MOST_DRAGGED_YEARS, dragged));
    if (kept !== years) onYears(kept);
  }

  const says = `The balance in each year. At the end: ${layers.map(({ figure, words }) => `${figure} ${words}`).join(', ')}.`;
  return (
    <div
      class="drawing year-columns"
      style={{ '--share': share.toFixed(3), '--count': splits.length, '--length': amount?.shown.length }}
    >
      <p class="year-answer">
        <Output name="amount" aria-label="Final amount" style={{ '--length': (amount?.shown.length ?? 0) + 1 }}>
          <Local>{amount?.shown}</Local>
        </Output>
        <span>
          with{' '}
          <Output name="interest">
            <Local>{interest?.shown}</Local>
          </Output>{' '}
          of interest
        </span>
      </p>
      <div class="plot" ref={plot}>
        <div class="plot" role="img" aria-label={relabel(says, currency)}>
          <ColumnShapes layers={layers} />
        </div>
        <span class="pin handle needs-script" onPointerDown={take} onPointerMove={drag}>
          <input
            type="range"
            min={1}
            max={MOST_DRAGGED_YEARS}
            value={Math.round(years)}
            aria-label="Years in the picture"
            aria-valuetext={countOf(Math.round(years), 'years')}
            onInput={(event) => onYears(event.currentTarget.valueAsNumber)}
          />
          {share > 0.5 && <b aria-hidden="true">drag me</b>}
        </span>
      </div>
      <div aria-hidden="true" class="year-labels">
        <ColumnLabels layers={layers} />
      </div>
      <Ends left="now" right={formatTime(stage.years)} />
    </div>
  );
}
