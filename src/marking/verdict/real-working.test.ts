import { expect, test } from 'vitest';
import { requireProblem } from '../../problem/link/read-link';
import { at, idsOf, pose } from '../../testing/questions';
import cases from '../../testing/real-working.json';
import { ask } from './ask';
import { mark } from './mark';
import { slipsMade } from './marking';

const questionOf = (given) => ask(requireProblem(given));
// The cases name the given or the step where these start, and the site the step where they show.
const STEPS_AS_LABELLED = { 'wrong-timing': 'timing', 'one-left-out': 'periodFactor' };
const marked = (query, lines, typed = '') => mark(at(query), typed, lines.replaceAll('|', '\n'));

test.each(cases.answers)('$typed is traced to its step: $why', ({ given, typed, steps }) => {
  const [
    {
      mistake,
      steps: [step],
    },
  ] = mark(questionOf(given), typed).mistakes;
  expect(steps).toContain(STEPS_AS_LABELLED[mistake.id] ?? step);
});

test.each(cases.workings)('$lines first goes wrong at $firstWrong', ({ given, lines, firstWrong }) => {
  const { verdict, firstWrongLine } = mark(questionOf(given), '', lines.join('\n'));
  expect([firstWrongLine ?? null, verdict === 'wrong' && firstWrong === null]).toEqual([firstWrong, false]);
});

const SAVER = 'principal=4300&rate=5&n=1&years=7';
const LOAN = 'kind=loan&principal=9000&rate=6&years=3';
const RATE = 'solve=rate&principal=4000&amount=5200&n=1&years=6';

test.each([
  [
    LOAN,
    'M = 45/(1 - 0.83564)|M = 45/1.6436|M = 27.38',
    2,
    '1 − 0.83564 is 0.16436, not 1.6436. The point is in the wrong place.',
  ],
  [
    'kind=loan&principal=9000&rate=6&years=1',
    'M = 45/(1 - 0.94191)|M = 45/0.5809|M = 77.47',
    2,
    '1 − 0.94191 is 0.05809, not 0.5809. A zero was lost.',
  ],
  [SAVER, 'N=7 I/Y=5 PV=-3400|FV = 4784.14', 1, 'PV is the sum at the start, so it should be 4,300, not 3,400.'],
  [LOAN, '3 N|0.5 I/Y|9000 PV|PMT = -3030.05', 1, 'N is the number of periods, so it should be 36, not 3.'],
])('for %s, %s has the figure that is off pointed out', (query, lines, line, says) => {
  const { firstWrongLine, mistakes } = marked(query, lines);
  expect([firstWrongLine, mistakes[0].says]).toEqual([line, says]);
});

test.each([
  [RATE, '1.3 = (1+r)^6|1 + r = 1.3^6|r = 3.8268', 2, 'power-for-root'],
  ['solve=years&principal=400&amount=900&rate=7&n=1', '2.25 = 1.07^t|t = 2.25/1.07 = 2.10', 2, 'no-logarithm'],
  [RATE, '5200 = 4000 r^6|r = 1.3^(1/6)|r = 104.47%', undefined, 'one-not-subtracted'],
  ['principal=4300&rate=50&n=1&years=3', 'A = 4300(0.5)^3|A = 537.50', 1, 'one-left-out'],
])('for %s, the slip in %s is named', (query, lines, line, id) => {
  const marking = marked(query, lines);
  expect([line && marking.firstWrongLine, idsOf(marking)]).toEqual([line, expect.arrayContaining([id])]);
});

test('of two rounded figures, the one that costs more is blamed, whichever comes first', () => {
  const query = 'principal=50000&rate=4&years=3';
  expect(marked(query, '0.04/12 = 0.003333|1.003333^36 = 1.13|50000 x 1.13 = 56500').firstWrongLine).toBe(2);
  expect(marked(query, '0.04/12 = 0.003|1.003^36 = 1.1139|50000 x 1.1139 = 55695').firstWrongLine).toBe(1);
});

test('with a right answer, a false line is only noted, and no slip is remembered', () => {
  const marking = marked(SAVER, '7 x 1 = 9|A = 4300(1.05)^7 = 6050.53');
  expect([marking.verdict, marking.lines[0].status, slipsMade(marking)]).toEqual(['correct', 'mistyped', []]);
});

test('true arithmetic that leads nowhere is neither blamed nor praised', () =>
  expect(marked(SAVER, '17 x 23 = 391|A = 4300(1.05)^7 = 6050.53').lines[0].status).toBe('unsure'));

test('working with no answer yet is not too low, and working that was not read is not nearly right', () => {
  expect(marked(SAVER, 'P = 4300|1.05^7 = 1.4071')).toMatchObject({ heading: 'Right so far.', mistakes: [] });
  expect(marked(SAVER, 'no idea|help please').verdict).toBe('unreadable');
});

test('a learner’s words come back as they were written', () =>
  expect(
    marked(SAVER, 'I did 4300 x 1.05^7 and I got 6050.53')
      .lines[0].parts.filter((part) => typeof part === 'string')
      .map((words) => words.trim()),
  ).toEqual(['I did', 'and I got']));

test('a wrong value for one letter is explained by the step that was asked', () => {
  const question = pose({
    skill: 'identify-variables',
    ask: 'periods',
    principal: '6000',
    rate: '5',
    n: '4',
    years: '3',
  });
  expect(mark(question, '36').mistakes.map(({ spoiled }) => spoiled.step)).toEqual(['periods']);
});

test.each([
  ['solve=interest&principal=10000&rate=20&years=2&n=1', '20 + 20 + 20×20/100 = 44%|44% of 10000 = 4400 Ans.'],
  ['solve=rate&principal=1000&amount=1331&years=3&n=1', 'm^3 = 1331/1000|m = 1.1|r = 10%'],
  [LOAN, '36 N|0.5 I/Y|9000 PV|CPT PMT = -273.80'],
  ['principal=2000&rate=10&years=2&n=1', '1\t2000\t200\t2200|2   2200   220   2420'],
  [LOAN, '9000 = 32.871016x|x = R273,80|idk if thats it'],
  ['principal=20000&rate=10&years=2&n=1', 'A = 20\\,000(1.1)^2 = 24\\,200'],
])('for %s, every line of %s that has figures is right', (query, lines) => {
  const marking = marked(query, lines);
  const statuses = marking.lines.map(({ status }) => status).filter((status) => status !== 'unread');
  expect([marking.verdict, statuses]).toEqual([
    'correct',
    lines
      .split('|')
      .filter((line) => /\d/.test(line))
      .map(() => 'right'),
  ]);
});

test.each([
  ['principal=900&rate=2.5&years=3&n=1', '102.5% = 1.25|900 x 1.25^3 = 1757.81'],
  ['principal=900&rate=2&years=3&n=1', 'the multiplier is 1.2|900 x 1.2^3 = 1555.20'],
])('for %s, the slip in %s is placed where it starts', (query, lines) =>
  expect(marked(query, lines).firstWrongLine).toBe(1),
);

test('a note between two equations does not hide a slip in rearranging', () =>
  expect(marked(RATE, '5200 = 4000(1+x)^6|-4000 -4000|1200 = (1+x)^6|x = 2.26').firstWrongLine).toBe(3));

test('a wrong figure keeps its cause when the working goes on past it', () =>
  expect(idsOf(marked('principal=5000&rate=4&years=3', 'mine came to 5624.32|0.04/12 = 0.0033333'))).toContain(
    'wrong-frequency',
  ));
