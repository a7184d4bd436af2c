import { percent } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

export default {
  name: 'The flat rate given for the APR',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `${wrong} is the flat rate. On average only about half of the loan is owed, so the true rate is nearly twice that.`,
  tell: 'The APR of a flat rate is nearly double it.',
  lesson: 'cost-of-credit/#hire-purchase',
  sample: { kind: 'flat-rate', solve: 'apr', principal: '2400', rate: '10', years: '2' },
  slips: [{ step: 'apr', when: isKind('flat-rate'), line: percent('rate') }],
} satisfies MistakeFile;
