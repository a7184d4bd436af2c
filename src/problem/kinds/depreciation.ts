import { settle } from '../../calc/decimal';
import { attempt, NoAnswer } from '../../calc/limits';
import { rateForGrowth } from '../../calc/rates';
import { solveRateThrough } from '../../calc/stages';
import { periodName } from '../../text/format';
import { frequencyOf } from '../givens/givens';
import { quotedChanges } from '../steps/setting';
import { difference } from './difference';
import { GROWTH } from './growth/findings';
import { accountInTerm, followed, goalOf } from './growth/solvers';
import type { Calculated, Finding, Kind, Problem } from './kind';
import { termSentences } from './story';
import { inWholePeriods } from './whole-periods';

/** No period can take the whole value, but a year of short periods may add up to far more than 100%. */
function requireRatesOfLoss({ givens }: Problem): void {
  let [rate, n] = [givens.rate, frequencyOf(givens)];
  for (const change of [undefined, ...quotedChanges(givens)]) {
    [rate, n] = [change?.rate ?? rate, change?.n ?? n];
    if (rate?.lt(0)) throw new NoAnswer('Give the rate of loss as a positive percentage.');
    if (n !== 'continuous' && rate?.gte(100 * n))
      throw new NoAnswer(
        `That would take the whole value in one ${periodName(n)}. The loss each ${periodName(n)} must be below 100%.`,
      );
  }
  if (givens.amount && givens.principal?.lt(givens.amount) && !givens.after1)
    throw new NoAnswer('The later value is above the starting value, but depreciation only lowers it.');
}

function solveForRateOfLoss(problem: Problem): Calculated {
  const [account, changes] = accountInTerm(problem);
  const goal = goalOf(problem);
  const isDirect = changes.length === 0 && goal.gt(0) && account.years.gt(0);
  const rate =
    isDirect && account.principal.gt(0)
      ? rateForGrowth(goal.div(account.principal), account.n, account.years)
      : attempt(() => solveRateThrough(goal, account, changes));
  if (!(rate instanceof NoAnswer) && rate.lte(0))
    return { ...followed(problem, { ...account, rate }), answer: settle(rate).times(-100) };
  const isOutOfRange = !account.years.isZero() && !account.principal.isZero();
  throw isOutOfRange ? new NoAnswer('No rate of loss leaves that value.') : rate;
}

function losing(finding: Finding): Finding {
  return {
    ...finding,
    lesson: () => 'losing-value/#when-value-falls',
    solve(problem) {
      requireRatesOfLoss(problem);
      return finding.solve(problem);
    },
  };
}

/** The unknowns of something that loses value, in its own words. Its `interest` is the value lost. */
export const LOSS = {
  amount: { ...GROWTH.amount, result: 'Later value', question: 'What is it worth at the end?' },
  rate: { ...GROWTH.rate, result: 'Loss each year', solve: solveForRateOfLoss },
  years: GROWTH.years,
  interest: { ...GROWTH.interest, result: 'Value lost', question: 'How much value is lost?' },
  principal: { ...GROWTH.principal, result: 'Starting value' },
} satisfies Kind['unknowns'];

/** Depreciation on the reducing balance. */
export const depreciation: Kind = {
  id: 'depreciation',
  button: 'Losing value',
  title: 'Something losing value (depreciation, reducing balance)',
  compounds: true,
  losesValue: true,
  isRepaid: false,
  unknowns: {
    amount: losing(LOSS.amount),
    rate: losing(LOSS.rate),
    years: losing(LOSS.years),
    interest: losing(LOSS.interest),
    principal: losing(LOSS.principal),
    periods: inWholePeriods(losing(LOSS.years)),
    difference: losing(difference),
  },
  takes: ['changes'],
  samples: { principal: '20000', amount: '8000', rate: '15', n: '1', years: '5' },
  labels: () => ({
    principal: 'Starting value',
    amount: 'Later value',
    interest: 'Value lost',
    rate: 'Loss a year',
    n: 'Loss is taken',
  }),
  words: { payment: 'deposit', flow: 'Deposits', interest: 'Value lost', balance: 'Value', curve: 'Value' },
  story: (givens) => [
    givens.principal ? 'A machine is bought for {principal}.' : 'A machine is bought new.',
    `It loses ${givens.rate ? '{rate} of its value a year' : 'value at a steady rate'}, taken {n} from what is left.`,
    ...termSentences(givens),
    givens.amount && 'It ends worth {amount}.',
    givens.interest && 'It loses {interest} in all.',
  ],
};
