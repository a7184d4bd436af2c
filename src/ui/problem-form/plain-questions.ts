import { findingOf, type Kind } from '../../problem/kinds/kind';
import type { Unknown } from '../../problem/steps/setting';

// Each unknown as a person would ask for it.

type Questions = Partial<Record<Unknown, string>>;

const SAVING: Questions = {
  amount: 'What will it grow to?',
  deposit: 'How much must I pay in?',
  years: 'How long to reach a goal?',
  interest: 'How much interest is there?',
  principal: 'What must I start with?',
  rate: 'What rate does it take?',
  periods: 'How many whole periods?',
  'in-months': 'How many months?',
  'in-days': 'How many days?',
  realAmount: 'What is it in today’s money?',
  ear: 'What is the effective rate?',
  difference: 'How far apart do two end?',
};

const LOSING: Questions = {
  ...SAVING,
  amount: 'What will it be worth?',
  rate: 'How fast is it losing value?',
  years: 'How long to fall that far?',
  interest: 'How much value is lost?',
  principal: 'What was it worth at first?',
};

const BORROWING: Questions = {
  payment: 'What is each payment?',
  balance: 'How much do I still owe?',
  years: 'When is it paid off?',
  principal: 'How much can I borrow?',
  interest: 'What is the total interest?',
  amount: 'What do I pay in all?',
  saved: 'What does overpaying save?',
  periods: 'How many payments?',
  last: 'What is the last payment?',
  'interest-part': 'What interest is in a payment?',
  'principal-part': 'What does a payment pay off?',
  rate: 'What rate am I paying?',
  apr: 'What is the APR with a fee?',
};

const BY_KIND: Record<string, Questions> = {
  loan: BORROWING,
  'flat-rate': { ...BORROWING, rate: 'What is the flat rate?', apr: 'What is the true APR?' },
  payout: {
    payment: 'How much can I draw?',
    principal: 'How big a fund do I need?',
    years: 'How long will it last?',
    interest: 'How much interest is there?',
    balance: 'How much is left?',
    periods: 'How many withdrawals?',
    last: 'What is the last withdrawal?',
    'interest-part': 'What interest is in one?',
    'principal-part': 'What capital is in one?',
    rate: 'What rate does it take?',
  },
};

export function plainQuestion(kind: Kind, unknown: Unknown): string {
  const questions = BY_KIND[kind.id] ?? (kind.losesValue ? LOSING : SAVING);
  return questions[unknown] ?? findingOf({ kind, unknown }).question;
}
