import type { JSX } from 'preact';
import { formatGivenMoney, formatMoney, formatMonths } from '../../../text/format';
import { CardPayoffs, payoffsOf } from '../../../ui/pictures/CardPayoffs';
import { RateType, rateTypeIn } from '../../../ui/story/RateType';
import { Explorer } from '../Explorer';

export default function CardPayoff(): JSX.Element {
  return (
    <Explorer
      id="card"
      story={(texts) => `You owe {principal} at {${rateTypeIn(texts)}} {type}, and could pay {payment} a month.`}
      start={{ principal: '3000', rate: '24', payment: '100' }}
      labels={{ principal: 'Balance', rate: 'APR', apy: 'APR', payment: 'Each month' }}
      menus={(set, onChange) => ({ type: <RateType id="card" {...{ set, onChange }} isDebt isApr /> })}
    >
      {(_account, givens) => {
        const payoffs = payoffsOf(givens);
        const { payment, fixed } = payoffs;
        return {
          summary: `Paying ${formatGivenMoney(payment)} a month clears the card in ${formatMonths(fixed.instalments.length)}, with ${formatMoney(fixed.interest)} of interest.`,
          isSaidOnly: true,
          view: <CardPayoffs {...payoffs} />,
        };
      }}
    </Explorer>
  );
}
