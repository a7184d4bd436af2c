import { describe, expect, test } from 'vitest';
import { attempt, NoAnswer } from '../../calc/limits';
import { SKILLS } from '../../course/practice/all-skills';
import { drawProblem } from '../../course/practice/draw';
import { seededRandom } from '../../course/practice/seeded-random';
import { solve } from '../../problem/kinds/kind';
import { readExample } from '../../problem/link/example';
import { storyIn } from '../../problem/link/story';
import { ownExample } from '../../problem/link/own-example';
import { requireProblem } from '../../problem/link/read-link';
import { linkToProblem } from '../../problem/link/write-link';
import cases from '../../testing/questions.json';
import { everyProblem, workable } from '../../testing/shapes';
import { DOLLARS } from '../../text/currency';
import { readQuestion } from './read-question';

const answerOf = (link) => solve(requireProblem(link)).answer.toFixed(6);

/** Why a story does not read back as its problem, if it does not. */
function misreading(story, problem) {
  const { state, link, doubt, message } = readQuestion(story);
  const isSame =
    state === 'whole' && link.solve === problem.unknown && answerOf(link) === solve(problem).answer.toFixed(6);
  return isSame ? [] : `${story} ⇒ ${state} ${JSON.stringify(doubt ?? message ?? link)}`;
}

describe('questions in the styles of several countries’ books', () => {
  test.each(cases.questions)('$text', ({ text, given, exact }) => {
    const { state, link, currency } = readQuestion(text);
    expect(state).toBe('whole');
    expect([link.kind, link.places, currency]).toEqual([
      given.kind ?? 'compound',
      given.places,
      given.currency ?? (text.includes('$') ? 'USD' : undefined),
    ]);
    expect(answerOf(link)).toBe(exact);
  });

  test.each(cases.asks)('$text is not taken as read', ({ text }) => expect(readQuestion(text).state).not.toBe('whole'));
});

describe('wordings that are easily misread', () => {
  // Each figure is from the formula in the comment, keyed into a calculator.
  test.each([
    // 10000 × 1.05^0.5 × 1.031^1.5
    [
      '£10,000 is saved for 2 years at 5% AER for the first 6 months and then 3.1% AER. Find the amount.',
      '10727.107861',
    ],
    // 5618 / 1.06^2
    ['A town has 5,618 people and grows by 6% a year. What was its population two years ago?', '5000.000000'],
    // 1081.50 / (1.03 × 1.05)
    [
      'A ring rose by 3% in the first year and 5% in the second year, to £1081.50. Find its value at the start.',
      '1000.000000',
    ],
    // 100 × (1.1^3 − 1) / 0.1
    [
      'She invests $100 once a year into a growth fund at 10% compounded annually. Find its value after 3 years.',
      '331.000000',
    ],
    // 420 / (1.1^2 − 1)
    ['The compound interest on a sum for 2 years at 10% a year is Rs 420. Find the sum.', '2000.000000'],
    // 800 × 0.05 × 3
    ['The simple interest on Rs 800 at 5 p.c.p.a. for 3 years is:', '120.000000'],
    // 1120 / (1 + 0.06 × 2)
    ['The principal plus interest is $1,120 after 2 years at 6% simple interest. Find the principal.', '1000.000000'],
    // 90000 × 0.9^3
    [
      'A truck worth R90 000 decreases at a reducing-balance rate of 10% p.a. Find its value after 3 years.',
      '65610.000000',
    ],
    // 1010 × 0.01 / (1 − 1.01^−1)
    ['You want to buy a $1,010 bike at 12% over 1 month. What will the monthly payments be?', '1020.100000'],
    // 2010 × 0.01 / (1.01^2 − 1)
    ['To avoid debt, Mia makes monthly deposits at 12% to have $2,010 in 2 months. Find each deposit.', '1000.000000'],
    // (242 / 200)^(1/2) − 1
    ['At what rate, compound interest, will £200 become £242 in 2 years time?', '10.000000'],
    // 200 × 1.1^2 − 200
    ['A vase costs £200 and appreciates by 10% a year. By how much has it appreciated after 2 years?', '42.000000'],
    // 420 / (1.1^2 − 1)
    ['On what sum will the compound interest for 2 years at 10% per annum amount to Rs 420?', '2000.000000'],
    // 500 × 1.1 × 1.2
    [
      'Find the amount of Rs 500 in 2 years, compounded yearly, if the rates for successive years are 10% and 20%.',
      '660.000000',
    ],
    // 100 × 1.1^2 × 1.2
    [
      'I save £100. For the first 2 years I get 10% compound interest. For the next year I get 20%. Find the balance.',
      '145.200000',
    ],
    // 200 × 0.9^2
    ['A bike costs £200 and depreciates by 10% a year. How much has it depreciated to after 2 years?', '162.000000'],
    // (100 × 1.1^2 − 21) × 1.1
    [
      'I invest $100 at 10% compounded yearly. Two years later I withdraw $21. What is the balance after 3 years?',
      '110.000000',
    ],
    // 900 + 12 × 360 − 4500
    [
      'A desk costs R4500 cash, or on hire purchase a deposit of R900 and 12 monthly instalments of R360. How much more than the cash price is that?',
      '720.000000',
    ],
  ])('%s', (text, exact) => {
    const { state, link } = readQuestion(text);
    expect([state, answerOf(link)]).toEqual(['whole', exact]);
  });

  test.each([
    'Yeast grows by 20% every hour from 500 cells. After how many whole hours are there 2000?',
    '$900 is invested at 3% compounded monthly for 5 years, and 20% tax is paid. Find the amount.',
    'A press costs $9,000, with a scrap value of $1,000 after 8 years. What must be saved each year at 5% to replace it?',
    '$900 is invested at 3% for 5 years. Find the amount.',
    '$900 is invested at 3% compounded yearly for 5 years. She then spends half. How much is left?',
    'I invest $100 at 10% compounded yearly. Two years later I withdraw $21. What is the balance 3 years later?',
    '$700 is saved at 4% that compounds quartrly. Find the balance after 3 years.',
    'A town of 40,000 people grows by 2% a year. How many people will be added in 5 years?',
    '$800 earns 5% compounded yearly for 4 years. What is the balance? How much more is that than simple interest?',
  ])('%s is not taken as read', (text) => expect(readQuestion(text).state).not.toBe('whole'));
});

