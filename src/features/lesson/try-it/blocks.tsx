import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ZERO } from '../../../calc/decimal';
import type { ScheduleRow } from '../../../calc/schedule';
import { formatGivenMoney } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { blocksAt, HUNDRED, Stacks } from '../../../ui/pictures/Stacks';
import { Explorer } from '../Explorer';

const MOST_YEARS = 5;

function summaryOf(rows: ScheduleRow[], year: number): string {
  const [first = ZERO, latest = ZERO] = [rows[0]?.interest, rows[year - 1]?.interest];
  const start = formatGivenMoney(HUNDRED);
  if (year === 0) return `You start with ${start}. Add a year, and see what lands on top.`;
  if (year === 1) return `Year 1 adds a block of ${formatGivenMoney(first)}. Your ${start} earned all of it.`;
  return `Year ${year} adds a block of ${formatGivenMoney(latest)}. Your ${start} earned ${formatGivenMoney(first)} of it, and the blocks of interest under it earned ${formatGivenMoney(latest.minus(first))}.`;
}

export default function StackingBlocks(): JSX.Element {
  const [years, setYears] = useState(0);
  const isFull = years === MOST_YEARS;
  const stacks = Array.from({ length: MOST_YEARS + 1 }, (_, year) => ({
    label: year === 0 ? 'Start' : `Year ${year}`,
    blocks: year <= years ? year : undefined,
  }));
  return (
    <Explorer
      id="blocks"
      start={{ rate: '10' }}
      labels={{ rate: 'Interest each year' }}
      sliders={{ rate: [0, 50, 5] }}
      unlettered
    >
      {({ rate }) => {
        const rows = blocksAt(rate, MOST_YEARS);
        return {
          summary: summaryOf(rows, years),
          view: (
            <>
              <Stacks rows={rows} stacks={stacks} />
              <div class="actions">
                <button type="button" class="button primary" onClick={() => setYears(isFull ? 0 : years + 1)}>
                  <Local>{isFull ? 'Start again' : 'Add a year'}</Local>
                </button>
              </div>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
