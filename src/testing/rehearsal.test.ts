import { expect, test } from 'vitest';
import { ONE } from '../calc/decimal';
import { SKILLS } from '../course/practice/all-skills';
import { drawProblem } from '../course/practice/draw';
import { seededRandom } from '../course/practice/seeded-random';
import { requireGivens } from '../problem/givens/read-givens';
import { compound } from '../problem/kinds/compound';
import { problemAt } from './questions';
import { rehearseShapes } from './rehearsal';
import { everyProblem } from './shapes';

test('every shape of problem, and of each skill’s, can be put into words with every slip', () => {
  const ofSkills = SKILLS.map((skill) => drawProblem(skill, seededRandom('rehearsal'), 0).question.solution.plan.problem);
  const withExtras = { ...problemAt('principal=1&rate=1&years=1'), extras: ['ear', 'simple'], asks: 'ear' };
  withExtras.givens.inflation = ONE;
  const faults = [...everyProblem(), ...ofSkills, withExtras].flatMap((problem) => {
    try {
      rehearseShapes(problem);
      return [];
    } catch (error) {
      return error.message;
    }
  });
  expect(faults, [...new Set(faults)].join('\n')).toEqual([]);
});

test('a line that names a figure which its problem lacks is found', () => {
  const problem = { kind: compound, unknown: 'variables', givens: requireGivens({ rate: '4', years: '3' }) };
  expect(() => rehearseShapes(problem)).toThrow(/uses “principal”, which a compound problem/);
});
