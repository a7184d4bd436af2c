import { toCents, type Decimal } from '../calc/decimal';
import type { ScheduleRow } from '../calc/schedule';
import { isHuge } from '../notation/format';

/** No currency sign, grouping or quotes, so that a spreadsheet takes it as a number. */
function cell(money: Decimal): string {
  const cents = toCents(money);
  return isHuge(cents) ? cents.toExponential(14) : cents.toFixed(2);
}

export function scheduleCsv(rows: ScheduleRow[], rowName: 'Year' | 'Period'): string {
  const header = [rowName, 'Opening balance', 'Deposits', 'Interest', 'Closing balance'];
  const lines = rows.map(({ number, opening, deposits, interest, closing }) => [
    number,
    ...[opening, deposits, interest, closing].map(cell),
  ]);
  return [header, ...lines].map((line) => `${line.join(',')}\r\n`).join('');
}
