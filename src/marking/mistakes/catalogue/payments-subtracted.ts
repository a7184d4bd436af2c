import { minus, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Payments taken off with no interest',
  verdict: 'wrong',
  feedback: ({ principal }) =>
    `You took the payments straight off ${principal}. Part of each one is interest, so the balance falls more slowly.`,
  tell: 'More should be left than the starting sum less the payments.',
  lesson: 'borrowing/#what-is-still-owed',
  slips: [{ step: 'balance', line: minus('principal', times('payment', 'paid')), inCents: ['payment'] }],
} satisfies MistakeFile;
