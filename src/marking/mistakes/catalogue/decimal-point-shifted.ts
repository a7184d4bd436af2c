import { over } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Decimal point misplaced',
  verdict: 'wrong',
  feedback: ({ wrong, rate, right }) =>
    `You used r = ${wrong}. The point moves exactly two places: ${rate} is ${right}.`,
  tell: 'Multiply your r by 100. It should give the rate in the question.',
  lesson: 'the-formula/#percent-to-decimal',
  slips: [10, 1000].map((divisor) => ({ step: 'decimalRate', line: over('rate', divisor) })),
} satisfies MistakeFile;
