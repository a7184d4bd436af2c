import { minus, plus } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { knowsTerm } from '../occasions';

export default {
  name: 'One period too many or too few',
  verdict: 'wrong',
  isRare: true,
  feedback: ({ wrong, right, term }) => `You counted ${wrong} periods. There are ${right} in ${term}.`,
  tell: 'Multiply n by t. Do not count dates on a calendar.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [minus, plus].map((shift) => ({ step: 'periods', when: knowsTerm, line: (right) => shift(right, 1) })),
} satisfies MistakeFile;
