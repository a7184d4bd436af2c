import { describe, expect, test } from 'vitest';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { exactAnswer, solutionSteps } from '../../marking/verdict/question';
import { linkToProblem } from '../../problem/link/write-link';
import { plainFormula } from '../../problem/solution/solution';
import released from '../../testing/assignments-v1.json';
import later from '../../testing/assignments-v2.json';
import latest from '../../testing/assignments-v3.json';
import cases from '../../testing/problems.json';
import { PUBLISHED } from '../../testing/published-work';
import { currencyNamed, DOLLARS } from '../../text/currency';
import { parseQuery, toQuery } from '../../text/query';
import { SKILLS } from '../practice/all-skills';
import { drawProblem } from '../practice/draw';
import { seededRandom } from '../practice/seeded-random';
import { readSheetSettings, SHEET_DEFAULTS, sheetProblems } from '../practice/worksheet';
import { stored, versioned } from '../storage/stored';
import { addressOfPicked, readAssignment } from './assignment';
import { assignmentHref, failsCheck, unpackedAddress } from './assignment-link';
import { readDestination, withScheme } from './destination';
import { givesAway } from './gives-away';
import { posePicked, problemsFor } from './problems';
import { checkWords, withPlaceholders } from './read-words';

const LIBRARY = { examples: [], published: PUBLISHED };
const assignmentAt = (query) => readAssignment(parseQuery(query)).assignment;
const storiesOf = (query, name = '') =>
  [...problemsFor(assignmentAt(query), name, LIBRARY)].map(({ story }) => story(DOLLARS));

const TWO = 'p1=principal:5000,rate:4,years:3&p2=kind:simple,solve:interest,principal:900,rate:4,months:9';

