import { expect, test } from 'vitest';
import { Decimal } from '../../calc/decimal';
import { scheduleByYear } from '../../calc/schedule';
import { mark } from '../../marking/verdict/mark';
import { at, problemAt } from '../../testing/questions';
import { monthOfPayment, readMonth } from '../../text/months';
import { planFor } from '../solution/plan';
import { explain } from '../solution/solution';
import { solve } from './kind';

// Expected values were worked apart from the site: by hand for the small loans, and in exact fractions for the rest.

const work = (query) => explain(planFor(problemAt(query)));
const MORTGAGE = 'kind=loan&principal=200000&rate=6.5&years=30';
/** 1,000 at 10% over three years is 402.11 a year. */
const SMALL = 'kind=loan&principal=1000&rate=10&n=1&years=3';
const HIRE = 'kind=flat-rate&principal=2400&down=400&rate=10&years=2';

test.each([
  [`${MORTGAGE}&extra=200&solve=saved`, '$90,074.66'],
  [`${MORTGAGE}&extra=200&solve=interest`, '$165,011.16'],
  [`${MORTGAGE}&extra=200&solve=periods`, '250'],
  [`${MORTGAGE}&extra=200&solve=years`, '20.78 years'],
  [`${MORTGAGE}&extra=200`, '$1,264.14'],
  // 1,100 less 602.11 leaves 497.89, which grows to 547.68.
  [`${SMALL}&extra=200&solve=last`, '$547.68'],
  [`${SMALL}&extra=200&solve=balance&paid=1`, '$497.89'],
  [`${SMALL}&after1=1&after1-add=-400&solve=interest-part&nth=2`, '$29.79'],
  [`${SMALL}&after1=1&after1-add=$400&solve=interest-part&nth=2`, '$29.79'],
  ['principal=10000&apy=5&years=2&after1=6 months&after1-apy=3.1', '$10,727.11'],
  ['principal=10000&apy=5&years=2&after1=6 months&after1-rate=3.1', '$10,734.04'],
  ['kind=loan&solve=interest&principal=1000&rate=0&months=3', '$0.00'],
  ['kind=loan&solve=interest&principal=20000&rate=0&years=6', '$0.00'],
  // Three payments of 333.33 would leave it at minus a cent.
  ['kind=loan&solve=interest&principal=1000&rate=0.001&months=3', '$0.00'],
  // 697.885… over two years at 0%.
  [`${SMALL}&after1=1&after1-rate=0`, '$348.94'],
  ['kind=loan&principal=1000&rate=10&n=1&payment=600&solve=principal-part&nth=2', '$500.00'],
  ['kind=payout&principal=2100&rate=10&n=1&years=2&timing=start&solve=interest-part&nth=2', '$100.00'],
  ['kind=payout&principal=1100&rate=10&n=1&years=forever&timing=start', '$100.00'],
  ['kind=payout&solve=rate&principal=50000&payment=250&years=for ever', '6.0000%'],
  ['kind=loan&solve=principal&payment=400&rate=0&months=20&down=20%25', '$10,000.00'],
  ['kind=flat-rate&solve=amount&principal=900&down=100&payment=50&months=18', '$1,000.00'],
  ['kind=straight-line&principal=1000&rate=30&years=5', '$0.00'],
  ['kind=straight-line&solve=periods&principal=1000&interest=700&loss=300', '3'],
  ['kind=depreciation&solve=principal&interest=190&rate=10&n=1&years=2', '$1,000.00'],
  ['kind=depreciation&principal=1024&rate=25%25 a day&days=3', '$432.00'],
  ['kind=depreciation&principal=1024&rate=50%25 a day&n=1&days=3', '$128.00'],
  ['kind=depreciation&solve=rate&principal=1024&amount=432&n=365&days=3', '9,125.0000%'],
  ['solve=periods&principal=100&amount=121&rate=10&n=1', '2'],
  ['principal=5000&rate=4&years=3&places=-2', '$5,600'],
])('%s is %s', (query, shown) => expect(work(query).results[0].shown).toBe(shown));

