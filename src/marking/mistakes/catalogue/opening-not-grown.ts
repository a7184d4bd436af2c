import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'The opening balance not grown',
  verdict: 'wrong',
  feedback:
    'You added on the balance that was already there, but gave it no interest. It goes on growing beside the new deposits.',
  tell: 'Every sum in the account should be multiplied by some growth.',
  lesson: 'saving/#regular-deposits',
  sample: { principal: '500', deposit: '100', rate: '5', years: '10' },
  slips: [{ step: 'grownPrincipal', line: lone('principal') }],
} satisfies MistakeFile;
