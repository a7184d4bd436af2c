/** The decisions' pages, under /examples/. */
export const DECISIONS = [
  {
    slug: 'which-account',
    title: 'Which account pays more?',
    summary: 'Two offers, either with a bonus rate that ends.',
    keywords: 'teaser rate bonus introductory promotional compare savings accounts best ISA AER APY',
    leavesOut:
      'Tax, fees, limits on deposits and withdrawals, and any change that the bank makes to a variable rate. The money stays put: you could move it when a bonus ends.',
    lesson: 'effective-annual-rate/',
  },
  {
    slug: 'overpay-or-save',
    title: 'Overpay the loan, or save?',
    summary: 'A mortgage or other loan: what you own on the same date, either way.',
    keywords: 'overpay overpayment mortgage extra payment pay off early or save invest spare',
    leavesOut:
      'Tax on interest, charges for overpaying, and changes to either rate. Savings can be spent in an emergency, and an overpayment often cannot be had back.',
    lesson: 'cost-of-credit/#paying-more',
  },
  {
    slug: 'what-a-card-costs',
    title: 'What will this card debt cost?',
    summary: 'How long and how much, at a fixed payment or the minimum.',
    keywords: 'credit card debt minimum payment payoff balance APR',
    leavesOut:
      'New spending, fees, promotional rates and missed payments. Each card has its own rule for the minimum, so check your statement.',
    lesson: 'cost-of-credit/#try-card',
  },
  {
    slug: 'what-a-fee-takes',
    title: 'What does a yearly fee take?',
    summary: 'A pension or other regular saving, with and without a fee.',
    keywords: 'pension fee fund charge expense ratio management platform investment retirement',
    leavesOut:
      'Tax, inflation, flat fees and charges on deposits. Real returns go up and down, and none is promised. A fee may pay for something that you want.',
    lesson: 'saving/#regular-deposits',
  },
] as const;

export type DecisionEntry = (typeof DECISIONS)[number];
