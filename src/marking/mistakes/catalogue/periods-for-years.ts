import { floor, lone, plus } from '../../../problem/steps/line';
import { perYear } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Periods given for years',
  verdict: 'close',
  feedback: 'That is the number of periods. Divide by the number of periods in a year to get years.',
  tell: 'Compare it with the rule of 72.',
  lesson: 'rate-and-time/#finding-the-time',
  slips: [lone('periods'), plus(floor('periods'), 1)].map((line) => ({
    step: 'years',
    when: ({ givens }) => perYear(givens) > 1,
    line,
  })),
} satisfies MistakeFile;
