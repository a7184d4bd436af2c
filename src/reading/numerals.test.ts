import { expect, test } from 'vitest';
import { readNumeral } from '../text/numeral';
import { readNumber } from '../text/read-number';
import { readQuestion } from './question/read-question';
import { tokensIn } from './question/tokens';
import { tokenise } from './working/tokenise';

const inQuestion = (text) => tokensIn(text).flatMap(({ value }) => value?.toNumber() ?? []);
const inWorking = (line) =>
  tokenise(line).flatMap(({ type, text }) => (type === 'number' ? readNumeral(text).value.toNumber() : []));

test.each([
  ['€5.000,00', 5000],
  ['€1.234.567,89', 1234567.89],
  ['5 000,50', 5000.5],
  ['R12\u00a0500', 12500],
  ['5’000.25', 5000.25],
  ['₹1,25,000', 125000],
  ['$110, 000', 110000],
  ['$12,500.50', 12500.5],
  ['7,25', 7.25],
  ['.75', 0.75],
  ['0.003 125 5', 0.0031255],
])('%s is %d in a field, in working and in a question', (written, value) => {
  expect(readNumber(written, 'money').value.toNumber()).toBe(value);
  expect(inWorking(`P = ${written}`)).toEqual([value]);
  expect(inQuestion(`She saves ${written}, and waits.`)).toEqual([value]);
});

test.each([
  ['$5,000 10 years', [5000, 10]],
  ['1.005 60', [1.005, 60]],
  ['$500 100%', [500, 100]],
  ['4, 5, 6', [4, 5, 6]],
  ['2019 500', [2019, 500]],
  ['6 1/2', [6.5]],
])('%s is %j among other words', (written, values) => {
  expect([inWorking(written), inQuestion(written)]).toEqual([values, values]);
});

test('what surrounds a numeral settles what a field would have to ask', () => {
  expect(inWorking('100, 200')).toEqual([100, 200]);
  expect(inWorking('1.2.3')).toEqual([]);
  expect(inQuestion('Rs 1, 25, 000 at 4,125%')).toEqual([125000, 4.125]);
  expect(inQuestion('$10,0000')).toEqual([10, 0]);
});

test('a question in euros keeps its thousands', () => {
  const { link } = readQuestion('€5.000,00 is invested at 3,5% compounded yearly for 2 years. Find the amount.');
  expect(link).toMatchObject({ principal: '5000', rate: '3.5' });
});
