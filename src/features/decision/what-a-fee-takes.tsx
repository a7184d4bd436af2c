import type { JSX } from 'preact';
import { toCents, ZERO, type Decimal } from '../../calc/decimal';
import { feeMonthByMonth, type FeeTaken } from '../../calc/decisions';
import { NoAnswer } from '../../calc/limits';
import type { Givens } from '../../problem/givens/givens';
import { compound } from '../../problem/kinds/compound';
import { accountOf } from '../../problem/steps/setting';
import { formatMoney, formatNumber, formatPercent } from '../../text/format';
import { Caption } from '../../ui/pictures/Drawing';
import { Plot, type Curve } from '../../ui/pictures/Plot';
import { requireMonths, stepsFor, type Decided, type Decision, type Side } from './decision';

const FEE = '-fee';
const CAPTION = 'What the fee has taken so far';

const takenBy = ({ without, kept }: FeeTaken): Decimal => toCents(without).minus(toCents(kept));
const growthLostBy = (month: FeeTaken): Decimal => takenBy(month).minus(toCents(month.fees));

function Taken({ months }: { months: FeeTaken[] }): JSX.Element {
  const stride = months.length > 48 ? 12 : 3;
  const drawn = months.filter(({ month }) => month % stride === 0 || month === months.length - 1);
  const band = (words: string, tone: Curve['tone'], valueAt: (month: FeeTaken) => Decimal): Curve => ({
    words,
    tone,
    isBand: true,
    points: drawn.map((each) => ({ x: Number((each.month / 12).toFixed(2)), value: valueAt(each) })),
  });
  const curves = [band('fees paid', 'other', ({ fees }) => fees), band('growth lost', 'interest', growthLostBy)];
  return (
    <div class="drawing">
      <Caption>{CAPTION}</Caption>
      <Plot title={CAPTION} xName="Year" curves={curves} />
    </div>
  );
}

function decide(saving: Givens, { rate: fee = ZERO }: Givens): Decided {
  requireMonths(saving);
  const { rate = ZERO } = saving;
  if (rate.isNeg() || fee.isNeg() || fee.gte(100))
    throw new NoAnswer('Give growth of 0% or more, and a fee from 0% to under 100%.');
  const months = feeMonthByMonth(accountOf(saving), fee.div(100));
  const end = months.at(-1);
  if (!end?.without.gt(0)) throw new NoAnswer('Give a starting sum or a monthly one.');
  const side = (says: string, name: string, amount: Decimal, net: Decimal, opening?: string): Side => ({
    says,
    name,
    figure: formatMoney(amount),
    working: () => (
      <>
        {opening && <p key={opening}>{opening}</p>}
        {stepsFor({
          kind: compound,
          unknown: 'amount',
          givens: { ...saving, rate: net, n: 12, per: 12, timing: 'end' },
        })}
      </>
    ),
  });
  const net = rate.minus(fee);
  const netting = `Growth and the fee are worked on the same balance, so the fee comes straight off the rate: ${formatNumber(rate)}% − ${formatNumber(fee)}% = ${formatNumber(net)}%.`;
  return {
    verdict: `The fee takes ${formatMoney(takenBy(end))}, or ${formatPercent(takenBy(end).div(end.without), 1)} of what you would have had.`,
    reason: `A twelfth of the ${formatNumber(fee)}% is taken each month, from the whole balance. That comes to ${formatMoney(end.fees)}, and the other ${formatMoney(growthLostBy(end))} is what that money would have earned.`,
    picture: () => fee.gt(0) && <Taken months={months} />,
    sides: [
      side('With no fee it ends at', 'amount', end.without, rate),
      side('With the fee it ends at', 'amount2', end.kept, net, netting),
    ],
  };
}

export const whatAFeeTakes: Decision = {
  start: { principal: '10000', deposit: '250', years: '30', rate: '6', [`rate${FEE}`]: '1' },
  parts: [
    {
      suffix: '',
      fields: () => ['principal', 'deposit', 'term', 'rate'],
      labels: { principal: 'Starting sum', deposit: 'Each month', rate: 'Growth' },
    },
    { suffix: FEE, fields: () => ['rate'], labels: { rate: 'Yearly fee' } },
  ],
  story: () =>
    `I start with {principal}, and add {deposit} a month for {term}.\nIt grows at {rate} a year, compounded monthly.\nThe fee is {rate${FEE}} of the balance a year.`,
  decide,
};
