/** The term in years, as a line, for a problem that gives it in years, months or days. */
export const TERM_LINES = ['years', 'months / 12', 'days / 365'];

/** The methods that count their periods from a given term. */
export const WITH_A_TERM = [
  'future-value',
  'present-value',
  'find-rate',
  'variables',
  'regular-deposits',
  'deposit-needed',
  'loan-payment',
  'apr-with-fee',
];
