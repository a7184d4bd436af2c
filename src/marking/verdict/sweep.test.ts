import { describe, expect, test } from 'vitest';
import { scheduleByYear } from '../../calc/schedule';
import { GIVENS } from '../../problem/givens/table';
import { KINDS } from '../../problem/kinds/all-kinds';
import { unknownsOf } from '../../problem/kinds/kind';
import { IS_FULL_RUN } from '../../testing/draws';
import { roundTo } from '../../calc/decimal';
import { attempt, NoAnswer } from '../../calc/limits';
import { SKILLS } from '../../course/practice/all-skills';
import { drawProblem } from '../../course/practice/draw';
import { poseProblem } from '../../course/practice/pose';
import { seededRandom } from '../../course/practice/seeded-random';
import { everyProblem, shapesOf, workable } from '../../testing/shapes';
import { faultInLetters, faultInNumbers } from '../../testing/true-equations';
import { spellOut } from '../../text/evaluate';
import { slipsFor } from '../diagnosis/slips';
import { diagnose, explainAttempt } from '../mistakes/diagnose';
import { rightAnswer } from './answer-words';
import { ask } from './ask';
import { mark } from './mark';
import { markSteps } from './mark-step';
import { solutionSteps } from './question';

// Every kind, unknown, frequency, term unit, timing and slip, through working, hints and feedback.

const BROKEN = /[{}]|NaN|Infinity|undefined/;

const formulaKey = ({ id, symbols, line, shows }) => [id, symbols, shows, spellOut(line)].join();

/** The schedule is worked apart from the answer, so a given that only one of them knows of shows here. */
function faultInSchedule({ problem: { kind, givens }, calculated: { stages }, values }) {
  const amount = values.amount ?? givens.amount;
  if (!amount && !kind.isRepaid) return undefined;
  const closing = scheduleByYear(stages, kind.isRepaid ? 'ledger' : 'formula').at(-1)?.closing;
  const end = kind.isRepaid ? 0 : amount;
  const isEndless = stages.at(-1).isEndless;
  return closing && !isEndless && closing.minus(end).abs().gt(0.005) && `The schedule ends at ${closing}, not ${end}`;
}

/** Returns the faults. `seen` holds the slips already put into words on a line of the same shape. */
function sweep(question, seen) {
  const { solution } = question;
  const faults = [];
  const look = (step, plan) => {
    faults.push(faultInNumbers(step), faultInLetters(step, plan));
    if (BROKEN.test(step.title + step.task + step.sentence + step.shown)) faults.push(step.sentence);
  };
  for (const step of solutionSteps(question)) look(step, solution.plan);
  if (mark(question, rightAnswer(question)).verdict !== 'correct') faults.push('The answer is not marked right');

  faults.push(faultInSchedule(solution.plan));

  const shape = solution.steps.map(({ rule }) => formulaKey(rule)).join();
  if (!seen.has(shape)) {
    seen.add(shape);
    const entries = Object.fromEntries(solution.steps.map(({ id, figure }) => [id, figure.text]));
    for (const [id, { verdict }] of Object.entries(markSteps(solution, entries)))
      if (verdict !== 'correct') faults.push(`The displayed ${id} is marked ${verdict}`);
  }
  for (const spoiled of slipsFor(question)) {
    const spoiledAt = spoiled.plan.steps.find(({ id }) => id === spoiled.step);
    const kind = [spoiled.mistake.id, spoiled.mistake.slips.indexOf(spoiled.slip), formulaKey(spoiledAt.rule)].join();
    if (seen.has(kind)) continue;
    seen.add(kind);
    const worked = explainAttempt(spoiled);
    const { feedback, wrongStep, showsInFormula } = diagnose(solution, spoiled, worked);
    if (BROKEN.test(feedback)) faults.push(feedback);
    if (showsInFormula) look(wrongStep, solution.plan);
    faults.push(...worked.steps.map(faultInNumbers));
    mark(
      question,
      spoiled.value.e < 15 ? roundTo(spoiled.value, question.places).toFixed() : spoiled.value.toExponential(9),
    );
  }
  return faults.filter(Boolean);
}

const PROBLEMS = everyProblem();
const groups = Object.entries(Object.groupBy(PROBLEMS, ({ kind, unknown }) => `${kind.id}, for the ${unknown}`));

test('every kind is swept for each of its unknowns', () => {
  const all = Object.values(KINDS).flatMap((kind) => unknownsOf(kind).map((each) => `${kind.id}, for the ${each}`));
  expect(groups.map(([name]) => name)).toEqual(all);
});

test('every given is swept, but for the offers that only a skill compares', () => {
  const swept = new Set(PROBLEMS.flatMap(shapesOf).flatMap(({ givens }) => Object.keys(givens)));
  expect(Object.keys(GIVENS).filter((name) => !swept.has(name))).toEqual(['rate2', 'rate3', 'n2', 'n3']);
});

describe('every shape of problem is worked and marked truly', () => {
  test.each(groups)('%s', (_name, problems) => {
    const seen = new Set();
    const shapes = problems.flatMap((problem, at) =>
      shapesOf(problem).filter((_, index) => IS_FULL_RUN || index === 0 || (index + at) % 11 === 0),
    );
    const questions = shapes.map((problem) => attempt(() => ask(workable(problem))));
    const answerable = questions.filter((question) => !(question instanceof NoAnswer));
    expect(answerable.length).toBeGreaterThan(questions.length / 5);
    const faults = [...new Set(answerable.flatMap((question) => sweep(question, seen)))];
    expect(faults, faults[0]).toEqual([]);
  });
});

test.each(SKILLS)('$slug is true at every frequency and term unit', (skill) => {
  const { texts } = drawProblem(skill, seededRandom('sweep'), 0);

  const terms = [{ years: '5' }, { months: '60' }, { days: '1825' }].map((term) => ({
    years: undefined,
    months: undefined,
    ...term,
  }));
  const choices = Object.entries({ story: Object.keys(skill.stories), ...skill.choices }).flatMap(([name, words]) =>
    name === 'example' ? [] : words.map((word) => ({ [name]: word })),
  );
  const seen = new Set();
  for (const n of IS_FULL_RUN ? ['1', '12', '365', 'continuous'] : ['12']) {
    for (const change of terms.flatMap((term) => choices.map((choice) => ({ n, ...term, ...choice })))) {
      const { question } = poseProblem(skill, { ...texts, ...change });
      if (!question) continue;
      expect(question.prompt).not.toMatch(BROKEN);
      const shown = question.options?.flatMap(({ step }) => step ?? []) ?? [];
      const faults =
        question.kind === 'number'
          ? sweep(question, seen)
          : shown.flatMap((step) => faultInNumbers(step) ?? faultInLetters(step, question.solution.plan) ?? []);
      expect(faults, JSON.stringify(change)).toEqual([]);
    }
  }
});
