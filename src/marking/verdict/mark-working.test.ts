import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, idsOf, pose } from '../../testing/questions';
import cases from '../../testing/slips.json';
import { mark } from './mark';

const SAVER = at('principal=5000&rate=4&years=3');

test.each(cases.workings)('$lines first goes wrong at $firstWrong', ({ given, lines, firstWrong }) => {
  const { verdict, firstWrongLine } = mark(pose(given), '', lines.join('\n'));
  expect([firstWrongLine ?? null, verdict === 'correct']).toEqual([firstWrong, firstWrong === null]);
});

const FV = 'principal=5000&rate=4&years=3';
const LOAN = 'kind=loan&principal=12000&rate=6&years=4';
const TIME = 'solve=years&principal=1000&amount=2000&rate=6';
const YEARLY = 'principal=8000&rate=5&n=1&years=3';

test.each([
  [FV, '0.04/12 = 0.00333333 + 1 = 1.00333333^36 = 1.127272 x 5000 = 5636.36'],
  [FV, 'Step 1: P=5000 r=4% n=12 t=3|Step 2: A = P(1+r/n)^nt|So the answer is $5,636.36'],
  [FV, '1.0033333333^18 = 1.06173060|1.06173060^2 = 1.12727187|5000 × 1.12727187 = 5636.36'],
  [FV, '3 years = 36 months|4/12 = 0.3333%|A = 5000(1+0.04/12)^12*3|A = 5636.36'],
  [FV, 'P_N = P_0(1+r/k)^{Nk}|P_3 = 5000\\left(1+\\dfrac{0.04}{12}\\right)^{3\\times 12} = \\$5{,}636.36'],
  [FV, 'rough check: 5000 × 0.04 = 200|who knows|A = 5000 × (1 + 4/1200)³⁶ = 5636.36'],
  [FV, 'the monthly rate is 0.04/12|5000 times 1.127272 equals 5636.36 dollars'],
  [`${FV}&solve=interest`, 'A = 5000(1+.04/12)^36 = 5636.36|I = A - P = 5636.36 - 5000|I = 636.36'],
  [
    YEARLY,
    'Interest for 1st year = 8000 x 5/100 = 400|Amount = 8400|Interest for 2nd year = 420|Amount = 8820|Amount = 8820 + 441 = ₹9,261',
  ],
  [YEARLY, 'A = P(1 + R/100)^n|= 8000 (1 + 5/100)^3|= 8000 × 21/20 × 21/20 × 21/20|= Rs. 9261'],
  [`${FV}&n=continuous`, 'A = Pe^rt|A = 5000e^(0.04)(3)|A = 5000e^0.12 = 5637.48'],
  [LOAN, 'i = 0.06/12 = 0.005, n = 48|PMT = PV*i/(1-(1+i)^-n)|= 60/0.2129016|= 281.82 per month'],
  [LOAN, '12000 = R[(1 - 1.005^-48)/0.005]|12000 = 42.580318R|R = 281.82'],
  [TIME, '2000 = 1000(1.005)^x|x = log 2 / log 1.005 = 138.976|138.976/12 = 11.58 years'],
  [YEARLY, '8000 × 1.05^3 = 9261.00 (2dp)|= Rs. 9261/-|So she has earned $1,261.'],
  [YEARLY, '10% = 800|5% = 400|8400 x 1.05^2 = 9261 (to 2 d.p.)'],
  [
    `${YEARLY}&rate=10&n=2&years=1.5`,
    'R = 10% p.a. = 5% per half year|T = 1½ years = 3 half years|n = 18 months = 3|A = 8000(1 + R/100)^n|8000(1.05)^3 = 9261',
  ],
  [FV, '1.00333333 to the power of 36 = 1.127272|times that by 5000 and i got 5636.36'],
  [FV, 'N=36|I/Y=4|P/Y=12|PV=-5000|PMT=0|CPT FV = 5636.36'],
  ['deposit=100&rate=6&years=2', 'S24 = 100(1.005^24 - 1)/(1.005 - 1)|That makes $2,543.20 after 2 years.'],
  [
    'kind=simple&solve=interest&principal=4500&rate=8&months=9',
    'S.I. = PRT/100|T = 9/12 = 3/4 yr|= (4500 × 8 × 3)/(100 × 4)|= 270',
  ],
  [TIME, 'ln 2/ln 1.005 = 138.98|about 11 years 7 months'],
  [TIME, 't = ln2/12ln1.005|t ≈ 11.58'],
  [TIME, '2 = 1.005^n so n = 138.98|139 months'],
  ['solve=ear&rate=6', '(1+0.06/12)^12 - 1 = 0.0617 = 6.17%'],
  ['solve=rate&principal=4000&amount=5000&years=5', '1.25 = (1+r/12)^60|\\sqrt[60]{1.25} = 1 + r/12|r = 0.0447'],
  ['deposit=100&rate=6&years=2', 'FV = 100[(1.005^24 - 1)/0.005]|= 100(25.431955)|= 2543.20'],
  ['kind=simple&solve=interest&principal=900&rate=4&months=9', 't = 9/12 = 0.75|I = Prt = 900(0.04)(0.75) = 27'],
  [
    'kind=depreciation&principal=12000&rate=15&n=1&years=2',
    '100% - 15% = 85%|12000 x 0.85 = 10200|10200 x 0.85 = 8670',
  ],
  ['principal=5000&rate=5&n=1&years=3&after1=1&after1-rate=3', 'A1 = 5000 × 1.05 = 5250|A2 = 5250 × 1.03² = 5569.73'],
  [
    'solve=difference&principal=12000&rate=6&n=1&years=2&kind2=simple',
    'SI = 12000×6×2/100 = 1440|CI = 12000(1.06)^2 - 12000 = 1483.20|1483.20 - 1440 = 43.20',
  ],
])('for %s, %s is never faulted', (query, lines) => {
  const marking = mark(at(query), '', lines.replaceAll('|', '\n'));
  expect([marking.verdict, marking.firstWrongLine]).toEqual(['correct', undefined]);
  expect(marking.lines.filter(({ status }) => status === 'wrong' || status === 'follows')).toEqual([]);
});