describe('what the learner settles', () => {
  test('a part, and then how the interest works', () => {
    const text = '£200 is saved at 10% for 2 years. (a) Find the amount. (b) Find the interest.';
    const reading = (doubts) => readQuestion(text, { doubts, roles: {} });
    expect(reading({}).doubt.options).toEqual(['Part a', 'Part b']);
    expect(reading({ part: 'Part b' }).link.n).toBeUndefined();
    expect(answerOf(reading({ part: 'Part b', kind: 'Compounded yearly' }).link)).toBe('42.000000');
    expect(answerOf(reading({ part: 'Part a', kind: 'Simple interest' }).link)).toBe('240.000000');
  });

  test('nothing, where only one of two asks can be solved', () => {
    const text = '£200 is saved at 10% compounded yearly for 2 years. Find the amount. Find the rate.';
    expect(readQuestion(text)).toMatchObject({ state: 'whole', link: { solve: 'amount' } });
  });

  test('one figure, and the rest are kept', () => {
    const text = '£200 is invested and grows to £242 in 2 years, compounded yearly. Find the rate.';
    expect(readQuestion(text, { doubts: {}, roles: { 30: 'interest' } }).link).toMatchObject({
      principal: '200',
      interest: '242',
      years: '2',
    });
  });

  test('a figure that is not needed', () => {
    const text = 'Of her 7 cousins, one saves £200 at 10% compound interest for 2 years. Find the amount.';
    expect(readQuestion(text).message).toContain('“7”');
    expect(answerOf(readQuestion(text, { doubts: {}, roles: { 7: 'unneeded' } }).link)).toBe('242.000000');
  });
});

test.each([
  ['What is the capital of Peru?', 'No figures'],
  ['<b>$200</b> at 10% compounded yearly for 2 years. Find the amount.', 'markup'],
  ['$5 '.repeat(334), '1,000 characters'],
])('text that is no question gets a plain message: %#', (text, words) =>
  expect(readQuestion(text)).toMatchObject({ state: 'none', message: expect.stringContaining(words) }),
);

describe('the site’s own stories read back as their problems', () => {
  test('the plain story of every shape', () => {
    const faults = everyProblem().flatMap((shape) => {
      const problem = workable(shape);
      if (attempt(() => solve(problem)) instanceof NoAnswer) return [];
      const example = ownExample(linkToProblem(problem));
      return misreading(storyIn(DOLLARS, example, readExample(example)), problem);
    });
    expect(faults, faults.join('\n')).toEqual([]);
  });

  const withOneAnswer = SKILLS.filter(({ offersOptions, method }) => !offersOptions && method.unknown !== 'variables');
  test.each(withOneAnswer)('draws of $slug', (skill) => {
    const random = seededRandom('read back');
    const faults = Array.from({ length: 30 }, (_, draw) => drawProblem(skill, random, draw % 3).question).flatMap(
      ({ prompt, solution }) => misreading(prompt, solution.plan.problem),
    );
    expect(faults, faults.join('\n')).toEqual([]);
  });
});
