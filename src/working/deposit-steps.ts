import { growth, type Account } from '../calc/growth';
import type { Values } from '../notation/evaluate';
import { termUnitOf, type Givens } from '../notation/givens';
import {
  decimalRate,
  growthFactor,
  growthValues,
  PERIODIC_RULES,
  periodFactor,
  periodicRate,
  periods,
} from './growth-steps';
import type { StepRule } from './plan';

const continuousMonthlyRate: StepRule = {
  ...periodicRate,
  sentence: 'With continuous compounding, deposits go in monthly. Find what one month earns.',
  symbols: 'i',
  line: 'e^(decimalRate / 12) - 1',
};
const continuousMonthFactor: StepRule = { ...periodFactor, symbols: '1 + i' };
const continuousTermFactor: StepRule = { ...growthFactor, symbols: '(1 + i)^(12 t)' };

const endFactor: StepRule = {
  id: 'depositFactor',
  title: 'Deposit factor',
  sentence: 'Each deposit grows for a different length of time. This adds up the growth of them all, per dollar.',
  symbols: 'F',
  line: '(growthFactor - 1) / periodicRate',
  unit: 'number',
};
const startFactor: StepRule = {
  ...endFactor,
  sentence: 'This adds up the growth of every deposit, per dollar. Paid at the start, each earns one {period} more.',
  line: '(growthFactor - 1) / periodicRate * periodFactor',
};
const flatFactor: StepRule = {
  ...endFactor,
  sentence: 'At 0% nothing grows, so just count the deposits.',
  line: 'periods',
};

export const grownPrincipal: StepRule = {
  id: 'grownPrincipal',
  title: 'What the starting balance becomes',
  sentence: 'The first {principal} grows for the whole term.',
  symbols: '',
  line: 'principal * growthFactor',
  unit: 'subtotal',
};

export const grownDeposits: StepRule = {
  id: 'grownDeposits',
  title: 'What the deposits become',
  sentence: 'Multiply one deposit of {deposit} by the deposit factor.',
  symbols: 'D F',
  line: 'deposit * depositFactor',
  unit: 'subtotal',
};

export const DEPOSIT_RULES = [
  ...PERIODIC_RULES,
  continuousMonthlyRate,
  continuousMonthFactor,
  continuousTermFactor,
  endFactor,
  startFactor,
  flatFactor,
];

/** The steps for the rate per period and the growth in one period. */
export function periodSteps(givens: Givens): [StepRule, StepRule] {
  return givens.n === 'continuous' ? [continuousMonthlyRate, continuousMonthFactor] : [periodicRate, periodFactor];
}

/** The steps from a quoted rate to the deposit factor. */
export function depositSteps(givens: Givens): StepRule[] {
  const [ratePerPeriod, onePeriod] = periodSteps(givens);
  const wholeTerm = givens.n === 'continuous' ? continuousTermFactor : growthFactor;
  const factor = givens.timing === 'start' ? startFactor : endFactor;
  return [
    decimalRate,
    ratePerPeriod,
    periods[termUnitOf(givens)],
    onePeriod,
    wholeTerm,
    givens.rate?.isZero() ? flatFactor : factor,
  ];
}

export function depositValues(givens: Givens, account: Account, factors = growth(account)): Values {
  return {
    ...growthValues(givens, account, factors),
    grownPrincipal: account.principal.times(factors.growthFactor),
    grownDeposits: factors.depositFactor.times(account.deposit ?? 0),
  };
}
