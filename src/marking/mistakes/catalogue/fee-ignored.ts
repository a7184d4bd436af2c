import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Fee left out',
  verdict: 'wrong',
  feedback: ({ fee }) => `That is the quoted rate. The ${fee} fee leaves you less to use, so the APR is higher.`,
  tell: 'With a fee, the APR is always above the quoted rate.',
  lesson: 'cost-of-credit/#a-fee-in-the-apr',
  slips: [{ step: 'financed', line: lone('principal') }],
} satisfies MistakeFile;
