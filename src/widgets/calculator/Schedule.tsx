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

interface Props {
  account: Account;
  bookkeeping: Bookkeeping;
  onChoose: (bookkeeping: string) => void;
}

export const BOOKKEEPINGS = [
  ['formula', 'By the formula'],
  ['ledger', 'As a bank’s ledger'],
] as const;

const EXPLANATIONS: Record<Bookkeeping, string> = {
  formula: 'Nothing is rounded until it is shown.',
  ledger: 'Each period’s interest is rounded to the cent, so the end can differ a little from the formula’s.',
};

export function Schedule({ account, bookkeeping, onChoose }: Props): JSX.Element {
  const [openYear, setOpenYear] = useState<number>();
  const isTooLong = account.years.gt(LIMITS.scheduleYears);
  const years = useMemo(() => (isTooLong ? [] : scheduleByYear(account, bookkeeping)), [account, bookkeeping]);
  if (years.length === 0)
    return <p class="aside">{`A schedule needs a term above zero and at most ${LIMITS.scheduleYears} years.`}</p>;

  const hasDeposits = account.deposit?.isZero() === false;
  const hasPeriods = periodsPerYear(account.n) > 1;
  const period = periodName(account.n);
  const cells = (row: ScheduleRow): JSX.Element[] =>
    [...(hasDeposits ? [row.deposits] : []), row.interest, row.closing].map((money) => <td>{formatMoney(money)}</td>);
  const save = (rows: ScheduleRow[], rowName: 'Year' | 'Period'): void =>
    download(`schedule-by-${rowName.toLowerCase()}-${bookkeeping}.csv`, 'text/csv', scheduleCsv(rows, rowName));

  return (
    <>
      <Picker label="Kind of schedule" choices={BOOKKEEPINGS} chosen={bookkeeping} onChoose={onChoose} />
      <p class="aside">{EXPLANATIONS[bookkeeping]}</p>
      <div class="actions">
        <button type="button" class="button" onClick={() => save(years, 'Year')}>
          Download CSV by year
        </button>
        {hasPeriods && (
          <button type="button" class="button" onClick={() => save(scheduleByPeriod(account, bookkeeping), 'Period')}>
            {`Download CSV by ${period}`}
          </button>
        )}
      </div>
      <div class="table schedule" role="group" aria-label="Schedule" tabIndex={0}>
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
                        <th scope="row">{`${capitalise(period)} ${row.number}`}</th>
                        {cells(row)}
                      </tr>
                    ))}
                </Fragment>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}
