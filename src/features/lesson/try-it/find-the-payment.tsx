import type { JSX } from 'preact';
import { Decimal, roundTo, ZERO } from '../../../calc/decimal';
import { futureValue, type Account } from '../../../calc/growth';
import { balanceAfter } from '../../../calc/loan';
import { formatGivenMoney, formatMoney } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { DraggedCurve } from '../../../ui/pictures/DraggedCurve';
import { scaleOf } from '../../../ui/pictures/layout';
import { Explorer } from '../Explorer';

const MONTHS = 24;
const LOAN: Account = {
  principal: new Decimal(10_000),
  rate: new Decimal('0.12'),
  n: 12,
  years: new Decimal(MONTHS).div(12),
};
const SCALE = scaleOf([0, MONTHS], [-3000, 13_000]);
/** As near as a payment in whole dollars can be brought. */
const NEAR_ENOUGH = 14;

function paymentLeaving(debt: number): string {
  const payment = futureValue(LOAN)
    .minus(debt)
    .div(futureValue({ ...LOAN, principal: ZERO, deposit: new Decimal(1) }));
  return roundTo(Decimal.max(0, payment), 0).toFixed();
}

export default function FindThePayment(): JSX.Element {
  return (
    <Explorer
      id="trial"
      start={{ payment: '250' }}
      labels={{ payment: 'Monthly payment' }}
      sliders={{ payment: [0, 580, 1] }}
      unlettered
    >
      {(_, { payment = ZERO }, change) => {
        const owedAfter = (month: number): Decimal => balanceAfter(new Decimal(month), payment, LOAN);
        const left = owedAfter(MONTHS);
        const isLanded = left.abs().lte(NEAR_ENOUGH);
        const miss = left.isNeg() ? `overpays by ${formatMoney(left.abs())}` : `leaves ${formatMoney(left)} owing`;
        const advice = isLanded
          ? 'That is very nearly zero. A formula finds the nearest cent, and the last payment settles the rest.'
          : `Pay ${left.isNeg() ? 'less' : 'more'}.`;
        const sums = [
          ['The debt, grown', futureValue(LOAN)],
          ['Less the payments, grown', futureValue({ ...LOAN, principal: ZERO, deposit: payment })],
          ['Left at the end', left],
        ] as const;
        return {
          summary: `${formatGivenMoney(payment)} a month ${miss}. ${advice}`,
          view: (
            <>
              <DraggedCurve
                title="What is still owed after each payment"
                xName="Month"
                scale={SCALE}
                points={Array.from({ length: MONTHS + 1 }, (_, x) => ({ x, value: owedAfter(x) }))}
                goal={{ label: `Paid off by month ${MONTHS}`, value: ZERO }}
                handle={{ x: MONTHS, value: left, moves: 'up', isLanded }}
                onDrag={(_x, y) => change({ payment: paymentLeaving(y) })}
              />
              <dl class="column-sum">
                {sums.map(([label, sum]) => (
                  <div>
                    <dt>{label}</dt>
                    <dd>
                      <Local>{formatMoney(sum)}</Local>
                    </dd>
                  </div>
                ))}
              </dl>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
