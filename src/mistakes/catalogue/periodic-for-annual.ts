import type { Mistake } from '../mistake';

export default {
  id: 'periodic-for-annual',
  name: 'Periodic rate given for the annual rate',
  verdict: 'wrong',
  feedback: '{wrong} is the rate for one {period}. Multiply by the number of periods in a year.',
  tell: 'Put your rate back in the formula and see if it reaches the goal.',
  lesson: 'rate-and-time/#finding-the-rate',
  slips: [{ step: 'rate', methods: ['find-rate', 'nominal-rate'], line: 'periodicRate * 100' }],
} satisfies Mistake;
