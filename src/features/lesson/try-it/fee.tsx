import type { JSX } from 'preact';
import { Decimal, ZERO } from '../../../calc/decimal';
import { aprWithFee, loanPayment } from '../../../calc/loan';
import { formatGivenMoney, formatMoney, formatPercent } from '../../../text/format';
import { Results } from '../../../ui/display/Results';
import { Bars } from '../../../ui/pictures/Bars';
import { Explorer } from '../Explorer';

export default function FeeAndApr(): JSX.Element {
  return (
    <Explorer
      id="fee"
      start={{ principal: '10000', rate: '8', fee: '300', months: '36' }}
      labels={{ principal: 'Loan' }}
      unlettered
      sliders={{ fee: [0, 1000, 25], term: [6, 120, 6] }}
    >
      {(loan, { fee = ZERO }) => {
        const withFee = aprWithFee(loan, fee);
        const apr = formatPercent(withFee, 2);
        const payment = formatMoney(loanPayment(loan));
        return {
          summary: `You receive ${formatGivenMoney(loan.principal.minus(fee))} and pay ${payment} a month, which is an APR of ${apr}.`,
          view: (
            <>
              <Bars
                title="The quoted rate, and the APR"
                parts={[
                  { label: 'Interest', tone: 'interest' },
                  { label: 'The fee, as a yearly rate', tone: 'other' },
                ]}
                bars={[
                  { label: 'Quoted rate', text: formatPercent(loan.rate, 2), sizes: [loan.rate] },
                  { label: 'APR', text: apr, sizes: [loan.rate, Decimal.max(0, withFee.minus(loan.rate))] },
                ]}
              />
              <Results
                results={[
                  { name: 'apr', label: 'APR', text: apr },
                  { name: 'payment', label: 'Monthly payment', text: payment },
                ]}
              />
            </>
          ),
        };
      }}
    </Explorer>
  );
}
