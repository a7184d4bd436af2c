import type { JSX } from 'preact';
import { amortise } from '../../../calc/repayment';
import { formatMoney } from '../../../text/format';
import { DataTable } from '../../../ui/display/DataTable';
import { Disclosure } from '../../../ui/display/Disclosure';
import { Results } from '../../../ui/display/Results';
import { Chart } from '../../../ui/pictures/Chart';
import { Explorer } from '../Explorer';

const MOST_POINTS = 40;

export default function Amortisation(): JSX.Element {
  return (
    <Explorer
      id="amortise"
      start={{ principal: '200000', rate: '6.5', years: '30' }}
      labels={{ principal: 'Loan' }}
      sliders={{ rate: [0, 12, 0.25], term: [1, 40, 1] }}
    >
      {(loan) => {
        const { instalments, firstPayment, lastPayment, interest } = amortise(loan);
        const stride = Math.ceil(instalments.length / MOST_POINTS);
        const months = instalments.map((instalment, index) => ({ ...instalment, month: index + 1 }));
        const sampled = months.filter(({ month }) => month === 1 || month % stride === 0 || month === months.length);
        const isChartable = sampled.length > 1 && !loan.rate.isNeg();
        return {
          summary: `You pay ${formatMoney(interest)} in interest. A last payment of ${formatMoney(lastPayment)} brings the balance to exactly zero.`,
          view: (
            <>
              <Results
                results={[
                  { name: 'payment', label: 'Monthly payment', text: formatMoney(firstPayment) },
                  { name: 'interest', label: 'Total interest', text: formatMoney(interest) },
                ]}
              />
              {isChartable && (
                <Chart
                  title="How each payment divides between interest and the debt"
                  xName="Month"
                  xs={sampled.map(({ month }) => month)}
                  series={[
                    { label: 'Interest', tone: 'interest', isBand: true, values: sampled.map((each) => each.interest) },
                    {
                      label: 'Debt repaid',
                      tone: 'paid',
                      isBand: true,
                      values: sampled.map((each) => each.payment.minus(each.interest)),
                    },
                  ]}
                />
              )}
              <Disclosure summary="Every payment" onDemand>
                {() => (
                  <DataTable
                    caption="The amortisation schedule"
                    columns={['Month', 'Payment', 'Interest', 'Still owed']}
                    rows={months.map((each) => [
                      each.month,
                      ...[each.payment, each.interest, each.balance].map(formatMoney),
                    ])}
                  />
                )}
              </Disclosure>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
