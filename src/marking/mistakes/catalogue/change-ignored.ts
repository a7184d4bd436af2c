import { CHANGES, parametersOfChange } from '../../../problem/givens/givens';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'A change left out',
  verdict: 'wrong',
  feedback:
    'You carried on as at the start, and left out a change. Split the term where it changes, and work each stage in turn.',
  tell: 'Every figure in the question should appear in your working.',
  lesson: 'step-by-step/#when-something-changes',
  slips: CHANGES.map((change) => ({
    step: 'answer',
    when: ({ givens }) => givens[change] !== undefined,
    misread: rereading(() => Object.fromEntries(parametersOfChange(change).map((name) => [name, undefined]))),
  })),
} satisfies MistakeFile;
