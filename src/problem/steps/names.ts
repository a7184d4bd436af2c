import type { GIVENS } from '../givens/table';
import type { Unknown } from './setting';

/** What a step can find. These ids are released: sources' printed figures and lessons name them. */
export type StepName =
  | 'decimalRate'
  | 'periodicRate'
  | 'periodFactor'
  | 'exponent'
  | 'growthFactor'
  | 'depositFactor'
  | 'paidFactor'
  | 'wholePeriods'
  | 'partPeriod'
  | 'grownPrincipal'
  | 'grownDeposits'
  | 'opening'
  | 'stageYears'
  | 'simpleInterest'
  | 'simpleAmount'
  | 'financed'
  | 'trueMonthlyRate'
  | 'startingSum'
  | 'frequency'
  | 'time'
  | 'downPayment'
  | 'borrowed'
  | 'price'
  | 'loss'
  | 'owed'
  | 'overpayment'
  | 'fullPayments'
  | 'wholeCount'
  | 'interestBefore'
  | Exclude<Unknown, 'variables' | 'offers'>;

/** Figures that come with the problem, or from another part of its solution. */
type SuppliedName =
  | Exclude<keyof typeof GIVENS, 'timing' | 'part' | 'start'>
  | 'earlierPayments'
  | 'ledgerPaid'
  | 'decimalInflation'
  | 'carried'
  | 'lumpSum'
  | 'addedLater'
  | 'stageStart'
  | 'amount2'
  | 'ear2'
  | 'ear3';

/** Every figure that a line or a sentence may use. `i` is the rate that a search tries. */
export type Name = StepName | SuppliedName | 'i';
