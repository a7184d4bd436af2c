import { expect, test } from 'vitest';
import { attempt, NoAnswer } from '../../calc/limits';
import { spreadsheetFormula } from '../../course/export/spreadsheet';
import { at } from '../../testing/questions';
import { everyProblem, workable } from '../../testing/shapes';
import { readAnswer } from '../../text/read-answer';
import { ask } from './ask';
import { mark } from './mark';

const SAVER = 'principal=5120&rate=5&n=1&years=2';

test.each([
  ...['sh. 5644.80', 'Shs 5,644.80', 'Kshs 5, 644.80', 'UShs 5644.80/=', '5644.8 tonnes', '5644.80 people'].map(
    (typed) => [SAVER, typed],
  ),
  ...['5120 × 1.05ˆ2', '5, 120(1.05)^2', 'A ~ 5644.80', '∼5644.80', '5120(1.05)^2 ~ 5644.80', '5644.80~'].map(
    (typed) => [SAVER, typed],
  ),
  ['principal=100000&rate=10&n=1&years=1', 'Kshs 110, 000'],
  ...['5.5%/a', '5.5% per annum', '5.5 %/yr'].map((typed) => [
    'solve=rate&principal=1000&amount=1055&n=1&years=1',
    typed,
  ]),
  // 61.54 payments of 200 clear 11,400 at 6.5% in fortnights, and 3.52 of 300 clear 1,000 at 2.4% in years.
  ['kind=loan&solve=years&principal=11400&payment=200&rate=6.5&per=26', '62 payments'],
  ['kind=loan&solve=years&principal=11400&payment=200&rate=6.5&per=26', '62 instalments'],
  ['kind=payout&solve=years&principal=1000&payment=300&rate=2.4&per=1', '4 withdrawals'],
])('for %s, “%s” is read and is right', (query, typed) => expect(mark(at(query), typed).verdict).toBe('correct'));

test.each(['5644.80 thousand', '5644.80 cents', '5644, 80', '5644.80 squared'])('“%s” is not read in part', (typed) =>
  expect(mark(at(SAVER), typed).verdict).toBe('unreadable'),
);

// The IPMT, PPMT and cumulative figures at the end of a period are those in Excel's help pages.
test.each([
  ['=IPMT(0.1/12,1,36,8000)', '-66.67'],
  ['=IPMT(0.1,3,3,8000)', '-292.45'],
  ['=PPMT(0.1/12,1,24,2000)', '-75.62'],
  ['=CUMIPMT(0.09/12,360,125000,13,24,0)', '-11135.23'],
  ['=CUMPRINC(0.09/12,360,125000,13,24,0)', '-934.11'],
  // 1,100 is paid at once on 2,100, and the 1,000 left costs 100.
  ['=IPMT(10%,2,2,2100,0,TRUE)', '-100.00'],
  ['=FV(10%,2,-100,0,TRUE)', '231.00'],
  ['=1000*POWER(1+10%,2)', '1210.00'],
  ['=LOG(8,2)', '3.00'],
  ['log(1.21, 1.1)', '2.00'],
  ['log(10,000)', '4.00'],
  ['log(1,21)/log(1,1)', '2.00'],
  ['=ROUND(1234.567,-1)+INT(2.7)+MOD(7.5,2)', '1233.50'],
  ['=RATE(36,-400,30000,-18000)*12*10000', '329.69'],
])('%s comes to %s', (typed, value) => expect(readAnswer(typed, 'number').value.toFixed(2)).toBe(value));

test('every formula that the calculator gives is right as an answer', () => {
  const outcomes = everyProblem().flatMap((problem) => {
    const question = attempt(() => ask(workable(problem)));
    if (question instanceof NoAnswer) return [];
    const { plan } = question.solution;
    const formula = spreadsheetFormula(plan.problem, plan.calculated);
    return formula ? { formula, ...mark(question, formula) } : [];
  });
  expect(outcomes.length).toBeGreaterThan(100);
  expect(
    outcomes.filter(({ verdict }) => verdict !== 'correct').map(({ formula, message }) => `${formula} ${message}`),
  ).toEqual([]);
});
