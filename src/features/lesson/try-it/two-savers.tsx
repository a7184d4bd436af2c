import type { JSX } from 'preact';
import { Decimal, ZERO } from '../../../calc/decimal';
import { futureValue, paidIn, type Account } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { formatGivenMoney, formatMoney } from '../../../text/format';
import { Chart } from '../../../ui/pictures/Chart';
import { Explorer } from '../Explorer';

const [START_AGE, END_AGE] = [25, 65];
const YEARS = END_AGE - START_AGE;
const ELAPSED = Array.from({ length: YEARS + 1 }, (_, year) => new Decimal(year));

/** `years` is the head start: the early saver stops then, and the late saver begins. */
function balancesAt(account: Account, elapsed: Decimal): { early: Decimal; late: Decimal } {
  const since = Decimal.max(ZERO, elapsed.minus(account.years));
  const saved = futureValue({ ...account, years: Decimal.min(elapsed, account.years) });
  return {
    early: futureValue({ ...account, principal: saved, deposit: ZERO, years: since }),
    late: futureValue({ ...account, years: since }),
  };
}

export default function TwoSavers(): JSX.Element {
  return (
    <Explorer
      id="savers"
      start={{ deposit: '200', rate: '7', years: '10' }}
      labels={{ deposit: 'Each month', term: 'Head start' }}
      sliders={{ rate: [0, 12, 0.25], term: [1, 20, 1] }}
    >
      {(account) => {
        if (account.years.gt(YEARS)) throw new NoAnswer(`The head start can be at most ${YEARS} years.`);
        const balances = ELAPSED.map((elapsed) => balancesAt(account, elapsed));
        const { early, late } = balancesAt(account, new Decimal(YEARS));
        const latePaid = paidIn({ ...account, years: new Decimal(YEARS).minus(account.years) });
        return {
          summary: `At ${END_AGE}, the early saver has ${formatMoney(early)} from ${formatGivenMoney(paidIn(account))} paid in. The late saver has ${formatMoney(late)} from ${formatGivenMoney(latePaid)}.`,
          view: (
            <Chart
              title="The two savers’ balances by age"
              xName="Age"
              xs={ELAPSED.map((_, year) => START_AGE + year)}
              series={[
                { label: 'Early saver', tone: 'balance', values: balances.map((each) => each.early) },
                { label: 'Late saver', tone: 'other', values: balances.map((each) => each.late) },
              ]}
            />
          ),
        };
      }}
    </Explorer>
  );
}
