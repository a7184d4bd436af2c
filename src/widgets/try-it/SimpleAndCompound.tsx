import type { JSX } from 'preact';
import { toCents } from '../../calc/decimal';
import { interestEarned, simpleInterest } from '../../calc/growth';
import { formatMoney } from '../../notation/format';
import type { TryItWidget } from '../lesson/try-it';
import { DataTable } from '../parts/DataTable';
import { Explorer } from '../parts/Explorer';

function SimpleAndCompound(): JSX.Element {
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
            <DataTable
              caption="Simple and compound interest side by side"
              columns={['Figure', 'Simple', 'Compounded monthly']}
              rows={[
                ['Interest', formatMoney(simple), formatMoney(compound)],
                ['Balance', formatMoney(account.principal.plus(simple)), formatMoney(account.principal.plus(compound))],
              ]}
            />
          ),
        };
      }}
    </Explorer>
  );
}

export const widget: TryItWidget = { id: 'simple-and-compound', View: SimpleAndCompound };
