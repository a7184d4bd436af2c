import { Decimal, ZERO } from '../../calc/decimal';
import { NoAnswer } from '../../calc/limits';
import type { Givens } from '../givens/givens';
import { followedBy, place, precededBy, renamed, type Draft } from '../steps/draft';
import { minus, over, plus, times } from '../steps/line';
import type { StepRule } from '../steps/step-rule';
import { plain } from './cells';
import type { Problem } from './kind';

// With a down payment, `principal` is the price, and only the rest is borrowed.

export function downPaymentOf({ principal = ZERO, down = ZERO, isDownPercent }: Givens): Decimal {
  return isDownPercent ? principal.times(down).div(100) : down;
}

function requireSomethingBorrowed(isAllPaid: boolean): void {
  if (isAllPaid) throw new NoAnswer('The deposit covers the whole price, so nothing is borrowed. Make it smaller.');
}

/** Throws NoAnswer. */
export function borrowedOf(givens: Givens): Decimal {
  const borrowed = (givens.principal ?? ZERO).minus(downPaymentOf(givens));
  requireSomethingBorrowed(givens.down?.gt(0) === true && givens.principal !== undefined && borrowed.lte(0));
  return borrowed;
}

/** The price that a loan and the down payment buy together. Throws NoAnswer. */
export function priceOf(borrowed: Decimal, { down = ZERO, isDownPercent }: Givens): Decimal {
  if (!isDownPercent) return borrowed.plus(down);
  requireSomethingBorrowed(down.gte(100));
  return borrowed.div(down.div(-100).plus(1));
}

/** What is borrowed, for a spreadsheet. */
export function borrowedCell({ principal, down, isDownPercent }: Givens): string {
  if (!down) return plain(principal);
  return isDownPercent ? `(${plain(principal)}*(1-${plain(down)}%))` : `(${plain(principal)}-${plain(down)})`;
}

export function priceCell(borrowed: string, { down, isDownPercent }: Givens): string {
  if (!down) return borrowed;
  return isDownPercent ? `${borrowed}/(1-${plain(down)}%)` : `${borrowed}+${plain(down)}`;
}

/** Opens a draft by finding what is borrowed, which is then its principal. */
export function afterDownPayment(problem: Problem, draft: Draft): Draft {
  const { principal, down, isDownPercent } = problem.givens;
  if (!principal || !down) return draft;
  const downPayment: StepRule = {
    id: 'downPayment',
    title: 'Deposit',
    task: 'Find the deposit',
    sentence: (words) => `${words.down} of the price is paid at the start.`,
    line: times('principal', over('down', 100)),
    unit: 'subtotal',
  };
  const borrowed: StepRule = {
    id: 'borrowed',
    title: 'Amount borrowed',
    task: 'Take the deposit from the price',
    sentence: 'Interest is charged only on what is borrowed.',
    picture: 'takenOff',
    line: minus('principal', isDownPercent ? 'downPayment' : 'down'),
    unit: 'subtotal',
  };
  const { steps } = place(problem, isDownPercent ? [downPayment, borrowed] : [borrowed]);
  return precededBy(steps, { principal: 'borrowed', ...(isDownPercent && { down: 'downPayment' }) }, draft);
}

/** Goes on from a draft that finds the loan, to the price. */
export function onToPrice({ givens }: Problem, draft: Draft): Draft {
  if (!givens.down) return draft;
  const price: StepRule = {
    id: 'price',
    title: 'Price',
    task: 'Find the price',
    sentence: ({ down }) =>
      givens.isDownPercent
        ? `The loan is what is left of the price after ${down} of it is paid.`
        : `Add the deposit, ${down}.`,
    line: givens.isDownPercent ? over('principal', minus(1, over('down', 100))) : plus('principal', 'down'),
    unit: 'money',
  };
  return {
    ...renamed(followedBy(renamed(draft, 'principal', 'borrowed'), [price]), 'price', 'principal'),
    aside: (words) => `With a deposit of ${words.down}, that buys something priced at ${words.price}.`,
  };
}
