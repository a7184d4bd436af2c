import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { attempt, NoAnswer } from '../../calc/limits';
import { requireProblem } from '../../problem/link/read-link';
import { planFor } from '../../problem/solution/plan';
import { explain } from '../../problem/solution/solution';
import { IS_FULL_RUN } from '../../testing/draws';
import { everyProblem, shapesOf, workable } from '../../testing/shapes';
import { parseQuery } from '../../text/query';
import { StepPicture } from './StepPicture';

const draw = (solution, id, asked) => renderToString(h(StepPicture, { solution, id, asked }));
const wordsIn = (html) => `${/aria-label="(.*?)"/.exec(html)?.[1]} ${html.replace(/<.*?>/g, ' ')}`;

const SAVER = 'principal=5000&rate=4&years=3';
const LOAN = 'kind=loan&principal=18500&rate=7.9&years=5';

// Each figure was worked by hand, from the formula beside it.
test.each([
  [SAVER, 'periodFactor', '$16.67'], // 5000 × 0.04/12
  [SAVER, 'growthFactor', 'month 36: $18.73'], // 16.667 × (1 + 0.04/12)^35
  [SAVER, 'interest', '$600.00 of simple interest and $36.36 of interest on interest'],
  ['principal=1000&rate=10&n=continuous&years=2', 'growthFactor', 'year 2: $116.23'], // 1000(e^0.2 − e^0.1)
  ['principal=1000&apy=10&years=3', 'growthFactor', 'year 3: $121.00'],
  ['kind=depreciation&principal=18000&rate=15&n=1&years=4', 'growthFactor', 'year 4 loses $1,658.14'], // 2700 × 0.85³
  ['solve=ear&rate=24&n=12', 'ear', 'Yearly: $24.00. Monthly: $26.82.'],
  ['principal=0&deposit=100&rate=8&n=1&years=8', 'depositFactor', '× 1.714'], // 1.08⁷
  ['principal=0&deposit=100&rate=8&n=1&years=8&timing=start', 'depositFactor', '× 1.851'], // 1.08⁸
  ['kind=loan&principal=1000&rate=12&years=1', 'payment', '11.255 payments'], // (1 − 1.01⁻¹²)/0.01
  ['kind=simple&principal=1200&rate=5&years=3', 'interest', '$60.00 added in each year'],
  [`${LOAN}&solve=interest-part&nth=1`, 'interest-part', 'payment 1: $121.79'], // 18500 × 0.079/12
])('%s: the picture of %s says “%s”', (query, id, words) => {
  expect(wordsIn(draw(explain(planFor(requireProblem(parseQuery(query)))), id))).toContain(words);
});

test('a sum that is still to be found is not put on an earlier picture', () => {
  const solution = explain(planFor(requireProblem(parseQuery('solve=principal&amount=9000&rate=6&years=3'))));
  expect(wordsIn(draw(solution, 'periodFactor'))).toContain('One month adds $0.50 to a sample $100.');
});

test('every shape of problem draws, and no picture prints the figure of a step that is asked', () => {
  const shapes = everyProblem().flatMap((problem, at) =>
    shapesOf(problem).filter((_, index) => index === 0 || (index + at) % (IS_FULL_RUN ? 7 : 61) === 0),
  );
  const drawn = new Set();
  const faults = shapes.flatMap((shape) => {
    const solution = attempt(() => explain(planFor(workable(shape))));
    if (solution instanceof NoAnswer) return [];
    return solution.steps.flatMap(({ id, rule, figure, shown }, index) => {
      const html = draw(
        solution,
        id,
        solution.steps.slice(index).map((step) => step.id),
      );
      if (html) drawn.add(rule.picture);
      const where = `${shape.kind.id} for the ${shape.unknown}, at ${id}`;
      if (/NaN|undefined|Infinity/.test(html)) return `${where}: ${html}`;
      // A round figure may be a given too.
      const isOwn =
        /\.\d*[1-9]\d/.test(figure.text) &&
        !solution.steps.slice(0, index).some((step) => step.value.eq(solution.steps[index].value));
      return isOwn && wordsIn(html).includes(shown) ? `${where} prints ${shown}` : [];
    });
  });
  expect(faults.slice(0, 8)).toEqual([]);
  expect(drawn.size).toBe(22);
});
