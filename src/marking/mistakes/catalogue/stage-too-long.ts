import { yearsOf, withTerm } from '../../../problem/givens/term';
import { quotedChanges } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { isWhole, knowsTerm } from '../occasions';

export default {
  name: 'The last stage given the whole term',
  verdict: 'wrong',
  feedback: ({ term }) => `You ran the last stage for all of ${term}. It lasts only from the change to the end.`,
  tell: 'The stages’ lengths should add up to the term.',
  lesson: 'step-by-step/#when-something-changes',
  slips: [
    {
      step: 'periods',
      when: (setting) => knowsTerm(setting) && !isWhole(setting),
      misread(problem) {
        const { givens } = problem;
        return { ...problem, givens: withTerm(givens, yearsOf(givens).plus(quotedChanges(givens).at(-1)?.after ?? 0)) };
      },
    },
  ],
} satisfies MistakeFile;
