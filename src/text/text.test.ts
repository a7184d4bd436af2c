import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../calc/decimal';
import { withChanges } from '../problem/givens/givens';
import { readGivens } from '../problem/givens/read-givens';
import { yearsOf } from '../problem/givens/term';
import { readFigure } from './book-forms';
import { formatMoney, formatMonths, formatNumber, formatPercent } from './format';
import { parseQuery, toQuery } from './query';
import { readAnswer } from './read-answer';
import { readNumber } from './read-number';
import { tryReading, Unreadable } from './typed-text';

const SEEDED = { seed: 20261220, numRuns: 5000 };

describe('the number reader', () => {
  test.each([
    ['4,5', '4.5'],
    ['0,005', '0.005'],
    ['5636,359', '5636.359'],
    ['6,168', '6168'],
    ['5.000', '5'],
    ['1.234.567,89', '1234567.89'],
    ['₹12,34,567.50', '1234567.5'],
    ['Rs. 1,00,000', '100000'],
    ['1’000’000', '1000000'],
    ['१२३४.५', '1234.5'],
    ['۱۲٬۳۴۵٫۶', '12345.6'],
    ['๑๒๓', '123'],
    ['\u200f12.5\u200e\t', '12.5'],
    ['−$20', '-20'],
    ['$-20', '-20'],
    ['R$ 1.000,50', '1000.5'],
    ['1 250 kr', '1250'],
    ['5000円', '5000'],
    ['500,-', '500'],
    ['1.5 × 10¹⁵', '1500000000000000'],
  ])('reads %j as %s', (typed, value) => {
    expect(readNumber(typed, 'money').value.toFixed()).toBe(value);
  });

  test.each([
    '',
    ' ',
    '-',
    '.',
    '4,',
    '1e',
    '5²',
    '2½',
    '12 34',
    '1,2,3',
    '5$5',
    '5 $ .5',
    '50¢',
    '5k',
    '4%',
    '3 years',
    '1e99999999',
    '9'.repeat(201),
  ])('refuses %j as money', (typed) => expect(() => readNumber(typed, 'money')).toThrow(Unreadable));
});

describe('the expression reader', () => {
  test.each([
    ['2^3^2', '512'],
    ['-2^2', '-4'],
    ['2^-1', '0.5'],
    ['2(3)(4)', '24'],
    ['12 ÷ 4 x 2', '6'],
    ['[1+1]²', '4'],
    ['1000 × 4%', '40'],
    ['$1,000 * 1,5', '1500'],
    ['log(100)/sqrt(4)', '1'],
    ['5000e^(0*3)', '5000'],
  ])('evaluates %s as %s', (typed, value) => {
    expect(readAnswer(typed, 'money').value.toFixed()).toBe(value);
  });

  test('shows where an unbracketed exponent ends', () => {
    expect(readAnswer('5000(1+0.04/12)^12*3', 'money').readAs).toBe('(5,000 × (1 + 0.04 ÷ 12)^12) × 3 ≈ 15,611.12314');
  });

  test.each(['constructor', '__proto__', 'ln(0)', '(-8)^0.5', '0^-1', 'e^9^9', '1+', ')(', '1=2'])(
    'refuses %s',
    (typed) => {
      expect(() => readAnswer(typed, 'money')).toThrow(Unreadable);
    },
  );
});

describe('arbitrary text', () => {
  const pieces = fc.constantFrom(
    ...'0199.,^^*/()-+e%$ ²'.split(''),
    'ln',
    'exp',
    'sqrt',
    '1e9',
    '999999',
    '1e-99999',
    '1.0000001',
  );
  const anyText = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 250 }),
    fc.array(pieces, { maxLength: 9 }).map((parts) => parts.join('')),
  );

  test.each([readFigure, readAnswer])('gives a finite number or a message (%o)', async (read) => {
    const property = fc.property(anyText, fc.constantFrom('money', 'percent', 'years', 'number'), (text, measure) => {
      const reading = tryReading(() => read(text, measure));
      return reading instanceof Unreadable ? reading.message !== '' : reading.value.isFinite();
    });
    await fc.assert(property, { ...SEEDED, numRuns: 30000 });
  });
});

describe('formatting', () => {
  test('whatever is formatted reads back as the same value', async () => {
    const property = fc.property(
      fc.bigInt(-(10n ** 17n) + 1n, 10n ** 17n - 1n),
      fc.integer({ min: -40, max: 400 }),
      (digits, power) => {
        const money = new Decimal(`${digits}e-2`);
        const fraction = new Decimal(`${digits}e-6`);
        const any = new Decimal(`${digits}e${power}`);
        expect(readNumber(formatMoney(money), 'money').value.eq(money)).toBe(true);
        expect(readAnswer(formatPercent(fraction), 'percent').value.eq(fraction.times(100))).toBe(true);
        expect(readAnswer(formatNumber(any), 'number').value.eq(any)).toBe(true);
      },
    );
    await fc.assert(property, SEEDED);
  });

  test.each([
    ['-0.004', '$0.00'],
    ['-1234.5', '−$1,234.50'],
    ['999999999999999.99', '$999,999,999,999,999.99'],
    ['999999999999999.995', '$1.00000 × 10¹⁵'],
  ])('writes %s as %s', (value, text) => expect(formatMoney(new Decimal(value))).toBe(text));

  test('counts months in years', () => {
    expect([0, 1, 12, 26].map(formatMonths)).toEqual(['0 months', '1 month', '1 year', '2 years 2 months']);
  });
});

