import type { JSX } from 'preact';
import { roundTo, toCents } from '../../calc/decimal';
import type { Account } from '../../calc/growth';
import { splitOverTime } from '../../calc/split';
import { Chart, type Series } from './Chart';

/** The balance over time, split into money put in, simple interest and interest on interest. */
export function GrowthChart({ account }: { account: Account }): JSX.Element | null {
  if (account.years.isZero()) return null;
  const splits = splitOverTime(account);
  const paid: Series = { label: 'Money put in', tone: 'paid', values: splits.map(({ paidIn }) => paidIn) };
  // Losses cannot be stacked, so a negative rate gets two plain lines.
  const series: Series[] = account.rate.isNeg()
    ? [paid, { label: 'Balance', tone: 'compound', values: splits.map(({ balance }) => balance) }]
    : [
        { ...paid, isBand: true },
        {
          label: 'Simple interest',
          tone: 'simple',
          isBand: true,
          values: splits.map(({ simpleAmount, paidIn }) => toCents(simpleAmount).minus(paidIn)),
        },
        {
          label: 'Interest on interest',
          tone: 'compound',
          isBand: true,
          values: splits.map(({ balance, simpleAmount }) => toCents(balance).minus(toCents(simpleAmount))),
        },
      ];
  const xs = splits.map(({ years }) => roundTo(years, account.years.lt(1) ? 4 : 2).toNumber());
  return <Chart title="The balance over time, and where it comes from" xName="Year" xs={xs} series={series} />;
}
