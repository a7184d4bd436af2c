import type { Decimal } from '../../calc/decimal';
import { NoAnswer } from '../../calc/limits';
import type { Repayment } from '../../calc/repayment';
import type { Givens } from '../../problem/givens/givens';
import { countOf, formatGivenMoney, formatMoney, formatMonths } from '../../text/format';
import { Local } from '../../ui/currency/Local';
import { DataTable } from '../../ui/display/DataTable';
import { CardPayoffs, minimumPayoff, payoffsOf } from '../../ui/pictures/CardPayoffs';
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

function reasonFor(fixed: Repayment, minimum: Repayment): string {
  const starts = `The minimum starts at ${formatMoney(minimum.firstPayment)}`;
  const more = minimum.interest.minus(fixed.interest);
  return more.gt(0)
    ? `${starts} and shrinks with the debt, so paying only that costs ${formatMoney(more)} more.`
    : `${starts}.`;
}

const termsOf = ({ instalments, interest }: Repayment): string =>
  `takes ${formatMonths(instalments.length)}, and costs ${formatMoney(interest)} in interest`;

/** A card takes nothing under its minimum, so the minimum is all that there is to show. */
function tooLittle(payment: Decimal, minimum: Repayment, givens: Givens): Decided {
  const interest = minimum.instalments[0]?.interest ?? payment;
  const never = payment.lte(interest)
    ? `It would never clear the debt, since a month’s interest alone is ${formatMoney(interest)}. `
    : '';
  return {
    verdict: `${formatGivenMoney(payment)} is under the card’s minimum, which starts at ${formatMoney(minimum.firstPayment)}.`,
    reason: `${never}Paying the minimum instead ${termsOf(minimum)}.`,
    picture: () => null,
    sides: [sideOf('The minimum', 'interest2', minimum, givens)],
  };
}

function decide(givens: Givens): Decided {
  const least = minimumPayoff(givens);
  if (!(least instanceof NoAnswer) && givens.payment?.lt(least.firstPayment))
    return tooLittle(givens.payment, least, givens);
  const payoffs = payoffsOf(givens);
  const { payment, fixed, minimum } = payoffs;
  const hasMinimum = !(minimum instanceof NoAnswer);
  return {
    verdict: `It ${termsOf(fixed)}.`,
    reason: hasMinimum ? reasonFor(fixed, minimum) : undefined,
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
  menus: ([set], onChange) => ({
    ...(set && { type: <RateType id="decision" {...{ set, onChange }} isDebt isApr /> }),
  }),
  decide,
};