describe('givens', () => {
  test.each([
    ['principal', '1000000000001', /1,000,000,000,000/],
    ['principal', '-5', /negative/],
    ['rate', '-100', /above −100%/],
    ['rate', '10001', /10,000%/],
    ['rate', '1e-21', /20 decimal places/],
    ['n', '367', /1 to 366/],
    ['n', '2.5', /whole number/],
    ['months', '60001', /5,000 years/],
    ['years', '18%', /a percentage/],
    ['principal', '200 - 10%', /not a number/],
    ['years', '3 months 2 years', /not a number/],
    ['rate', '6% monthly', /not a number/],
    ['principal', '5/0', /divides by zero/],
    ['paid', '2.5', /whole number/],
    ['timing', 'middle', /end or the start/],
  ])('names the limit that %s=%s passes, and keeps the text', (name, text, message) => {
    const { givens, errors, plain } = readGivens({ [name]: text }, [/years|months/.test(name) ? 'term' : name]);
    expect(givens).toBeUndefined();
    expect(errors[name]).toMatch(message);
    expect(plain[name]).toBe(text);
  });

  test.each([
    ['rate', '6 1/2', 'rate', 6.5],
    ['rate', '6½%', 'rate', 6.5],
    ['rate', '6-1/2', 'rate', 6.5],
    ['principal', '₹2.5 lakh', 'principal', 250000],
    ['rate', '8⅓', 'rate', 25 / 3],
    ['rate', '12 1/2 % p.a.', 'rate', 12.5],
    ['rate', '0.75% a month', 'rate', 9],
    ['rate', '1½% per quarter', 'rate', 6],
    ['rate', '5% per annum', 'rate', 5],
    ['principal', '225000 - 45000', 'principal', 180000],
    ['principal', '$300,000 × 90%', 'principal', 270000],
    ['years', '7/3', 'months', 28],
    ['years', '2 years 4 months', 'months', 28],
    ['years', '2 years and 4 months', 'months', 28],
    ['years', '18 months', 'months', 18],
    ['years', '2½', 'years', 2.5],
    ['years', '1 1/2 years', 'months', 18],
    ['years', '146 days', 'days', 146],
    ['years', '26 weeks', 'months', 6],
    ['months', '3 years', 'months', 36],
    ['after1', '14 months', 'after1', 14 / 12],
    ['after1-add', '−1,300', 'after1-add', -1300],
  ])('reads %s=%s as a book prints it, and reads its own address the same', (name, text, given, value) => {
    const fields = [/^(years|months)/.test(name) ? 'term' : name];
    const { givens, plain } = readGivens({ [name]: text }, fields);
    expect(givens[given].toNumber()).toBeCloseTo(value, 12);
    const again = readGivens(plain, fields).givens;
    expect(fields[0] === 'term' ? yearsOf(again) : again[given]).toEqual(
      fields[0] === 'term' ? yearsOf(givens) : givens[given],
    );
  });

  test('points out the other reading only where it is the likely one', () => {
    expect(readGivens({ principal: '5.000', rate: '6,168' }, ['principal', 'rate']).notes).toEqual({
      principal: 'Read as 5. If you meant 5,000, type 5000.',
      rate: 'Read as 6,168. If you meant 6.168, type 6.168.',
    });
    expect(readGivens({ principal: '5,000', rate: '6.168' }, ['principal', 'rate']).notes).toEqual({});
  });

  test('points out a rate that looks like a decimal', () => {
    expect(readGivens({ rate: '0.04' }, ['rate']).notes.rate).toBe('This is in percent. For 4%, type 4.');
    expect(readGivens({ rate: '0.04%' }, ['rate']).notes).toEqual({});
  });

  test('a term in two units is an error, but a new term replaces an old one', () => {
    expect(readGivens({ years: '1', months: '6' }, ['term']).errors.years).toMatch(/both years and months/);
    expect(withChanges({ rate: '4', years: '3' }, { months: '18' })).toEqual({ rate: '4', months: '18' });
  });

  test('any text survives an address', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (title) => parseQuery(toQuery({ title })).title === title),
      SEEDED,
    );
  });
});

test.each([
  ['I got 250', '“got” is not a number'],
  ['2 × (roughly 250)', '“roughly” is not a number'],
  ['2 × (250 ?)', '“?” is out of place'],
])('the fault in %j is named', (typed, words) => expect(() => readAnswer(typed, 'money')).toThrow(words));
