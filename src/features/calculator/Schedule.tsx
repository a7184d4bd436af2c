import { Fragment, type JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { settle } from '../../calc/decimal';
import { periodsPerYear } from '../../calc/growth';
import { LIMITS } from '../../calc/limits';
import { periodRows, scheduleByYear, type Bookkeeping, type ScheduleRow } from '../../calc/schedule';
import { termOfStages, type Stages } from '../../calc/stages';
import { scheduleColumns, scheduleCsvLines } from '../../course/export/csv';
import type { Kind } from '../../problem/kinds/kind';
import { capitalise } from '../../text/capitalise';
import { formatMoney, formatTime, periodName } from '../../text/format';
import { formatMonth, monthOfPayment } from '../../text/months';
import { Local, useCurrency } from '../../ui/currency/Local';
import { Picker } from '../../ui/fields/Picker';
import { download } from '../../ui/share/download';
import { inSlices } from '../../ui/waiting/in-slices';
import { SlowButton } from '../../ui/waiting/SlowButton';
import { useSettled } from '../../ui/waiting/use-settled';

interface Props {
  kind: Kind;
  stages: Stages;
  /** The month of the first payment, if rows are to have dates. */
  start?: string;
  bookkeeping: Bookkeeping;
  onChoose: (bookkeeping: string) => void;
  /** Whether the values came from typing. Those from an address are shown at once. */
  isEdited: boolean;
}

export const BOOKKEEPINGS = [
  ['formula', 'By the formula'],
  ['ledger', 'As a bank’s ledger'],
] as const;

const EXPLANATIONS: Record<Bookkeeping, string> = {
  formula: 'Nothing is rounded until it is shown.',
  ledger: 'Each period’s interest is rounded to the cent, so the end can differ a little from the formula’s.',
};

/** Laying out a hundred rows is most of a keystroke's cost, so the table dims and catches up at the next pause. */
const PAUSE_MS = 200;

/** What one row of the finer schedule is, or undefined if no year has more than one. */
function periodOf(stages: Stages): string | undefined {
  const counts = [...new Set(stages.map(periodsPerYear))];
  if (counts.length > 1) return 'period';
  return counts[0] === 1 ? undefined : periodName(periodsPerYear(stages[0]));
}

function monthsFrom(start: string | undefined, stages: Stages): ((row: ScheduleRow) => string) | undefined {
  return start === undefined ? undefined : ({ ends }) => monthOfPayment(start, ends, periodsPerYear(stages[0]));
}

function Rows({ kind, stages, start, bookkeeping }: Omit<Props, 'onChoose' | 'isEdited'>): JSX.Element {
  const monthOf = monthsFrom(start, stages);
  const dateOf = (row: ScheduleRow, lead = ''): JSX.Element | undefined =>
    monthOf && <small>{lead + formatMonth(monthOf(row))}</small>;
  const [openYear, setOpenYear] = useState<number>();
  const years = useMemo(() => scheduleByYear(stages, bookkeeping), [stages, bookkeeping]);
  const period = periodOf(stages);
  const [flow, ...rest] = scheduleColumns(kind);
  const columns = years.some(({ deposits }) => !deposits.isZero()) ? [flow, ...rest] : rest;
  const cells = (row: ScheduleRow): JSX.Element[] =>
    columns.map(({ valueIn }) => (
      <td>
        <Local>{formatMoney(valueIn(row))}</Local>
      </td>
    ));
  const nameOf = ({ ends, number }: ScheduleRow): string =>
    stages.length === 1 || settle(ends).isInteger()
      ? `Year ${stages.length === 1 ? number : settle(ends)}`
      : `To ${formatTime(ends)}`;
  return (
    <table>
      <thead>
        <tr>
          {['Year', ...columns.map(({ heading }) => heading)].map((column) => (
            <th scope="col">{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {years.map((year) => {
          const isOpen = period !== undefined && year.number === openYear;
          return (
            <Fragment key={year.number}>
              <tr>
                <th scope="row">
                  {period ? (
                    <button
                      type="button"
                      class="expander"
                      aria-expanded={isOpen}
                      onClick={() => setOpenYear(isOpen ? undefined : year.number)}
                    >
                      {nameOf(year)}
                    </button>
                  ) : (
                    nameOf(year)
                  )}{' '}
                  {dateOf(year, 'to ')}
                </th>
                {cells(year)}
              </tr>
              {isOpen &&
                Array.from(year.byPeriod(), (row) => (
                  <tr class="schedule-period">
                    <th scope="row">
                      {`${capitalise(period)} ${row.number}`} {dateOf(row)}
                    </th>
                    {cells(row)}
                  </tr>
                ))}
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}

function UsableSchedule({ kind, stages, start, bookkeeping, onChoose, isEdited }: Props): JSX.Element {
  const currency = useCurrency();
  const current = useMemo(() => ({ kind, stages, start, bookkeeping }), [kind, stages, start, bookkeeping]);
  const settled = useSettled(current, PAUSE_MS);
  const shown = isEdited && settled.stages !== stages ? settled : current;
  const rows = useMemo(() => <Rows {...shown} />, [shown]);
  const period = periodOf(stages);

  async function save(
    work: Iterable<ScheduleRow>,
    rowName: 'Year' | 'Period',
    onProgress: (share: number) => void,
  ): Promise<void> {
    const term = termOfStages(stages).toNumber();
    const all = (await inSlices(work, (soFar) => onProgress((soFar.at(-1)?.ends.toNumber() ?? 0) / term / 2))) ?? [];
    const lines = await inSlices(
      scheduleCsvLines(all, rowName, kind, currency, monthsFrom(start, stages)),
      ({ length }) => onProgress((1 + length / all.length) / 2),
    );
    download(`schedule-by-${rowName.toLowerCase()}-${bookkeeping}.csv`, 'text/csv', lines?.join('') ?? '');
  }

  return (
    <>
      {kind.compounds && (
        <>
          <Picker label="Kind of schedule" choices={BOOKKEEPINGS} chosen={bookkeeping} onChoose={onChoose} />
          <p class="aside">
            <Local>{EXPLANATIONS[bookkeeping]}</Local>
          </p>
        </>
      )}
      <div class="actions">
        <SlowButton
          label="Download CSV by year"
          onClick={(onProgress) => save(scheduleByYear(stages, bookkeeping), 'Year', onProgress)}
        />
        {period && (
          <SlowButton
            label={`Download CSV by ${period}`}
            onClick={(onProgress) => save(periodRows(stages, bookkeeping), 'Period', onProgress)}
          />
        )}
      </div>
      <div class="table schedule" role="group" aria-label="Schedule" aria-busy={shown !== current} tabIndex={0}>
        {rows}
      </div>
    </>
  );
}

export function Schedule(props: Props): JSX.Element {
  const years = termOfStages(props.stages);
  if (years.gt(0) && years.lte(LIMITS.scheduleYears)) return <UsableSchedule {...props} />;
  return <p class="aside">{`A schedule needs a term above zero and at most ${LIMITS.scheduleYears} years.`}</p>;
}