test.each([
  [FV, 'r = 0.4|n = 12|A = 5000(1+r/n)^36 = 16278.93', 'wrong right follows', 'decimal-point-shifted'],
  [FV, '12 x 3 = 30|1.00333333^30 = 1.104987|5524.94', 'wrong follows follows', 'arithmetic-slip'],
  [FV, 'hello|A = 5000(1+0.05/12)^36||= 5807.36', 'unread wrong follows', 'given-miscopied'],
  [FV, '0.04/12 = 0.0033|1.0033^36 = 1.125924|A = 5629.62', 'rounded rounded follows', 'rounded-rate'],
  [FV, 'A = 5000(1+.04/12)^36 - 5000|A = 636.36', 'wrong follows', 'interest-for-amount'],
  [FV, 'A = 5000(1+.04/12)^3|A = 5000(1.010033)|A = 5150.17', 'wrong follows wrong', 'years-as-periods'],
  [FV, 'A = 5000(1 + 0.04)^3 = 5624.32', 'wrong', 'wrong-frequency'],
  [YEARLY, '8000 × 1.05 = 8400|8400 × 1.05 = 8920|8920 × 1.05 = 9366', 'right wrong follows', 'arithmetic-slip'],
  [LOAN, 'M = 12000(0.005)/(1 - 1.005^48)|M = -221.82', 'wrong follows', 'exponent-sign-lost'],
  [TIME, '2000 = 1000(1 + 0.06)^(12t)|t = 0.99', 'wrong follows', 'rate-not-divided'],
  [TIME, 'ln(2)/ln(1.005) = 138.976|138.976 years', 'right wrong', 'periods-for-years'],
  [TIME, '0.69 = 12t(0.00499)|t = 11.52', 'rounded follows', 'rounded-early'],
  [FV, 'I did 5000(1+0.04/12)^3 and got 5050.17', 'wrong', 'years-as-periods'],
  // Some books call the years n, so the first line is no fault until n is used as the frequency.
  [`${FV}&n=4`, 'P = 5000, r = 0.04, n = 3|A = P(1+r/n)^(3n)', 'right wrong', 'quarterly-as-three'],
  [YEARLY, 'Year 1: 8000 × 1.05 = 8400|Year 2: 8400 × 1.05 = 8802', 'right wrong', 'arithmetic-slip'],
  [YEARLY, '8000 x 1.05 x 3', 'wrong', 'multiplied-not-raised'],
  ['deposit=100&rate=5&years=10', 'FV = 100((1+.05/12)^120-1)/.05|=1294.02', 'wrong follows', 'divided-by-annual-rate'],
  [FV, 'A = 5000(1+.04/12)^36 = 5636.36|She will have $5,366.36 after 3 years.', 'right wrong', 'digits-swapped'],
  [YEARLY, '8000 x 1.05 = 8400|8400 x 1.05 = 8820|Answer = 8820', 'right right wrong', 'one-period-off'],
  [YEARLY, '8000 x 1.05^3 = 9261|9261 x 1.05 = 9724.05', 'right wrong', 'one-period-off'],
  [
    'solve=rate&principal=4000&amount=5500&n=4&years=6',
    '1.375^(1/24) = 1.013357|r = 1.34%',
    'right wrong',
    'periodic-for-annual',
  ],
  [TIME, '2 = 1.005^(12t)|12t = 2/1.005|t = 0.17', 'right wrong follows', 'no-logarithm'],
  [
    'kind=simple&principal=900&rate=4&months=9',
    'I = 900 × 0.04 × 9 = 324|A = 1224',
    'wrong follows',
    'months-as-years',
  ],
])('for %s, %s is marked %s', (query, lines, statuses, id) => {
  const marking = mark(at(query), '', lines.replaceAll('|', '\n'));
  expect([marking.lines.map(({ status }) => status).join(' '), idsOf(marking)[0]]).toEqual([statuses, id]);
});

