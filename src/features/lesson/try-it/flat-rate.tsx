import type { JSX } from 'preact';
import { Decimal } from '../../../calc/decimal';
import { periodsIn, simpleInterest } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { aprOfPayments, balanceAfter, requireWholePayments } from '../../../calc/loan';
import { formatGivenMoney, formatMoney, formatPercent } from '../../../text/format';
import { Results } from '../../../ui/display/Results';
import { Chart } from '../../../ui/pictures/Chart';
import { Explorer } from '../Explorer';

const BORROWED = new Decimal(1000);
const MOST_MONTHS = 60;

export default function FlatRate(): JSX.Element {
  return (
    <Explorer
      id="flat"
      start={{ rate: '10', months: '24' }}
      labels={{ rate: 'Flat rate' }}
      sliders={{ rate: [0, 30, 0.5], term: [6, MOST_MONTHS, 6] }}
      unlettered
    >
      {(terms) => {
        const loan = { ...terms, principal: BORROWED };
        requireWholePayments(loan);
        const count = periodsIn(loan);
        if (loan.rate.isNeg() || count.gt(MOST_MONTHS))
          throw new NoAnswer(`Choose a rate of 0% or more, and up to ${MOST_MONTHS} months.`);
        const payment = BORROWED.plus(simpleInterest(loan)).div(count);
        const apr = aprOfPayments(BORROWED, [{ payment, count }], 12);
        const months = Array.from({ length: count.round().toNumber() + 1 }, (_, month) => month);
        const owed = months.map((month) =>
          Decimal.max(0, balanceAfter(new Decimal(month), payment, { ...loan, rate: apr })),
        );
        return {
          summary: `You pay ${formatMoney(payment)} a month. Your debt shrinks, but you are charged on all ${formatGivenMoney(BORROWED)} to the end.`,
          view: (
            <>
              <Chart
                title="What you owe, and what you are charged interest on"
                xName="Month"
                xs={months}
                opensAt={Math.floor(months.length / 2)}
                series={[
                  { label: 'Still owed', tone: 'paid', isBand: true, values: owed },
                  { label: 'Charged on', tone: 'other', values: months.map(() => BORROWED) },
                ]}
              />
              <Results results={[{ name: 'apr', label: 'True APR', text: formatPercent(apr, 1) }]} />
            </>
          ),
        };
      }}
    </Explorer>
  );
}
