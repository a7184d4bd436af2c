import { expect, test } from 'vitest';
import { tokenise } from './tokenise';

const meant = (line) =>
  tokenise(line)
    .map(({ type, text }) => (['word', 'unit', 'aside', 'pause', 'mark'].includes(type) ? type : text))
    .join(' ');

test.each([
  ['3 x 4', '3 * 4'],
  ['3x = 12', '3 x = 12'],
  ['Prt', 'P r t'],
  ['6.2k * 2^(3k)', '6200 * 2 ^ ( 3 k )'],
  ['12tln2', '12 t ln 2'],
  ['A1 = P_0', 'A_1 = P_0'],
  ['7% of 300', '7 % * 300'],
  ['1.02 to the power of 9', '1.02 ^ 9'],
  ['divide 90 by 1.5', 'word 90 / 1.5'],
  ['I got 40', 'word is 40'],
  ['I = 40', 'I = 40'],
  ['Year 2: 700', 'word word pause 700'],
  ['2) 70 + 1', 'word pause 70 + 1'],
  ['2 years 3 months', '27 unit'],
  ['6% per year', '6 % unit unit'],
  ['41.20 (2dp)', '41.20 aside aside aside'],
  ['48 (or 4 x 12)', '48 aside aside aside aside aside aside'],
  ['\\frac{1+i}{2}', '( ( 1 + i ) / 2 )'],
  ['\\sqrt[3]{8}', '( 8 ^ ( 1 / 3 ) )'],
  ['\\left(2\\right)^{nt}', '( 2 ) ^ ( n t )'],
  ['I/YR=5', 'I/Y = 5'],
])('%s means %s', (line, tokens) => expect(meant(line)).toBe(tokens));

test.each(['$12,500.50', '12 500.50', 'Rs. 12,500.50', '\\$12{,}500.50'])('%s is one number', (line) =>
  expect(tokenise(line).map(({ type, text }) => [type, text.replace(/[, ]/g, '')])).toEqual([['number', '12500.50']]),
);

test('the words are kept as they were written', () => {
  const line = "So I'm told THAT it Comes To about 4, isn't it?";
  expect(
    tokenise(line)
      .map(({ written }) => written)
      .join(''),
  ).toBe(line);
});