describe('an assignment', () => {
  test('poses its worksheet’s problems', () => {
    const query = 'skills=find-rate,compare-offers&count=4&seed=x';
    const { settings } = readSheetSettings({ ...SHEET_DEFAULTS, ...parseQuery(query) }, SKILLS);
    expect(storiesOf(`${query}&version=B`)).toEqual(
      [...sheetProblems(settings, 'B', PUBLISHED)].map(({ question }) => question.prompt),
    );
  });

  test.each([...released.assignments, ...later.assignments])('$query is as released', ({ query, name, stories }) =>
    expect(storiesOf(query, name)).toEqual(stories),
  );

  test.each([TWO, 'count=2'])('%s gives each student their own figures, however the name is typed', (query) => {
    const own = (name) => storiesOf(`${query}&figures=own`, name);
    expect(own(' STUDENT  one')).toEqual(own('Student one'));
    expect(own('Student two')).not.toEqual(own('Student one'));
  });

  test.each(cases.problems)(
    '$given is told with every figure, and its address is the same problem',
    ({ given, exact }) => {
      const { slots } = assignmentAt(toQuery(addressOfPicked([{ problem: given }]))).source;
      const { question, story } = posePicked(slots[0], LIBRARY);
      expect(story(DOLLARS)).toMatch(/^[^{…]*\?$/);
      const again = posePicked({ problem: linkToProblem(question.solution.plan.problem) }, LIBRARY);
      expect([question, again.question].map((each) => exactAnswer(each).toFixed(6))).toEqual([exact, exact]);
    },
  );

  test.each([{}, { skill: 'future-value' }])(
    'a teacher’s words stay as written, around figures in the currency (%#)',
    (kind) => {
      const picked = {
        problem: { ...kind, principal: '900', rate: '4', years: '2' },
        words: 'A $5 cent <b>{principal}</b> for {term} {constructor}',
      };
      expect(posePicked(picked, LIBRARY).story(currencyNamed('GBP'))).toBe(
        'A $5 cent <b>£900</b> for 2 years {constructor}',
      );
    },
  );

  test('figures that a story has typed in are not varied, and units are not doubled', () => {
    const query = 'p1=principal:5000,rate:4,years:3&words1=$5,000 at {rate}%25 for {term} years&figures=own';
    expect(storiesOf(query, 'Student one')).toEqual(['$5,000 at 4% for 3 years']);
  });

  test.each([
    ['count=51', /1 to 50/],
    ['p1=rate:4&p3=rate:4', /no value for “p2”/],
    [Array.from({ length: 51 }, (_, index) => `p${index + 1}=rate:4`).join('&'), /at most 50/],
    ['p1=rate:4&count=2&among=9', /among/],
    ['feedback=never', /now, after/],
  ])('a bad link says why (%#)', (query, fault) =>
    expect(readAssignment(parseQuery(query)).faults.join()).toMatch(fault),
  );
});

describe('a plain link', () => {
  const passes = (query) => {
    const link = parseQuery(query);
    return !failsCheck(link, readAssignment(link).assignment);
  };

  test('that is cut anywhere after its check says so', () => {
    const { address } = assignmentAt('p1=principal:5000,rate:4,years:25&title=Week+1&feedback=after');
    const [, query] = assignmentHref(address, { to: 'mailto:t@school.example' }).split('?');
    const cuts = Array.from({ length: query.length - 2 }, (_, index) => query.slice(0, index + 2));
    expect(cuts.filter(passes)).toEqual([]);
    expect([query, `${query}&utm_source=mail`, query.replace(/^c=\w+&/, '')].map(passes)).toEqual([true, true, true]);
  });

  test('to picked and drawn problems opens as released', () => {
    expect(passes(latest.mixed.query)).toBe(true);
    expect(storiesOf(latest.mixed.query).map((story) => story.replace('$', '£'))).toEqual(latest.mixed.stories);
  });

  test('without `among` has its picked problems in place of the drawn ones', () =>
    expect(assignmentAt('skills=future-value&count=5&p1=principal:5,rate:4,years:2').count).toBe(1));
});

describe('a long link', () => {
  const picked = Array.from({ length: 7 }, (_, index) => ({
    problem: { principal: `${index + 1}000`, rate: '4', years: '3' },
    words: `A club puts {principal} into an account that pays {rate} a year, compounded monthly, towards a new minibus for its away matches. Nobody touches the money for {term}. How much does club number ${index} then have?`,
  }));
  const hash = `#${assignmentHref(addressOfPicked(picked)).split('#')[1]}`;

  test('is packed to fit, and opens as the same assignment', () => {
    expect(hash.length).toBeLessThan(1000);
    expect(readAssignment(unpackedAddress(hash)).assignment.source.slots).toEqual(picked);
  });
  test('is refused when it is cut', () => expect(unpackedAddress(hash.slice(0, -30))).toBeUndefined());
  test('opens as released', () => expect(unpackedAddress(later.packed.hash)).toEqual(later.packed.address));
});

describe('where hand-ins go', () => {
  const LINK = 'https://a.example/#h2';
  const SENT = 'https%3A%2F%2Fa.example%2F%23h2';
  test.each([
    ['t@school.example', 't@school.example', `mailto:t@school.example?subject=A%26B&body=${SENT}`],
    [
      'mailto:t@a.example?bcc=u@b.example',
      't@a.example, u@b.example',
      `mailto:t@a.example,u@b.example?subject=A%26B&body=${SENT}`,
    ],
    ['https://form.example/f?e=%7Blink%7D', 'form.example', `https://form.example/f?e=${SENT}`],
    ['https://form.example/f', 'form.example', 'https://form.example/f'],
  ])('%s', (typed, shown, address) => {
    const destination = readDestination(withScheme(typed));
    expect([destination.shown, destination.addressFor(LINK, 'A&B')]).toEqual([shown, address]);
  });

  test.each([
    'javascript:alert(1)',
    'http://form.example',
    'https://school.example@other.example/',
    'https://{link}.example',
    'mailto:',
    'me',
  ])('%s is refused', (typed) => expect(readDestination(withScheme(typed))).toBeUndefined());
});

describe('a teacher’s words', () => {
  const problem = { principal: '5000', rate: '4', years: '3' };
  const check = (words) => checkWords({ problem, words }, posePicked({ problem, words }, LIBRARY), LIBRARY);

  test.each([
    ['{principal} earns {rate} compounded monthly for {term}. How much interest does it earn?', '$636.36'],
    ['In room 12, {principal} earns {rate} for {term}. How much interest does it earn?', '$636.36'],
    ['$5,000 earns 4% compounded yearly for 3 years. What is the balance?', '$5,624.32'],
  ])('that ask for something else are noticed: %s', (words, answer) => {
    const { standing, worded } = check(words);
    expect([standing, rightAnswer(posePicked(worded, LIBRARY).question)]).toEqual(['differ', answer]);
  });

  test('that agree can have their figures set free', () => {
    const words = 'Save $5000 at 4% compounded monthly for three years. What is the balance?';
    expect([check(words).standing, withPlaceholders({ problem, words }, LIBRARY)]).toEqual([
      'agree',
      'Save {principal} at {rate} compounded monthly for {term}. What is the balance?',
    ]);
  });
});

test.each(SKILLS.filter(({ offersOptions, method }) => !offersOptions && method.unknown !== 'variables'))(
  'no step of $slug shows its answer without a warning',
  (skill) => {
    const random = seededRandom('shown');
    for (const level of [0, 1, 2]) {
      const { question } = drawProblem(skill, random, level);
      const told = solutionSteps(question).map(
        (step) => step.sentence + (givesAway(question, step) ? '' : plainFormula(step)),
      );
      expect(told.join(' ').match(/\$?\d[\d,]*(\.\d+)?%?/g)).not.toContain(rightAnswer(question));
    }
  },
);

test.each(['{"version":2,"value":[]}', '{"version":1,"value":7}', '{'])('stored %s is not overwritten', (text) => {
  const storage = { getItem: () => text, setItem: () => expect.unreachable() };
  const list = stored(() => storage, 'list', versioned([], Array.isArray));
  expect([list.update((before) => [...before, 1]), list.read()]).toEqual([false, [1]]);
});
