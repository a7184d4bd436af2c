import { lone, substitute, type Line } from '../../../problem/steps/line';
import { isRepaid, type Setting } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';

const earns = ({ kind, givens }: Setting): boolean => kind.compounds && givens.rate?.isZero() !== true;
const withAnnualRate = (right: Line): Line =>
  substitute(right, (name) => (name === 'periodicRate' ? lone('decimalRate') : undefined));

export default {
  name: 'The annual rate where r/n goes',
  verdict: 'wrong',
  feedback: ({ period, periodicRate }) =>
    `You used the annual rate outside the bracket. Both places in the formula take the rate for one ${period}, ${periodicRate}.`,
  tell: 'r is divided by n every time that it appears.',
  lesson: 'saving/#regular-deposits',
  slips: [
    { step: 'depositFactor', when: earns, line: withAnnualRate },
    { step: 'payment', when: earns, line: withAnnualRate },
    { step: 'principal', when: (setting) => isRepaid(setting) && earns(setting), line: withAnnualRate },
  ],
} satisfies MistakeFile;