test.each([
  ['kind=loan&solve=periods&principal=10000&payment=40&extra=5&rate=6', /never covers more than the interest/],
  ['kind=flat-rate&solve=rate&principal=1000&payment=10&years=2', /never clear the debt/],
  [HIRE.replace('400&rate', '2500&rate'), /deposit covers the whole price/],
  [`${MORTGAGE}&down=120%25`, /deposit covers the whole price/],
  [`${SMALL}&after1=1&after1-add=-700`, /lump sum is at least as much as is still owed/],
  [`${SMALL}&after1=1.5&after1-add=-50`, /just after a payment/],
  ['kind=loan&solve=interest-part&principal=9000&rate=5&years=5&nth=70', /only 60 payments/],
  [`${SMALL}&solve=saved`, /Give an extra payment or a lump sum/],
  ['kind=payout&principal=1000&rate=0&years=forever', /only if it earns/],
  ['kind=loan&principal=1000&rate=5&years=forever', /Only an income from savings/],
  ['solve=rate&principal=100&interest=50&deposit=5&years=2', /give the final amount/],
  [`${SMALL}&start=soon`, /a month and a year/],
  [`${SMALL}&places=-4`, /from −3 to 6/],
])('%s gets a plain message', (query, reason) => expect(() => work(query)).toThrow(reason));

test.each([
  [`${MORTGAGE}&extra=200&solve=saved`, '90074.66', 'correct'],
  [`${MORTGAGE}&extra=200&solve=periods`, '250 payments', 'correct'],
  [`${MORTGAGE}&extra=200&solve=periods`, '249.30', 'close'],
  [`${MORTGAGE}&extra=200&solve=periods`, '249', 'close'],
  [`${MORTGAGE}&extra=200&solve=years`, '20 years 10 months', 'correct'],
  [`${MORTGAGE}&extra=200&solve=last`, '440.30', 'correct'],
  // 18 payments of 757.11, and the deposit of 1,375.
  ['kind=flat-rate&principal=13750&rate=6.75&months=18&down=10%25&solve=amount', '15002.98', 'correct'],
  [`${SMALL}&solve=principal-part&nth=1`, '302.11', 'correct'],
  // 38 payments of 300, and a last one of 150.66.
  ['kind=loan&solve=interest&principal=10000&payment=300&rate=9', '1550.66', 'correct'],
  // 300 payments of 1,535.22 cost 210,566.00, and the overpaid ledger 159,744.49.
  ['kind=loan&solve=saved&principal=250000&rate=5.5&years=25&extra=200', '50821.51', 'correct'],
  ['kind=flat-rate&solve=apr&principal=3600&down=600&rate=8&years=3', '15.56', 'correct'],
  ['principal=12345&rate=6.5&years=9&places=-2', '22000', 'close'],
  ['principal=5000&rate=4&years=3&places=-2', '5600', 'correct'],
  ['principal=5000&rate=4&years=3&places=-2', '5636.36', 'correct'],
  ['principal=5000&rate=4&years=3&places=-2', '16800', 'wrong'],
])('for %s, %s is %s', (query, typed, verdict) => expect(mark(at(query), typed).verdict).toBe(verdict));

test('a flat rate’s answer comes with its true APR', () => {
  // 24 payments of 100 repay 2,000 at 1.5131% a month.
  expect(mark(at(HIRE), '100').message).toContain('true APR of 18.157');
});

test('the ledger of an overpaid loan has its lump sum, and ends at zero', () => {
  const rows = scheduleByYear(solve(problemAt(`${SMALL}&after1=1&after1-add=-400`)).stages, 'ledger');
  expect(rows.map(({ deposits, interest, closing }) => [deposits, interest, closing].map(Number))).toEqual([
    [-802.11, 100, 297.89],
    [-327.68, 29.79, 0],
  ]);
});

test('a fund that lasts for ever is never emptied by its ledger', () => {
  const { stages } = solve(problemAt('kind=payout&principal=1000&rate=10&n=1&years=forever'));
  expect(Number(scheduleByYear(stages, 'ledger').at(-1).closing)).toBe(1000);
});

test.each([
  ['2027-03', '250', 12, '2047-12'],
  ['2027-11', '1', 12, '2027-11'],
  ['2027-11', '3', 4, '2028-05'],
])('from %s, payment %s of %i a year is in %s', (start, count, per, month) =>
  expect(monthOfPayment(start, new Decimal(count).div(per), per)).toBe(month),
);

test.each(['2027-03', '3/2027', 'March 2027', 'mar 2027'])('%s is a month', (text) =>
  expect(readMonth(text)).toBe('2027-03'),
);
