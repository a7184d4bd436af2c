import { expect, test } from 'vitest';
import { seededRandom } from '../../course/practice/seeded-random';
import { draws } from '../../testing/draws';
import { at, idsOf } from '../../testing/questions';
import { writeWorking } from '../../testing/write-working';
import { mark } from './mark';

const DRAWS = draws(150, 1500);

function* drawn(isSpoiled) {
  const random = seededRandom(`written ${isSpoiled}`);
  for (let draw = 0; draw < DRAWS; draw++) {
    const written = writeWorking(random, isSpoiled);
    const question = at(written.query);
    const marking = mark(question, '', written.lines.join('\n'));
    const shown = `${written.query} | ${written.lines.join(' | ')} | ${written.spoiledLine} → ${marking.firstWrongLine} ${marking.verdict} ${idsOf(marking)}`;
    yield { ...written, question, marking, shown };
  }
}

test('right working is never blamed, even before it has reached its answer', () => {
  const faults = [];
  for (const { question, lines, marking, shown } of drawn(false)) {
    const soFar = mark(question, '', lines.slice(0, -1).join('\n'));
    const isSound = [marking, soFar].every((each) =>
      each.lines.every(({ status }) => !/wrong|follows|mistyped/.test(status)),
    );
    // Up to the amount, a question about the interest has the look of a common slip.
    const isSoFarWrong = soFar.verdict === 'wrong' && idsOf(soFar)[0] !== 'amount-for-interest';
    if (marking.verdict !== 'correct' || isSoFarWrong || (!isSound && soFar.verdict !== 'wrong'))
      faults.push(`${shown} (${soFar.verdict} ${idsOf(soFar)})`);
  }
  expect(faults.slice(0, 12)).toEqual([]);
});

test('spoiled working is blamed at its spoiled line or not at all, and keeps the cause that its figure shows', () => {
  const [misplaced, lost] = [[], []];
  let [spoiled, blamed] = [0, 0];
  for (const { question, marking, spoiledLine, figure, shown } of drawn(true)) {
    const alone = mark(question, figure);
    // A slip may be too small to change the answer.
    if (alone.verdict === 'correct') continue;
    spoiled++;
    if (marking.firstWrongLine === spoiledLine) blamed++;
    else if (marking.firstWrongLine !== undefined || marking.verdict === 'correct') misplaced.push(shown);
    if (idsOf(alone).some((id) => !idsOf(marking).includes(id))) lost.push(`${shown} lacks ${idsOf(alone)}`);
  }

  expect([misplaced.slice(0, 12), lost.slice(0, 8)]).toEqual([[], []]);
  expect(blamed / spoiled).toBeGreaterThan(0.9);
});
