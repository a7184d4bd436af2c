import { power } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isCompound } from '../occasions';

export default {
  name: 'e shortened',
  verdict: 'close',
  feedback: ({ wrong }) =>
    `You used a rounded figure for e, which made the growth factor ${wrong}. Use the calculator’s e key.`,
  tell: 'e never ends, so 2.72 is only near it.',
  lesson: 'time-and-frequency/#how-often-interest-is-added',
  sample: { principal: '5000', rate: '4', n: 'continuous', years: '3' },
  slips: [2.7, 2.71, 2.72, 2.718, 2.7182, 2.7183].map((shortE) => ({
    step: 'growthFactor',
    when: isCompound,
    line: power(shortE, 'exponent'),
  })),
} satisfies MistakeFile;
