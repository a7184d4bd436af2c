import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Deposits added without interest',
  verdict: 'wrong',
  feedback: ({ periods }) =>
    `You added up the ${periods} deposits but gave them no interest. Each one earns from the day it goes in.`,
  tell: 'The deposits should come to more than you paid in.',
  lesson: 'saving/#regular-deposits',
  slips: [{ step: 'depositFactor', line: lone('periods') }],
} satisfies MistakeFile;
