import type { Changeable, FieldName, Givens } from '../../problem/givens/givens';
import type { Labels } from '../../problem/kinds/kind';
import { describeGiven, regular } from '../../problem/steps/given-words';

const LABELS: Labels = {
  principal: 'Principal',
  amount: 'Final amount',
  rate: 'Annual rate',
  n: 'Compounded',
  term: 'Term',
  per: 'Paid in how often',
  timing: 'Deposits go in at',
  part: 'A part period earns',
  paid: 'Payments so far',
  fee: 'Fee',
  nth: 'Payment number',
  interest: 'Interest earned',
  loss: 'Loss a year',
  down: 'Deposit paid first',
  start: 'First payment in',
  apy: 'APY',
  inflation: 'Inflation',
  rate2: 'Offer B rate',
  n2: 'B compounded',
  rate3: 'Offer C rate',
  n3: 'C compounded',
};

const FIRST_OFFER: Labels = { rate: 'Offer A rate', n: 'A compounded' };

const CHANGE_LABELS: Record<Changeable, string> = {
  rate: 'New rate',
  add: 'Paid in (minus if out)',
  deposit: 'New deposit',
  n: 'New compounding',
};

const SYMBOLS: Labels = {
  principal: 'P',
  amount: 'A',
  rate: 'r',
  rate2: 'r',
  rate3: 'r',
  n: 'n',
  n2: 'n',
  n3: 'n',
  term: 't',
  deposit: 'D',
};

export function symbolOf(field: FieldName): string | undefined {
  return SYMBOLS[field];
}

export function labelOf(field: FieldName, fields: readonly FieldName[], givens: Givens): string {
  if (field === 'deposit' || field === 'payment')
    return (givens.n ?? givens.per) ? regular(field, givens) : `Regular ${field}`;
  if (field === 'extra') return `Extra each ${describeGiven(givens, 'period')}`;
  if (field.startsWith('after')) return CHANGE_LABELS[field.split('-')[1] as Changeable] ?? 'Changes after';
  return (fields.includes('rate2') ? FIRST_OFFER[field] : undefined) ?? LABELS[field] ?? field;
}
