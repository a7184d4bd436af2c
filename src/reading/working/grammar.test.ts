import { expect, test } from 'vitest';
import { readWorking } from './read-working';

const spelt = ({ name, label, continues, isRemark, sides }) =>
  [
    continues && '…',
    isRemark && '?',
    name ?? label,
    ...sides.map(({ tokens }) => tokens.map(({ text }) => text).join('')),
  ]
    .filter(Boolean)
    .join(' ');
const claimsOf = (...lines) => readWorking(lines).flatMap(({ claims }) => claims.map(spelt));

test.each([
  ['P= $700 r=2%', ['P 700', 'r 2%']],
  ['P = 700, t = 3 and n = 4', ['P 700', 't 3', 'n 4']],
  ['A = 700 * 2 = 1400', ['A 700*2 1400']],
  ['= 1400', ['… 1400']],
  ['I did 700 x 2, and I got about 1400', ['700*2 1400']],
  ['the interest is 56', ['the interest 56']],
  ['she ends up with 1400 in all', ['? 1400']],
  ['The book says 1500 but I got 1400', ['I 1400']],
  ['250 PMT 6 N', ['PMT 250', 'N 6']],
  ['N=6 I/Y=3 PV=-700', ['N 6', 'I/Y 3', 'PV -700']],
  ['no idea what to do', []],
])('%s claims %j', (line, claims) => expect(claimsOf(line)).toEqual(claims));

test('a fraction stacked over dashes is one claim', () =>
  expect(claimsOf('M = 70 + 2', '-------', '1 - 0.5')).toEqual(['M (70+2)/(1-0.5)']));

test('what cannot be read is noted, and the rest of the line stands', () => {
  const [line] = readWorking(['4 * / 2 +, so n = 12']);
  expect([line.isPartial, line.claims.map(spelt)]).toEqual([true, ['n 12']]);
});

test('a bracket that had to be closed is marked as a guess', () =>
  expect(readWorking(['2(1 + 3 = 8'])[0].claims[0].sides.map(({ isGuessed }) => isGuessed)).toEqual([true, false]));
