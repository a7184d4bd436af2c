import { expect, test } from 'vitest';
import { Decimal, roundTo } from '../../calc/decimal';
import { evaluate, spellOut } from '../../text/evaluate';
import { everyPart } from '../../text/expression';
import { parseQuery } from '../../text/query';
import { requireProblem } from '../link/read-link';
import { inLetters } from './letters';
import { planFor } from './plan';
import { shrunkAt } from './shrinking';
import { explain } from './solution';

const solved = (query) => explain(planFor(requireProblem(parseQuery(query))));
const tight = (text) => text.replaceAll(' ', '');

test('the formula shrinks by one part at each step', () => {
  const solution = solved('principal=1000&rate=6&years=2');
  const lines = solution.steps.map((step) => {
    const { line, operands } = shrunkAt(step, solution);
    const write = (part) => tight(spellOut(part, (name) => operands[name]));
    return [write(line), write(everyPart(line).find(({ isLit }) => isLit))];
  });
  expect(lines).toEqual([
    ['1,000×(1+6%÷12)^(12×2)', '6%'],
    ['1,000×(1+0.06÷12)^(12×2)', '0.06÷12'],
    ['1,000×(1+0.005)^(12×2)', '12×2'],
    ['1,000×(1+0.005)^24', '1+0.005'],
    ['1,000×1.005^24', '1.005^24'],
    ['1,000×1.127160', '1,000×1.127160'],
    ['1,127.16−1,000', '1,127.16−1,000'],
  ]);
});

test.each([
  ['principal=5000&rate=4&years=3', 'amount', '5636.36'],
  ['principal=500&deposit=100&rate=5&years=10', 'amount', '16351.73'],
  ['solve=principal&amount=20000&rate=5&years=6', 'principal', '14825.60'],
  ['solve=years&principal=1000&amount=2000&rate=6', 'periods', '138.98'],
  ['kind=loan&principal=100000&rate=6&n=2&per=12&years=25', 'payment', '639.81'],
  ['kind=loan&principal=100000&rate=6&years=25', 'payment', '644.30'],
])('every line on the way to %s keys in to the answer', (query, id, answer) => {
  const solution = solved(query);
  const lines = solution.steps.map((step) => shrunkAt(step, solution)).filter(({ goal }) => goal.id === id);
  expect(lines.length).toBeGreaterThan(3);
  for (const { line, operands } of lines) {
    const keyed = Object.entries(operands).map(([name, text]) => [name, new Decimal(text.replaceAll(',', ''))]);
    expect(roundTo(evaluate(line, Object.fromEntries(keyed)), 2).toFixed(2)).toBe(answer);
  }
});

test.each([
  ['principal=5000&rate=4&months=18', 'P(1+r÷n)^(nt)'],
  ['principal=5000&rate=4&n=continuous&years=3', 'Pe^(rt)'],
  ['principal=5000&apy=4&years=3', 'P(1+APY)^t'],
  ['solve=years&principal=1000&amount=2000&rate=6', 'ln(A÷P)÷(nln(1+r÷n))'],
  ['principal=5000&rate=4&years=3&after1=1&after1-rate=2', undefined],
  ['solve=difference&principal=5000&rate=4&years=3&rate2=5', undefined],
])('%s in letters is %s', (query, letters) => {
  const { overview, steps } = solved(query);
  const line = inLetters(overview, steps);
  expect(line && tight(spellOut(line)).replaceAll('×', '')).toBe(letters);
});
