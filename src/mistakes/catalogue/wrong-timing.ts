import type { Mistake } from '../mistake';

export default {
  id: 'wrong-timing',
  name: 'Deposits at the wrong end of the period',
  verdict: 'wrong',
  feedback:
    'The deposits go in at the {timing} of each {period}. You placed them at the other end, which changes each one’s interest by a {period}.',
  tell: 'The answer is off by one period’s interest on the deposits.',
  lesson: 'saving/#start-or-end-of-the-month',
  slips: (['end', 'start'] as const).map((timing) => ({
    step: 'depositFactor',
    methods: ['regular-deposits', 'deposit-needed'],
    givens: { timing },
  })),
} satisfies Mistake;
