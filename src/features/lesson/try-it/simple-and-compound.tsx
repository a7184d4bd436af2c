import type { JSX } from 'preact';
import { toCents } from '../../../calc/decimal';
import { interestEarned, simpleInterest } from '../../../calc/growth';
import { formatMoney } from '../../../text/format';
import { Bars } from '../../../ui/pictures/Bars';
import { Explorer } from '../Explorer';

export default function SimpleAndCompound(): JSX.Element {
  return (
    <Explorer
      id="simple"
      start={{ principal: '5000', rate: '4', years: '3' }}
      sliders={{ rate: [0, 12, 0.25], term: [1, 40, 1] }}
    >
      {(account) => {
        const [simple, compound] = [toCents(simpleInterest(account)), interestEarned(account)];
        return {
          summary: `Interest on interest makes a difference of ${formatMoney(compound.minus(simple))}.`,
          view: (
            <Bars
              title="Simple and compound interest side by side"
              parts={[
                { label: 'Simple interest', tone: 'simple' },
                { label: 'Interest on interest', tone: 'compound' },
              ]}
              bars={[
                { label: 'Simple', text: formatMoney(simple), sizes: [simple] },
                { label: 'Compounded monthly', text: formatMoney(compound), sizes: [simple, compound.minus(simple)] },
              ]}
            />
          ),
        };
      }}
    </Explorer>
  );
}