test('working that stops short is not called wrong', () => {
  expect(mark(SAVER, '', '0.04/12 = 0.00333333\n12 × 3 = 36')).toMatchObject({
    verdict: 'close',
    firstWrongLine: undefined,
  });
});

test.each([
  ['1+1=2\n'.repeat(31), /at most 30 lines/],
  [`1+1=2\n${'1'.repeat(201)}`, /at most 200 characters, and line 2/],
])('past a limit, the message names it (%#)', (working, message) =>
  expect(mark(SAVER, '5636.36', working)).toMatchObject({
    verdict: 'unreadable',
    message: expect.stringMatching(message),
  }),
);

test('arbitrary text and LaTeX are marked or not read, and nothing throws or hangs', async () => {
  const pieces = fc.constantFrom(
    ...'==^^()()[]{}+-*/x%$,;.: 0129ArntPie_'.split(''),
    ...[
      '5000',
      '0.04',
      '1.0033',
      '1e9',
      '99999',
      '1e-99999',
      'ln',
      'log',
      'sqrt',
      'FV(',
      'RATE(',
      'NPER(',
      ' and ',
      ' is ',
      ' years',
      '\n',
      '\n',
    ],
    ...[
      '\\frac',
      '\\frac{1}{',
      '\\sqrt[',
      '\\left(',
      '\\right)',
      '\\text{',
      '\\cdot',
      '\\href{',
      '\\def',
      '^{',
      '<b>',
      '²',
      '½',
    ],
  );
  const anyText = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 220 }),
    fc.array(pieces, { maxLength: 8 }).map((parts) => parts.join('')),
    fc.array(pieces, { minLength: 10, maxLength: 60 }).map((parts) => parts.join('')),
  );
  const questions = fc.constantFrom(
    SAVER,
    at(LOAN),
    at(TIME),
    at('solve=ear&rate=6&n=continuous'),
    at('kind=simple&principal=0&rate=0&years=0'),
  );
  const property = fc.property(questions, anyText, anyText, (question, typed, working) => {
    const markings = [mark(question, '', working), mark(question, typed)];
    return markings.every(
      ({ verdict, message, mistakes }) => verdict === 'correct' || message !== '' || mistakes.length > 0,
    );
  });
  await fc.assert(property, { seed: 20261220, numRuns: 8000 });
});
