import { roundTo, toCents, type Decimal } from '../../calc/decimal';
import type { ScheduleRow } from '../../calc/schedule';
import type { Kind } from '../../problem/kinds/kind';
import { DOLLARS, type Currency } from '../../text/currency';
import { isHuge } from '../../text/format';

export interface Column {
  heading: string;
  valueIn: (row: ScheduleRow) => Decimal;
}

/** Money moved, interest and the closing balance, in each kind's own words and signs. */
export function scheduleColumns({ words, isRepaid, losesValue }: Kind): [Column, Column, Column] {
  return [
    { heading: words.flow, valueIn: ({ deposits }) => (isRepaid ? deposits.neg() : deposits) },
    { heading: words.interest, valueIn: ({ interest }) => (losesValue ? interest.neg() : interest) },
    { heading: words.balance, valueIn: ({ closing }) => closing },
  ];
}

/** No currency sign, grouping or quotes, so that a spreadsheet takes it as a number. */
function cell(money: Decimal): string {
  const cents = toCents(money);
  return isHuge(cents) ? cents.toExponential(14) : cents.toFixed(2);
}

export function* scheduleCsvLines(
  rows: ScheduleRow[],
  rowName: 'Year' | 'Period',
  kind: Kind,
  currency: Currency = DOLLARS,
  monthOf?: (row: ScheduleRow) => string,
): Generator<string> {
  const [flow, interest, closing] = scheduleColumns(kind);
  const opening: Column = { heading: 'Opening balance', valueIn: (row) => row.opening };
  const columns = [opening, flow, interest, { ...closing, heading: 'Closing balance' }];
  const header = [
    rowName,
    ...(monthOf ? ['Month'] : []),
    ...columns.map(({ heading }) => (currency === DOLLARS ? heading : `${heading} (${currency.code})`)),
  ];
  // A change part-way through a year cuts it in two, and the rows are then named by when they end.
  const areYearsWhole =
    rowName === 'Year' && rows.slice(0, -1).every(({ ends, number }) => roundTo(ends, 4).eq(number));
  const nameOf = ({ number, ends }: ScheduleRow): string =>
    String(rowName === 'Period' || areYearsWhole ? number : roundTo(ends, 4));
  yield `${header.join(',')}\r\n`;
  for (const row of rows)
    yield `${[nameOf(row), ...(monthOf ? [monthOf(row)] : []), ...columns.map(({ valueIn }) => cell(valueIn(row)))].join(',')}\r\n`;
}
