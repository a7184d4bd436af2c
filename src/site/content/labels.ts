export const SITE_NAME = 'Interest on Interest';

export const DIFFICULTIES = { starter: 'Starter', intermediate: 'Intermediate', advanced: 'Advanced' };

/** Check a standard against its own text before adding it. */
export const CURRICULUM: Record<string, string> = {
  'HSA-SSE.A.1b': 'Common Core: read a complicated expression by treating some of its parts as one thing',
  'HSA-SSE.B.3c': 'Common Core: use the properties of exponents to rewrite an exponential expression',
  'GCSE R16': 'England: set up, solve and interpret growth and decay problems, including compound interest',
};
