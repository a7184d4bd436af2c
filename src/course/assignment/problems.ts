import { attempt, NoAnswer } from '../../calc/limits';
import { ask } from '../../marking/verdict/ask';
import type { Question } from '../../marking/verdict/question';
import { withChanges } from '../../problem/givens/givens';
import { readExample, type Example } from '../../problem/link/example';
import { storyIn, withoutDoubledUnits } from '../../problem/link/story';
import { ownExample } from '../../problem/link/own-example';
import { describeGiven } from '../../problem/steps/given-words';
import { relabel, type Currency } from '../../text/currency';
import { fillIn } from '../../text/format';
import type { Texts } from '../../text/query';
import { SKILLS } from '../practice/all-skills';
import { poseProblem } from '../practice/pose';
import { seededRandom } from '../practice/seeded-random';
import { similarTo } from '../practice/similar';
import type { PublishedWork } from '../practice/skill';
import { sheetProblems, type SheetProblem } from '../practice/worksheet';
import type { Assignment, Picked } from './assignment';
import { nameKey } from './names';
import { fixesFigures } from './wording';

/** The content that an assignment's problems can come from. The build passes it to the page. */
export interface Library {
  examples: Example[];
  published: PublishedWork;
}

export interface AssignedProblem {
  question: Question;
  /** The title of the skill that it was drawn from. */
  skillTitle?: string;
  story: (currency: Currency) => string;
  isOwnWording: boolean;
  /** Notices of givens in its address that it does not take. */
  unused?: string[];
}

const fromSkill = (question: Question): AssignedProblem => ({
  question,
  story: (currency) => (question.isQuoted ? question.prompt : relabel(question.prompt, currency)),
  isOwnWording: false,
});

function poseFromSkill({ problem, words }: Picked, { published }: Library): AssignedProblem | undefined {
  const skill = SKILLS.find(({ slug }) => slug === problem.skill);
  const { question, unused } = (skill && poseProblem(skill, problem, published)) ?? {};
  if (!question || !words?.trim()) return question && { ...fromSkill(question), unused };
  const { givens } = question.solution.plan.problem;
  const story = (currency: Currency): string =>
    fillIn(withoutDoubledUnits(words), (name) => relabel(describeGiven(givens, name) ?? '', currency) || `{${name}}`);
  return { question, story, isOwnWording: true, unused };
}

function poseFromExample({ problem: link, words }: Picked, { examples }: Library): AssignedProblem | undefined {
  const listed = examples.find(({ slug }) => slug === link.example);
  const worded = listed && words?.trim() ? { ...listed, story: words, isOwnWording: true } : listed;
  const example = link.example === undefined ? ownExample(link, words) : worded;
  const reading = example && readExample({ ...example, extras: [] }, withChanges(example.givens, link));
  const { problem } = reading ?? {};
  if (!example || !reading || !problem || problem.unknown === 'offers') return undefined;
  const question = attempt(() => ask(problem));
  if (question instanceof NoAnswer) return undefined;
  return {
    question,
    story: (currency) => storyIn(currency, example, reading),
    isOwnWording: example.isOwnWording === true,
    unused: reading.unused,
  };
}

/** Undefined if it makes no problem, or has no answer. */
export function posePicked(picked: Picked, library: Library): AssignedProblem | undefined {
  return picked.problem.skill === undefined ? poseFromExample(picked, library) : poseFromSkill(picked, library);
}

// Released assignments are rebuilt from these, so they must not change.
const OWN_FIGURES = {
  scales: [0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8],
  shifts: [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.25, 1.5],
};

function withOwnFigures(picked: Picked, seed: string): Picked {
  const problem: Texts = similarTo(picked.problem, seededRandom(seed), OWN_FIGURES);
  return { ...picked, problem };
}

function poseForStudent(picked: Picked, seed: string | undefined, library: Library): AssignedProblem | undefined {
  const asPicked = posePicked(picked, library);
  if (!asPicked || seed === undefined || fixesFigures(picked.words, asPicked.question)) return asPicked;
  // If the student's own figures have no answer, the teacher's figures are used.
  return posePicked(withOwnFigures(picked, seed), library) ?? asPicked;
}

/** A student's problems, one at a time, so that a caller can pause between them. Throws NoAnswer. */
export function* problemsFor(
  { source: { slots, sheet, version }, givesOwnFigures }: Pick<Assignment, 'source' | 'givesOwnFigures'>,
  name: string,
  library: Library,
): Generator<AssignedProblem> {
  const student = givesOwnFigures ? `/${nameKey(name)}` : '';
  const drawn = sheet && sheetProblems(sheet, version + student, library.published);
  for (const [index, slot] of slots.entries()) {
    if (slot === 'drawn') {
      const { question, skill } = drawn?.next().value as SheetProblem;
      yield { ...fromSkill(question), skillTitle: skill.title };
      continue;
    }
    const problem = poseForStudent(slot, givesOwnFigures ? `${index}${student}` : undefined, library);
    if (!problem)
      throw new NoAnswer(`Problem ${index + 1} of this assignment cannot be used. The link may have been cut short.`);
    yield problem;
  }
}
