import { poseProblem } from '../../course/practice/pose';
import type { Skill } from '../../course/practice/skill';
import { slipsFor } from '../../marking/diagnosis/slips';
import { CATALOGUE } from '../../marking/mistakes/catalogue';
import { diagnose, type Diagnosis } from '../../marking/mistakes/diagnose';
import { rightAnswer, writeAsAnswer } from '../../marking/verdict/answer-words';
import { ask } from '../../marking/verdict/ask';
import type { NumberQuestion } from '../../marking/verdict/question';
import { requireProblem } from '../../problem/link/read-link';
import { forAuthor } from './author-error';
import { sampleProblem } from './samples';

export interface MistakeEntry extends Diagnosis {
  landsAt: string;
  /** The problem that it is shown on, where that is not its group's. */
  shownOn?: string;
}

export interface MistakeGroup {
  heading: string;
  /** The group's problem, and its right answer. */
  problem?: { prompt: string; answer: string };
  entries: MistakeEntry[];
}

/** The slips that the course is chiefly about come first. */
const LEADING_SKILL = 'future-value';

function entriesFor(question: NumberQuestion, takes: (id: string) => boolean): MistakeEntry[] {
  const { solution } = question;
  const place = ({ rightStep, mistake }: Diagnosis): number =>
    solution.steps.indexOf(rightStep) + (mistake.verdict === 'close' ? 100 : 0);
  return slipsFor(question)
    .filter(({ mistake }) => takes(mistake.id))
    .map((spoiled) => ({ ...diagnose(solution, spoiled), landsAt: writeAsAnswer(question, spoiled.value) }))
    .sort((a, b) => place(a) - place(b));
}

/** The whole catalogue. Each mistake is shown on its own sample, or on the first skill's that it can spoil. */
export function mistakeGroups(skills: Skill[]): MistakeGroup[] {
  const unshown = new Set(CATALOGUE.filter(({ sample }) => !sample).map(({ id }) => id));
  const inOrder = [...skills].sort((a, b) => Number(b.slug === LEADING_SKILL) - Number(a.slug === LEADING_SKILL));
  const groups = inOrder.flatMap((skill): MistakeGroup | [] => {
    const { question } = poseProblem(skill, skill.sample ?? sampleProblem(skill));
    if (question?.kind !== 'number') return [];
    const entries = entriesFor(question, (id) => unshown.delete(id));
    return entries.length > 0
      ? { heading: skill.title, problem: { prompt: question.prompt, answer: rightAnswer(question) }, entries }
      : [];
  });

  const others = CATALOGUE.filter(({ id, sample }) => sample ?? unshown.has(id)).map(({ id, sample }) =>
    forAuthor(`src/marking/mistakes/catalogue/${id}.ts`, 'sample', () => {
      const question = sample && ask(requireProblem(sample));
      const [entry] = question ? entriesFor(question, (each) => each === id) : [];
      if (!question || !entry)
        throw new Error('No sample problem shows this mistake. Give it a `sample` that it spoils.');
      return { ...entry, shownOn: question.solution.conclusion };
    }),
  );
  return [...groups, { heading: 'Other kinds of problem', entries: others }];
}
