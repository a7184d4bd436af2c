import type { MistakeFile } from '../mistake';

export default {
  name: 'Decimal given for a percentage',
  verdict: 'close',
  feedback: 'That is the rate as a decimal. Multiply by 100 to make it a percentage.',
  tell: 'The answer is a hundredth of what you expected.',
  lesson: 'the-formula/#percent-to-decimal',
  slips: [{ step: 'answer', unit: 'percent', value: (right) => right.div(100) }],
} satisfies MistakeFile;
