import { describe, expect, test } from 'vitest';
import { roundTo } from '../../calc/decimal';
import { scheduleByPeriod, scheduleByYear } from '../../calc/schedule';
import { REFERENCE_PROBLEMS } from '../../testing/reference';

import { problemAt } from '../../testing/questions';
import { solve } from '../kinds/kind';
import { requireProblem } from '../link/read-link';

describe('a schedule', () => {
  const table = (query, bookkeeping) =>
    scheduleByYear(solve(problemAt(query)).stages, bookkeeping).map(({ ends, deposits, interest, closing }) =>
      [ends, deposits, interest, closing].map((value) => roundTo(value, 2).toNumber()),
    );

  test.each([
    [
      'kind=simple&principal=100&rate=10&months=30',
      'ledger',
      [
        [1, 0, 10, 110],
        [2, 0, 10, 120],
        [2.5, 0, 5, 125],
      ],
    ],
    [
      'principal=100&rate=10&n=1&months=18&part=simple',
      'formula',
      [
        [1, 0, 10, 110],
        [1.5, 0, 5.5, 115.5],
      ],
    ],
    [
      'kind=loan&principal=1000&rate=10&n=1&years=2',
      'ledger',
      [
        [1, -576.19, 100, 523.81],
        [2, -576.19, 52.38, 0],
      ],
    ],
    [
      'kind=loan&solve=years&principal=1000&rate=10&n=1&payment=600',
      'ledger',
      [
        [1, -600, 100, 500],
        [2, -550, 50, 0],
      ],
    ],
    [
      'kind=payout&principal=2100&rate=10&n=1&years=2&timing=start',
      'ledger',
      [
        [1, -1100, 100, 1100],
        [2, -1100, 0, 0],
      ],
    ],
    [
      'principal=100&rate=10&n=1&years=2&after1=1&after1-add=-10&after1-rate=20',
      'formula',
      [
        [1, -10, 10, 100],
        [2, 0, 20, 120],
      ],
    ],
    ['principal=100&rate=10&n=1&years=1&after1=1&after1-add=5', 'ledger', [[1, 5, 10, 115]]],
  ])('for %s as a %s', (query, bookkeeping, rows) => expect(table(query, bookkeeping)).toEqual(rows));

  test.each(REFERENCE_PROBLEMS.filter(({ given }) => !given.solve && !given.kind))(
    'ends at the amount for $given',
    ({ given, exact }) => {
      const rows = scheduleByPeriod(solve(requireProblem(given)).stages, 'formula');
      expect(roundTo(rows.at(-1).closing, 6).toFixed(6)).toBe(exact);
    },
  );
});
