import type { Measure } from '../../text/read-number';

/** All that the form, the feedback, similar problems and the sweep need to know of one given. */
export interface Given {
  /** How it is read. Rates are in percent. */
  measure: Measure | 'frequency' | 'word' | 'month';
  /** Over its field, unless its kind of problem has a better word. */
  label: string;
  /** Its letter in the formula. */
  symbol?: string;
  /** Completes "Your … is" in feedback. Without it, feedback never names this given. */
  words?: string;
  /** What its field opens with, unless its kind of problem has a better figure. */
  sample: string;
  /** What a similar problem does to it. Released assignments are rebuilt by this, so it must not change. */
  scaling: 'scaled' | 'shifted' | 'fixed';
  /** The form keeps it while another unknown hides it. */
  isOption?: true;
}

const sum = { measure: 'money', scaling: 'scaled' } as const;
const rate = { measure: 'percent', scaling: 'shifted' } as const;
const count = { measure: 'count', scaling: 'fixed' } as const;
const term = { label: 'Term', scaling: 'fixed' } as const;
const frequency = { measure: 'frequency', sample: '12', scaling: 'fixed' } as const;
const word = { measure: 'word', scaling: 'fixed', isOption: true } as const;

/** By the name that an address uses. Stored progress knows a problem by its givens in this order, so never reorder them. */
export const GIVENS = {
  principal: { ...sum, label: 'Principal', symbol: 'P', words: 'principal', sample: '5000' },
  amount: { ...sum, label: 'Final amount', symbol: 'A', words: 'final amount', sample: '10000' },
  deposit: { ...sum, label: 'Regular deposit', symbol: 'D', words: 'deposit', sample: '100', isOption: true },
  fee: { ...sum, label: 'Fee', words: 'fee', sample: '100' },
  payment: { ...sum, label: 'Regular payment', words: 'payment', sample: '100' },
  interest: { ...sum, label: 'Interest earned', words: 'interest', sample: '1000', isOption: true },
  loss: { ...sum, label: 'Loss a year', words: 'yearly loss', sample: '2000', isOption: true },
  down: { ...sum, label: 'Deposit paid first', sample: '10%', isOption: true },
  extra: { ...sum, label: 'Extra', words: 'extra payment', sample: '100', isOption: true },
  paid: { ...count, label: 'Payments so far', words: 'number of payments made', sample: '12' },
  nth: { ...count, label: 'Payment number', words: 'number of the payment', sample: '12' },
  rate: { ...rate, label: 'Annual rate', symbol: 'r', words: 'rate', sample: '4' },
  rate2: { ...rate, label: 'Offer B rate', symbol: 'r', sample: '4' },
  rate3: { ...rate, label: 'Offer C rate', symbol: 'r', sample: '4' },
  apy: { ...rate, label: 'APY', words: 'APY', sample: '4', isOption: true },
  inflation: {
    ...rate,
    label: 'Inflation',
    words: 'rate of inflation',
    sample: '2.5',
    scaling: 'fixed',
    isOption: true,
  },
  years: { ...term, measure: 'years', symbol: 't', words: 'number of years', sample: '10' },
  months: { ...term, measure: 'months', words: 'number of months', sample: '120' },
  days: { ...term, measure: 'days', words: 'number of days', sample: '3650' },
  timing: { ...word, label: 'Deposits go in at', sample: 'end' },
  part: { ...word, label: 'A part period earns', sample: 'simple' },
  n: { ...frequency, label: 'Compounded', symbol: 'n', words: 'number of periods in a year', isOption: true },
  n2: { ...frequency, label: 'B compounded', symbol: 'n' },
  n3: { ...frequency, label: 'C compounded', symbol: 'n' },
  per: { ...frequency, label: 'Paid in how often', words: 'number of payments in a year', isOption: true },
  start: { measure: 'month', label: 'First payment in', sample: '2030-01', scaling: 'fixed', isOption: true },
} as const satisfies Record<string, Given>;

/** The time of a change along the way, such as `after1`. */
export const CHANGE_TIME: Given = { ...term, measure: 'years', label: 'Changes after', sample: '1', isOption: true };

/** What can change then, such as `after1-rate`. */
export const CHANGEABLES = {
  rate: { ...rate, label: 'New rate', sample: '5', isOption: true },
  apy: { ...rate, label: 'New APY', sample: '5', isOption: true },
  n: { ...frequency, label: 'New compounding', isOption: true },
  deposit: { ...sum, label: 'New deposit', sample: '100', isOption: true },
  add: { ...sum, label: 'Paid in (minus if out)', sample: '1000', isOption: true },
} as const satisfies Record<string, Given>;

/** The names in a table whose givens have one of these measures. */
export type NamesMeasuring<Table extends Record<string, Given>, Measured extends Given['measure']> = {
  [Name in keyof Table]: Table[Name]['measure'] extends Measured ? Name : never;
}[keyof Table];
