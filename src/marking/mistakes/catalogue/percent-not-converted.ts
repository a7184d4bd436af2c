import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Rate left as a percent',
  verdict: 'wrong',
  feedback: ({ wrong, rate, right }) => `You used r = ${wrong}. Divide a percentage by 100 first: ${rate} is ${right}.`,
  tell: 'The answer is absurdly large. An everyday r is well under 1.',
  lesson: 'the-formula/#percent-to-decimal',
  slips: [{ step: 'decimalRate', line: lone('rate') }],
} satisfies MistakeFile;
