import { mistakeNamed } from '../../marking/mistakes/catalogue';

/** The slips that the course teaches. The rest are for reference. */
export const FIVE_SLIPS = [
  'interest-for-amount',
  'years-as-periods',
  'simple-interest',
  'rounded-rate',
  'rate-not-divided',
].map(mistakeNamed);
