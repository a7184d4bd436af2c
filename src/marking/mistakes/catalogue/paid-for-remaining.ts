import { minus, power } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Payments made and payments left mixed up',
  verdict: 'wrong',
  feedback: ({ paid }) =>
    `That is the balance with ${paid} payments still to go. The question says that ${paid} have been made.`,
  tell: 'Early in a loan, most of it is still owed.',
  lesson: 'borrowing/#what-is-still-owed',
  slips: [{ step: 'paidFactor', line: power('periodFactor', minus('periods', 'paid')) }],
} satisfies MistakeFile;
