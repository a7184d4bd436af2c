import type { Decimal } from '../../calc/decimal';
import { NoAnswer } from '../../calc/limits';
import type { Repayment } from '../../calc/repayment';
import type { Givens } from '../../problem/givens/givens';
import { countOf, formatGivenMoney, formatMoney, formatMonths } from '../../text/format';
import { Local } from '../../ui/currency/Local';
import { DataTable } from '../../ui/display/DataTable';
import { CardPayoffs, payoffsOf } from '../../ui/pictures/CardPayoffs';
import { RateType, rateTypeIn } from '../../ui/story/RateType';
import type { Decided, Decision, Side } from './decision';

function sideOf(way: string, name: string, { instalments, interest }: Repayment, { apy, rate }: Givens): Side {
  const monthly = apy
    ? `(1 + ${apy.div(100).toFixed()})^(1/12) − 1`
    : `(1 + ${rate?.div(100).toFixed()}/365)^(365/12) − 1`;
  const cells = (...sums: Decimal[]): string[] => sums.map(formatMoney);
  return {
    says: `${way} takes ${countOf(instalments.length, 'payments')}, with interest of`,
    name,
    figure: formatMoney(interest),
    working: () => (
      <>
        <p>
          <Local>{`A month’s interest is what is owed times ${monthly}, to the cent. Add it, take off the payment, and go round again.`}</Local>
        </p>
        <DataTable
          caption={`${way}, month by month`}
          columns={['Month', 'Interest', 'Payment', 'Still owed']}
          rows={instalments.map((month, index) => [index + 1, ...cells(month.interest, month.payment, month.balance)])}
        />
      </>
    ),
  };
}

function reasonFor(payment: Decimal, fixed: Repayment, minimum: Repayment): string {
  const starts = `The minimum starts at ${formatMoney(minimum.firstPayment)}`;
  if (payment.lt(minimum.firstPayment)) return `${starts}, which is more than that, so the card would not accept it.`;
  const more = minimum.interest.minus(fixed.interest);
  return more.gt(0)
    ? `${starts} and shrinks with the debt, so paying only that costs ${formatMoney(more)} more.`
    : `${starts}.`;
}

function decide(givens: Givens): Decided {
  const payoffs = payoffsOf(givens);
  const { payment, fixed, minimum } = payoffs;
  const hasMinimum = !(minimum instanceof NoAnswer);
  return {
    verdict: `It takes ${formatMonths(fixed.instalments.length)}, and costs ${formatMoney(fixed.interest)} in interest.`,
    reason: hasMinimum ? reasonFor(payment, fixed, minimum) : undefined,
    picture: () => <CardPayoffs {...payoffs} />,
    sides: [
      sideOf(`${formatGivenMoney(payment)} a month`, 'interest', fixed, givens),
      ...(hasMinimum ? [sideOf('The minimum', 'interest2', minimum, givens)] : []),
    ],
  };
}

export const whatACardCosts: Decision = {
  start: { principal: '3000', apy: '24.9', payment: '100' },
  parts: [
    {
      suffix: '',
      fields: (texts) => ['principal', rateTypeIn(texts), 'payment'],
      labels: { principal: 'Balance', rate: 'APR', apy: 'APR', payment: 'Each month' },
    },
  ],
  story: (texts) =>
    `I owe {principal} on a card, at {${rateTypeIn(texts)}} {type}.\nI could pay {payment} a month, or just the minimum.`,
  menus: ([set], onChange) => ({ ...(set && { type: <RateType id="decision" {...{ set, onChange }} isDebt /> }) }),
  decide,
};
