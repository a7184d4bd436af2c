import type { JSX } from 'preact';
import { toCents } from '../../../calc/decimal';
import { futureValue, interestEarned, simpleInterest } from '../../../calc/growth';
import { formatMoney } from '../../../text/format';
import { GrowthChart } from '../../../ui/pictures/GrowthChart';
import { Explorer } from '../Explorer';

export default function GrowthSplit(): JSX.Element {
  return (
    <Explorer
      id="split"
      start={{ principal: '10000', rate: '6', years: '10' }}
      sliders={{ rate: [0, 12, 0.25], term: [1, 50, 1] }}
    >
      {(account) => {
        const simple = toCents(simpleInterest(account));
        const onInterest = interestEarned(account).minus(simple);
        const race = onInterest.gt(simple) ? 'has overtaken the simple interest' : 'has not passed the simple interest';
        return {
          summary: `The balance is ${formatMoney(futureValue(account))}. Interest on interest, ${formatMoney(onInterest)}, ${race}.`,
          view: <GrowthChart account={account} />,
        };
      }}
    </Explorer>
  );
}
