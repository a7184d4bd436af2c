import type { Decimal } from '../calc/decimal';
import { wholePeriodsToReach } from '../calc/growth';
import { Unreadable } from './typed-text';

// Calendar months, written as `2027-03`.

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');

const write = (year: number, month: number): string => `${year}-${String(month).padStart(2, '0')}`;

/** Reads `2027-03`, `3/2027` or `March 2027`. Throws Unreadable. */
export function readMonth(typed: string): string {
  const parts = typed
    .trim()
    .toLowerCase()
    .split(/[\s,./-]+/);
  const year = parts.find((part) => /^[12]\d{3}$/.test(part));
  const other = parts.find((part) => part !== year) ?? '';
  const month = /^\d\d?$/.test(other)
    ? Number(other)
    : MONTH_NAMES.findIndex((name) => other.length > 2 && name.toLowerCase().startsWith(other)) + 1;
  if (parts.length !== 2 || !year || month < 1 || month > 12)
    throw new Unreadable('Give a month and a year, like March 2027.');
  return write(Number(year), month);
}

/** The month of the payment that ends `years` of them, when the first is in `start`. */
export function monthOfPayment(start: string, years: Decimal, per: number): string {
  const [year = 0, month = 1] = start.split('-').map(Number);
  const earlier = Math.max(0, wholePeriodsToReach(years.times(per)).toNumber() - 1);
  const months = month - 1 + Math.floor((earlier * 12) / per);
  return write(year + Math.floor(months / 12), (months % 12) + 1);
}

/** "March 2027". */
export function formatMonth(month: string): string {
  const [year, number] = month.split('-');
  return `${MONTH_NAMES[Number(number) - 1]} ${year}`;
}
