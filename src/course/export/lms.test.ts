import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { PUBLISHED } from '../../testing/published-work';
import { skillNamed, SKILLS } from '../practice/all-skills';
import { poseProblem } from '../practice/pose';
import { sheetProblems } from '../practice/worksheet';
import { embedSnippet } from './embed-snippet';
import { moodleXml } from './moodle';
import { MOST_PLACES, qtiZip } from './qti';
import { quizItems } from './quiz';

const toQuiz = (title, ...rest) => ({ title, items: [...quizItems(...rest)] });

const AWKWARD_TITLE = 'Q&A <b>"1/2"</b> ]]> \u0007😀';
const parse = (xml) => new DOMParser({ onError: onWarningStopParsing }).parseFromString(xml, 'text/xml');
const all = (node, name) => [...node.getElementsByTagName(name)];
const textOf = (node, name) => all(node, name)[0].textContent;

const assigned = ({ skill, question }) => ({ question, skillTitle: skill.title, story: () => question.prompt });
const problem = (slug, texts) => assigned({ skill: skillNamed(slug), ...poseProblem(skillNamed(slug), texts) });
const known = toQuiz(AWKWARD_TITLE, [
  problem('future-value', { principal: '5000', rate: '4', years: '3' }),
  problem('compare-offers', { rate: '5', rate2: '6' }),
  problem('loan-payment', { principal: '28500', rate: '3.99', years: '5' }),
  problem('balance-owed', { principal: '23000', rate: '6.25', years: '3', paid: '18' }),
]);
const sheet = [...sheetProblems({ skills: SKILLS, count: 22, seed: 'export' }, 'A', PUBLISHED)];
const sheetAnswers = sheet
  .filter(({ skill }) => !skill.offersOptions)
  .map(({ question }) => Number(rightAnswer(question).replace(/[^\d.]/g, '')));

describe('Moodle XML', () => {
  const questionsIn = (quiz) =>
    all(parse(moodleXml(quiz)), 'question').filter((node) => node.getAttribute('type') === 'numerical');

  /** The first answer within its absolute, inclusive tolerance wins. */
  function grade(question, response) {
    const match = all(question, 'answer').find((answer) => {
      const text = textOf(answer, 'text');
      return text === '*' || Math.abs(Number(text) - response) <= Number(textOf(answer, 'tolerance')) + 1e-9;
    });
    return [Number(match.getAttribute('fraction')), textOf(match, 'feedback')];
  }

  test.each([
    [0, 5636.36, 100, /Correct/],
    [0, 5636.3594, 100, /Correct/],
    [0, 5636.37, 0, /No common slip/],
    [0, 5634.13, 0, /compounded quarterly/],
    [0, 5600, 0, /simple interest/],
    [1, 524.74, 100, /Correct/],
    [1, 524.75, 100, /rounded up/],
    [1, 475, 0, /left out the interest/],
    [2, 12037.27, 100, /Correct/],
    [2, 12037.33, 100, /Correct/],
    [2, 12037.4, 0, /No common slip/],
  ])('question %i marks %d at %i', (index, response, fraction, feedback) => {
    expect(grade(questionsIn(known)[index], response)).toEqual([fraction, expect.stringMatching(feedback)]);
  });

  test('every skill’s answer gets full marks, and one a little lower gets none', () => {
    const grades = questionsIn(toQuiz('All', sheet.map(assigned))).map((question, index) =>
      [0, -0.02].map((off) => grade(question, sheetAnswers[index] + off)[0]),
    );
    expect(grades).toEqual(sheetAnswers.map(() => [100, 0]));
  });

  test('the title stays text', () => {
    expect(textOf(parse(moodleXml(known)), 'category')).toBe('$course$/top/Q&A ＜b＞"1∕2"＜∕b＞ ]]＞ 😀');
  });

  test('money may be typed with its sign, and a rate has none', () => {
    const quiz = toQuiz('Units', [
      problem('future-value', { principal: '1', rate: '4', years: '3' }),
      problem('effective-rate', { rate: '4' }),
    ]);
    expect(questionsIn(quiz).map((node) => all(node, 'unit_name')[0]?.textContent)).toEqual(['$', undefined]);
  });
});

describe('QTI for Canvas', () => {
  function open(quiz) {
    const files = unzipSync(qtiZip(quiz, 'quiz1'));
    const resources = all(parse(strFromU8(files['imsmanifest.xml'])), 'resource');
    const [assessment, meta] = resources.map((resource) =>
      parse(strFromU8(files[all(resource, 'file')[0].getAttribute('href')])),
    );
    expect(resources[0].getAttribute('type')).toBe('imsqti_xmlv1p2');
    return { assessment, meta, items: all(assessment, 'item') };
  }

  /** Canvas gives full marks to any numeric condition that matches, whatever score it sets. */
  const isRight = (item, response) =>
    all(item, 'respcondition').some(
      (rule) =>
        all(rule, 'vargte').length > 0 &&
        Number(textOf(rule, 'vargte')) <= response &&
        response <= Number(textOf(rule, 'varlte')),
    );

  test.each([
    [0, 5636.36, true],
    [0, 5636.35, false],
    [0, 5600, false],
    [1, 524.75, true],
    [1, 524.76, false],
    [2, 12037.27, true],
    [2, 12037.33, true],
    [2, 12037.4, false],
  ])('question %i marks %d as %s', (index, response, expected) =>
    expect(isRight(open(known).items[index], response)).toBe(expected),
  );

  test('every skill’s answer is right, and one a little lower is not', () => {
    const grades = open(toQuiz('All', sheet.map(assigned))).items.map((item, index) =>
      [0, -0.02].map((off) => isRight(item, sheetAnswers[index] + off)),
    );
    expect(grades).toEqual(sheetAnswers.map(() => [true, false]));
  });

  test('no answer needs more than four places', () => {
    const asked = problem('identify-variables', { principal: '1', rate: '4', years: '3', ask: 'periodic-rate' });
    const [item] = open(toQuiz('Places', [asked], undefined, MOST_PLACES)).items;
    expect(isRight(item, 0.0033)).toBe(true);
    expect(textOf(item, 'presentation')).toMatch(/r\/n, to 4 decimal places/);
  });

  test('advice is in the general feedback, and the title stays text', () => {
    const { assessment, meta, items } = open(known);
    expect(textOf(items[0], 'itemfeedback')).toContain('If you got $5,600.00: You worked with simple interest');
    expect(all(assessment, 'assessment')[0].getAttribute('title')).toBe('Q&A <b>"1/2"</b> ]]> 😀');
    expect(textOf(meta, 'points_possible')).toBe('3');
  });
});

test('an iframe snippet keeps its address and title as text', () => {
  const iframe = parse(embedSnippet('/embed/?a=1&b="><p>', '"<T>"')).documentElement;
  expect([iframe.getAttribute('src'), iframe.getAttribute('title'), iframe.childNodes.length]).toEqual([
    '/embed/?a=1&b="><p>',
    '"<T>"',
    0,
  ]);
});
