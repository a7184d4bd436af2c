import { expect, test } from 'vitest';
import { Decimal } from '../calc/decimal';
import { CURRENCIES, currencyNamed, relabel } from './currency';
import { formatMoney } from './format';
import { readAnswer } from './read-answer';

test.each([
  ['GBP', 'Final amount, to the cent', 'Final amount, to the penny'],
  ['GBP', 'Dollars, or cents? −$1,250.50 per dollar.', 'Pounds, or pence? −£1,250.50 per pound.'],
  ['GBP', '5 percent, 5 per cent, a century', '5 percent, 5 per cent, a century'],
  ['INR', '$125,000 and $123,456,789.05, over 365,000 periods', '₹1,25,000 and ₹12,34,56,789.05, over 365,000 periods'],
  ['INR', '$5,000, $999.99', '₹5,000, ₹999.99'],
  ['ZAR', '$40 to the nearest dollar', 'R40 to the nearest rand'],
  ['CAD', '$40 to the cent', '$40 to the cent'],
])('in %s, “%s” is “%s”', (code, text, local) => expect(relabel(text, currencyNamed(code))).toBe(local));

test.each(CURRENCIES)('a sum shown in $code can be typed back as shown', (currency) => {
  for (const sum of ['1234567.89', '-20.5'])
    expect(readAnswer(relabel(formatMoney(new Decimal(sum)), currency), 'money').value.toFixed()).toBe(sum);
});
