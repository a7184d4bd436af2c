export const TOPICS = {
  growth: 'Growing a sum',
  rates: 'Comparing rates',
  goals: 'Working back from a goal',
  saving: 'Deposits and inflation',
  borrowing: 'Borrowing',
};

export type Topic = keyof typeof TOPICS;
