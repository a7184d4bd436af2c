import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { scheduleByYear } from '../../calc/schedule';
import { REFERENCE_PROBLEMS } from '../../testing/reference';

import { compound } from '../../problem/kinds/compound';
import { solve } from '../../problem/kinds/kind';
import { requireProblem } from '../../problem/link/read-link';
import { problemAt } from '../../testing/questions';
import { scheduleCsvLines } from './csv';
import { spreadsheetFormula } from './spreadsheet';

test.each([
  ['principal=5000&rate=4&n=12&years=3', '=FV(4%/12,12*3,0,-5000)'],
  ['principal=500&deposit=200&timing=start&rate=6&n=12&months=10', '=FV(6%/12,10,-200,-500,1)'],
  ['principal=100&rate=5&n=continuous&days=90', '=FV(EXP(5%/12)-1,12*90/365,0,-100)'],
  ['solve=principal&amount=1000&rate=5&n=4&years=2', '=-PV(5%/4,4*2,0,1000)'],
  ['solve=deposit&amount=50000&principal=0&rate=6&n=12&years=18', '=-PMT(6%/12,12*18,0,50000)'],
  ['solve=years&principal=1000&amount=1210&rate=10&n=1', '=NPER(10%/1,0,-1000,1210)/1'],
  ['solve=rate&principal=7500&amount=10000&n=1&years=4', '=RRI(4,7500,10000)*1'],
  ['solve=rate&principal=0&deposit=100&amount=210&n=1&years=2', '=RATE(2,-100,0,210,0,0.1)*1'],
  ['kind=simple&solve=interest&principal=900&rate=4&months=7', '=900*4%*7/12'],
  ['kind=depreciation&principal=900&rate=15&n=1&years=3', '=FV(-15%/1,3,0,-900)'],
  ['kind=loan&principal=100000&rate=6&n=2&per=12&years=25', '=-PMT((1+6%/2)^(2/12)-1,12*25,100000)'],
  ['kind=loan&solve=balance&principal=900&rate=6&payment=50&paid=4', '=-FV(6%/12,4,-50,900)'],
  ['principal=100&rate=5&n=1&years=3&after1=1&after1-rate=2&after1-add=-10', '=FV(2%/1,2,0,-(FV(5%/1,1,0,-100)-10))'],
  ['solve=principal&amount=100&rate=5&years=3&after1=1&after1-rate=2', undefined],
])('%s is %s', (query, formula) => expect(spreadsheetFormula(problemAt(query), solve(problemAt(query)))).toBe(formula));

// A spreadsheet's functions in binary arithmetic, written apart from the site's.
const FV = (i, n, payment, start, type = 0) =>
  -(start * (1 + i) ** n + (payment * (1 + i * type) * ((1 + i) ** n - 1)) / i);
function root(miss, low, high) {
  for (let round = 0; round < 200; round++) {
    const middle = (low + high) / 2;
    if (miss(middle) > 0 === miss(low) > 0) low = middle;
    else high = middle;
  }
  return low;
}
const SHEET = {
  FV,
  PV: (i, n, payment, end = 0, type) => root((start) => FV(i, n, payment, start, type) - end, -1e9, 1e9),
  PMT: (i, n, start, end = 0, type) => root((payment) => FV(i, n, payment, start, type) - end, -1e9, 1e9),
  NPER: (i, payment, start, end = 0, type) => root((n) => FV(i, n, payment, start, type) - end, 0, 2000),
  RATE: (n, payment, start, end, type) => root((i) => FV(i, n, payment, start, type) - end, 1e-7, 1),
  RRI: (n, start, end) => (end / start) ** (1 / n) - 1,
  EFFECT: (rate, n) => (1 + rate / n) ** n - 1,
  ROUND: (value, places) => Number(value.toFixed(places)),
  MOD: (value, by) => value % by,
  ...{ MAX: Math.max, MIN: Math.min, ROUNDUP: Math.ceil, INT: Math.floor, ABS: Math.abs, EXP: Math.exp, LN: Math.log },
};

test('every reference problem’s formula comes to its answer', () => {
  const worked = REFERENCE_PROBLEMS.flatMap(({ given, exact }) => {
    const problem = requireProblem(given);
    const formula = spreadsheetFormula(problem, solve(problem));
    const script = formula
      ?.slice(1)
      .replace(/([\d.]+)%/g, '($1/100)')
      .replaceAll('^', '**')
      .replaceAll('--', '- -');
    const scale = ['rate', 'ear', 'apr'].includes(problem.unknown) ? 100 : 1;
    // No formula rounds as a ledger does. kinds/more-problems.test.ts checks how near those come.
    return script && problem.unknown !== 'saved'
      ? [{ formula, gap: Math.abs(runInNewContext(script, SHEET) * scale - exact) }]
      : [];
  });
  expect(worked.length).toBeGreaterThan(30);
  expect(worked.filter(({ gap }) => !(gap < 1e-4))).toEqual([]);
});

test('a schedule’s CSV holds bare numbers', () => {
  const { stages } = solve(problemAt('principal=1000&rate=-10&n=1&years=2'));
  expect([...scheduleCsvLines(scheduleByYear(stages, 'formula'), 'Year', compound)].join('')).toBe(
    'Year,Opening balance,Deposits,Interest,Closing balance\r\n1,1000.00,0.00,-100.00,900.00\r\n2,900.00,0.00,-90.00,810.00\r\n',
  );
});
