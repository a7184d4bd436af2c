import { Decimal, settle, ZERO } from '../../calc/decimal';
import { overpayOrSave as plansFor, type Plan } from '../../calc/decisions';
import { traceGap } from '../../calc/gap';
import { NoAnswer } from '../../calc/limits';
import { effectiveRate } from '../../calc/rates';
import type { Givens } from '../../problem/givens/givens';
import { withoutSuffix } from '../../problem/givens/second';
import { termOf } from '../../problem/givens/term';
import { compound } from '../../problem/kinds/compound';
import { accountOf } from '../../problem/steps/setting';
import { formatMoney, formatMonths, formatPercent, formatTime } from '../../text/format';
import { GapPlot } from '../../ui/comparison/GapPlot';
import { Local } from '../../ui/currency/Local';
import { RateType, rateTypeIn } from '../../ui/story/RateType';
import { requireMonths, stepsFor, type Decided, type Decision, type Side } from './decision';

const SAVINGS = '-savings';

function sideOf(
  says: string,
  name: string,
  { savings, worthAt }: Plan,
  rate: Givens,
  months: number,
  opening: string,
): Side {
  const { principal, deposit, years } = savings;
  const givens: Givens = { ...rate, principal, deposit, ...termOf(years), n: 12, per: 12, timing: 'end' };
  return {
    says,
    name,
    figure: formatMoney(worthAt(months)),
    working: () => (
      <>
        <p>
          <Local>{opening}</Local>
        </p>
        {years.gt(0) && stepsFor({ kind: compound, unknown: 'amount', givens })}
      </>
    ),
  };
}

function decide(borrowed: Givens, saved: Givens): Decided {
  const months = requireMonths(borrowed).toNumber();
  const [loan, account, spare] = [accountOf(borrowed), accountOf(saved), borrowed.extra ?? ZERO];
  if (loan.principal.isZero() || spare.isZero())
    throw new NoAnswer('Give a debt and a spare sum that are both above zero.');
  const { overpay, save } = plansFor(loan, spare, { rate: account.rate, n: 12 });
  const gapIn = (month: number): Decimal => overpay.worthAt(month).minus(save.worthAt(month));
  const lead = gapIn(months);
  const [costs, earns] = [settle(effectiveRate(loan.rate, 12)), settle(effectiveRate(account.rate, 12))];
  const isLevel = formatPercent(costs) === formatPercent(earns) || lead.isZero();
  const outlay = overpay.savings.deposit ?? ZERO;
  const sooner = months - overpay.cleared;
  const rates = `With compounding, the loan costs ${formatPercent(costs, 2)} a year and the savings earn ${formatPercent(earns, 2)}.`;
  const clears =
    sooner > 0 ? ` Overpaying clears the loan ${formatMonths(sooner)} early, and its payment is then saved too.` : '';
  const gapAt = (years: Decimal): Decimal => gapIn(years.times(12).round().toNumber());
  return {
    verdict: isLevel
      ? 'They come to the same, but for rounding.'
      : `${lead.isNeg() ? 'Saving' : 'Overpaying'} leaves you ${formatMoney(lead.abs())} better off after ${formatTime(loan.years)}.`,
    reason: rates + clears,
    picture: () =>
      !isLevel && (
        <GapPlot
          gap={traceGap(gapAt, loan.years)}
          names={['Overpaying', 'Saving']}
          caption="Savings less debt: which is ahead, and by how much"
        />
      ),
    sides: [
      sideOf(
        'Overpaying ends with no debt and',
        'amount',
        overpay,
        saved,
        months,
        `The loan’s payment is ${formatMoney(outlay.minus(spare))}. Paying ${formatMoney(outlay)} a month clears it in month ${overpay.cleared}, with ${formatMoney(overpay.savings.principal)} of that month’s money left over. That is saved, and so is all ${formatMoney(outlay)} in each of the ${sooner} months that remain.`,
      ),
      sideOf(
        'Saving ends with no debt and',
        'amount2',
        save,
        saved,
        months,
        `The loan is paid off on time, at ${formatMoney(outlay.minus(spare))} a month. The spare ${formatMoney(spare)} is saved at the end of every month.`,
      ),
    ],
  };
}

export const overpayOrSave: Decision = {
  start: { principal: '200000', rate: '4.5', years: '25', extra: '200', [`rate${SAVINGS}`]: '4' },
  parts: [
    {
      suffix: '',
      fields: () => ['principal', 'rate', 'term', 'extra'],
      labels: { principal: 'Owed', rate: 'Loan rate', term: 'Time left', extra: 'Spare each month' },
    },
    { suffix: SAVINGS, fields: (texts) => [rateTypeIn(texts)], labels: { rate: 'Savings rate', apy: 'Savings rate' } },
  ],
  story: (texts) =>
    `I owe {principal} at {rate} a year, repaid monthly, with {term} to go.\nI have {extra} a month to spare. Savings would earn {${rateTypeIn(withoutSuffix(texts, SAVINGS))}${SAVINGS}} {type}.`,
  menus: ([, set], onChange) => ({ ...(set && { type: <RateType id="decision" {...{ set, onChange }} /> }) }),
  decide,
};
