import type { JSX } from 'preact';
import { ZERO } from '../../calc/decimal';
import { aprWithFee, loanPayment } from '../../calc/loan';
import { formatGivenMoney, formatMoney, formatPercent } from '../../notation/format';
import type { TryItWidget } from '../lesson/try-it';
import { Explorer } from '../parts/Explorer';
import { Results } from '../parts/Results';

function FeeAndApr(): JSX.Element {
  return (
    <Explorer
      id="fee"
      start={{ principal: '10000', rate: '8', fee: '0', months: '36' }}
      labels={{ principal: 'Loan' }}
      sliders={{ fee: [0, 1000, 25], term: [6, 120, 6] }}
    >
      {(loan, { fee = ZERO }) => {
        const apr = formatPercent(aprWithFee(loan, fee), 2);
        const payment = formatMoney(loanPayment(loan));
        return {
          summary: `You receive ${formatGivenMoney(loan.principal.minus(fee))} and pay ${payment} a month, which is an APR of ${apr}.`,
          view: (
            <Results
              results={[
                { name: 'apr', label: 'APR', text: apr },
                { name: 'payment', label: 'Monthly payment', text: payment },
              ]}
            />
          ),
        };
      }}
    </Explorer>
  );
}

export const widget: TryItWidget = { id: 'fee', View: FeeAndApr };
