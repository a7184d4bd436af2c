import { periodsIn } from '../../../calc/growth';
import { termOf, yearsOf } from '../../givens/term';
import { quotedChanges } from '../../steps/setting';
import { cellsOf, paid, plain } from '../cells';
import { borrowedCell } from '../down-payment';
import type { Problem } from '../kind';
import { endsOnTime, type Position } from './course';

/** One stage of a loan, for a spreadsheet. Payments are negative. */
export interface StageCells extends Record<'rate' | 'balance' | 'level' | 'payment' | 'type', string> {
  /** How many payments clear it. */
  count: string;
  /** All that was paid in earlier stages, as a run of terms that each start with a sign. */
  paidBefore: string;
}

/** Each stage's FV is the next one's opening balance. */
export function stageCells(
  { givens }: Problem,
  { stages, stage: target }: Pick<Position, 'stages' | 'stage'>,
  isRounded: boolean,
): StageCells {
  const changes = quotedChanges(givens);
  let [balance, level, paidBefore, apy] = [
    borrowedCell(givens),
    givens.payment ? paid(givens.payment) : '',
    '',
    givens.apy,
  ];
  for (const [index, stage] of stages.entries()) {
    if (changes[index - 1]?.rate) [level, apy] = ['', changes[index - 1]?.apy];
    if (!stage.added.isZero())
      [balance, paidBefore] = [`(${balance}${plain(stage.added)})`, `${paidBefore}+${paid(stage.added)}`];
    const { rate, periods, type } = cellsOf(stage, termOf(yearsOf(givens).minus(stage.start)), apy);
    const ending = type && `,0${type}`;
    const exact = `PMT(${rate},${periods},${balance}${ending})`;
    level ||= isRounded ? `ROUND(${exact},2)` : exact;
    const payment = givens.extra?.gt(0) ? `(${level}-${plain(givens.extra)})` : level;
    if (stage === target) {
      const count = endsOnTime(stage, givens) ? periods : `NPER(${rate},${payment},${balance}${ending})`;
      return { rate, balance, level, payment, type, paidBefore, count };
    }
    const count = plain(periodsIn(stage));
    [balance, paidBefore] = [`(-FV(${rate},${count},${payment},${balance}))`, `${paidBefore}-(${payment})*${count}`];
  }
  throw new Error('The stage is not one of the loan’s.');
}

export const balanceCell = ({ rate, payment, balance, type }: StageCells, count: string): string =>
  `-FV(${rate},${count},${payment},${balance}${type})`;
