import { METHODS } from '../../../problem/link/methods';
import type { SkillFile } from '../skill';
import { drawGrowingSum } from '../stories';

export default {
  title: 'Effective annual rate',
  summary: 'Find what a quoted rate really adds in a year.',
  lesson: 'effective-annual-rate',
  topic: 'rates',
  method: METHODS['effective-rate'],
  stories: {
    savings: ({ rate, n }) =>
      `A savings account pays ${rate} a year, compounded ${n}. What is its effective annual rate?`,
    cd: ({ rate, n }) =>
      `A certificate of deposit pays ${rate} a year, compounded ${n}. What APY should the bank advertise?`,
    loan: ({ rate, n }) => `A lender charges ${rate} a year, compounded ${n}. What is the effective annual rate?`,
    card: ({ rate, n }) => `A credit card has an APR of ${rate}, compounded ${n}. What is its effective annual rate?`,
  },
  draw: drawGrowingSum,
  sample: { rate: '6' },
  label: 'Effective rate in percent, to 2 places',
} satisfies SkillFile;
