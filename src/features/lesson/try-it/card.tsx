import type { JSX } from 'preact';
import { Decimal, ZERO } from '../../../calc/decimal';
import { attempt, NoAnswer } from '../../../calc/limits';
import { CARD_MINIMUM, payOffCard, type Repayment } from '../../../calc/repayment';
import { formatGivenMoney, formatMoney, formatMonths } from '../../../text/format';
import { Local } from '../../../ui/currency/Local';
import { DataTable } from '../../../ui/display/DataTable';
import { Chart } from '../../../ui/pictures/Chart';
import type { Tone } from '../../../ui/pictures/layout';
import { Explorer } from '../Explorer';

const MOST_POINTS = 40;

/** The debt under each plan that clears it. */
function DebtChart({
  balance,
  plans,
}: {
  balance: Decimal;
  plans: [string, Tone, Repayment | NoAnswer][];
}): JSX.Element | null {
  const cleared = plans.flatMap(([label, tone, plan]) =>
    plan instanceof NoAnswer ? [] : { label, tone, paid: plan.instalments },
  );
  const longest = Math.max(0, ...cleared.map(({ paid }) => paid.length));
  if (longest === 0) return null;
  const stride = longest > MOST_POINTS ? 6 * Math.ceil(longest / MOST_POINTS / 6) : 1;
  const months = Array.from({ length: Math.ceil(longest / stride) + 1 }, (_, point) => point * stride);
  const series = cleared.map(({ label, tone, paid }) => ({
    label,
    tone,
    values: months.map((month) => (month === 0 ? balance : (paid[month - 1]?.balance ?? ZERO))),
  }));
  return (
    <Chart
      title="What is owed under each plan"
      xName="Month"
      xs={months}
      series={series}
      opensAt={Math.ceil(Math.min(...cleared.map(({ paid }) => paid.length)) / stride)}
    />
  );
}

export default function CardPayoff(): JSX.Element {
  return (
    <Explorer
      id="card"
      start={{ principal: '3000', rate: '24', payment: '100' }}
      labels={{ principal: 'Balance', rate: 'APR', payment: 'Each month' }}
      sliders={{ rate: [0, 36, 0.5], payment: [25, 500, 5] }}
    >
      {({ principal, rate }, { payment = ZERO }) => {
        const fixed = attempt(() => payOffCard(principal, rate, payment));
        const minimum = attempt(() => payOffCard(principal, rate, 'minimum'));
        const cells = (plan: typeof fixed): string[] =>
          plan instanceof NoAnswer
            ? ['Not cleared', '—']
            : [formatMonths(plan.instalments.length), formatMoney(plan.interest)];
        const [time, interest] = cells(fixed);
        return {
          summary:
            fixed instanceof NoAnswer
              ? fixed.message
              : `Paying ${formatGivenMoney(payment)} a month clears the card in ${time}, with ${interest} of interest.`,
          view: (
            <>
              <DebtChart
                balance={principal}
                plans={[
                  ['Owed, paying a fixed sum', 'balance', fixed],
                  ['Owed, paying the minimum', 'other', minimum],
                ]}
              />
              <DataTable
                caption="A fixed payment against the minimum"
                columns={['You pay', 'Time', 'Interest']}
                rows={[
                  [`${formatGivenMoney(payment)} a month`, ...cells(fixed)],
                  ['The minimum', ...cells(minimum)],
                ]}
              />
              <p class="aside">
                <Local>{`The minimum here is the month’s interest plus ${CARD_MINIMUM.percentOfBalance}% of the balance, and at least $${CARD_MINIMUM.floor}. Interest compounds daily, a month is 365/12 days, and nothing new is bought.`}</Local>
              </p>
            </>
          ),
        };
      }}
    </Explorer>
  );
}
