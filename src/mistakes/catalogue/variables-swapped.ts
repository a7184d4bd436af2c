import type { Mistake } from '../mistake';

export default {
  id: 'variables-swapped',
  name: 'n and t swapped',
  verdict: 'wrong',
  feedback: 'n comes from “compounded {n}”, and t comes from “{term}”.',
  tell: 'Write each letter beside the words it comes from.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [
    { step: 'frequency', line: 'years' },
    { step: 'time', line: 'n' },
  ],
} satisfies Mistake;
