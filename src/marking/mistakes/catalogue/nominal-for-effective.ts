import { percent } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Nominal rate taken as effective',
  verdict: 'wrong',
  feedback: ({ rate }) =>
    `${rate} is the nominal rate. The effective rate also counts the interest that interest earns during the year.`,
  tell: 'The two rates are equal only with yearly compounding.',
  lesson: 'effective-annual-rate/#what-a-year-really-earns',
  slips: [{ step: 'ear', line: percent('rate') }],
} satisfies MistakeFile;
