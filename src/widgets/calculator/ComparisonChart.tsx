import type { JSX } from 'preact';
import { roundTo } from '../../calc/decimal';
import { futureValue, type Account } from '../../calc/growth';
import { splitOverTime } from '../../calc/split';
import { Chart, type Series } from '../chart/Chart';

/** Both scenarios' balances. The one with the shorter term stops early. */
export function ComparisonChart({ first, second }: { first: Account; second: Account }): JSX.Element | null {
  const [shorter, longer] = first.years.lt(second.years) ? [first, second] : [second, first];
  if (shorter.years.isZero()) return null;
  const times = splitOverTime(longer, 20).map(({ years }) => years);
  if (!times.some((years) => years.eq(shorter.years))) times.push(shorter.years);
  times.sort((a, b) => a.cmp(b));

  const line = (label: string, tone: Series['tone'], account: Account): Series => ({
    label,
    tone,
    values: times.filter((years) => years.lte(account.years)).map((years) => futureValue({ ...account, years })),
  });
  const xs = times.map((years) => roundTo(years, 2).toNumber());
  return (
    <Chart
      title="Both balances over time"
      xName="Year"
      xs={xs}
      series={[line('First', 'compound', first), line('Second', 'other', second)]}
    />
  );
}
