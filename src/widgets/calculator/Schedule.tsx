import { Fragment, type JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { periodsPerYear, type Account } from '../../calc/growth';
import { LIMITS } from '../../calc/limits';
import {
  periodsOfYear,
  scheduleByPeriod,
  scheduleByYear,
  type Bookkeeping,
  type ScheduleRow,
} from '../../calc/schedule';
import { scheduleCsv } from '../../export/csv';
import { capitalise, formatMoney, periodName } from '../../notation/format';
import { download } from '../parts/download';
import { Picker } from '../parts/Picker';
import { useSettled } from '../parts/use-settled';

interface Props {
  account: Account;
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

function Rows({ account, bookkeeping }: Pick<Props, 'account' | 'bookkeeping'>): JSX.Element {
  const [openYear, setOpenYear] = useState<number>();
  const years = useMemo(() => scheduleByYear(account, bookkeeping), [account, bookkeeping]);
  const hasDeposits = account.deposit?.isZero() === false;
  const hasPeriods = periodsPerYear(account.n) > 1;
  const cells = (row: ScheduleRow): JSX.Element[] =>
    [...(hasDeposits ? [row.deposits] : []), row.interest, row.closing].map((money) => <td>{formatMoney(money)}</td>);
  return (
    <table>
      <thead>
        <tr>
          {['Year', ...(hasDeposits ? ['Deposits'] : []), 'Interest', 'Balance'].map((column) => (
            <th scope="col">{column}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {years.map((year) => {
          const isOpen = hasPeriods && year.number === openYear;
          return (
            <Fragment key={year.number}>
              <tr>
                <th scope="row">
                  {hasPeriods ? (
                    <button
                      type="button"
                      class="expander"
                      aria-expanded={isOpen}
                      onClick={() => setOpenYear(isOpen ? undefined : year.number)}
                    >
                      {`Year ${year.number}`}
                    </button>
                  ) : (
                    `Year ${year.number}`
                  )}
                </th>
                {cells(year)}
              </tr>
              {isOpen &&
                periodsOfYear(account, bookkeeping, year).map((row) => (
                  <tr class="schedule-period">
                    <th scope="row">{`${capitalise(periodName(account.n))} ${row.number}`}</th>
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

function UsableSchedule({ account, bookkeeping, onChoose, isEdited }: Props): JSX.Element {
  const settled = useSettled(account, PAUSE_MS);
  const shown = isEdited ? settled : account;
  const rows = useMemo(() => <Rows account={shown} bookkeeping={bookkeeping} />, [shown, bookkeeping]);
  const save = (schedule: typeof scheduleByYear, rowName: 'Year' | 'Period'): void =>
    download(
      `schedule-by-${rowName.toLowerCase()}-${bookkeeping}.csv`,
      'text/csv',
      scheduleCsv(schedule(account, bookkeeping), rowName),
    );
  return (
    <>
      <Picker label="Kind of schedule" choices={BOOKKEEPINGS} chosen={bookkeeping} onChoose={onChoose} />
      <p class="aside">{EXPLANATIONS[bookkeeping]}</p>
      <div class="actions">
        <button type="button" class="button" onClick={() => save(scheduleByYear, 'Year')}>
          Download CSV by year
        </button>
        {periodsPerYear(account.n) > 1 && (
          <button type="button" class="button" onClick={() => save(scheduleByPeriod, 'Period')}>
            {`Download CSV by ${periodName(account.n)}`}
          </button>
        )}
      </div>
      <div class="table schedule" role="group" aria-label="Schedule" aria-busy={shown !== account} tabIndex={0}>
        {rows}
      </div>
    </>
  );
}

export function Schedule(props: Props): JSX.Element {
  const { years } = props.account;
  if (years.gt(0) && years.lte(LIMITS.scheduleYears)) return <UsableSchedule {...props} />;
  return <p class="aside">{`A schedule needs a term above zero and at most ${LIMITS.scheduleYears} years.`}</p>;
}
