import type { MistakeFile } from '../mistake';

export default {
  name: 'A spreadsheet’s minus sign',
  verdict: 'wrong',
  feedback:
    'The digits are right, but the sign is not. A spreadsheet or a financial calculator uses a minus for money going the other way. Leave it off.',
  tell: 'Enter money that you pay as negative, and the result comes out positive.',
  lesson: 'step-by-step/#in-a-spreadsheet',
  isClerical: true,
  slips: [{ step: 'answer', unit: 'money', value: (right) => right.neg() }],
} satisfies MistakeFile;
