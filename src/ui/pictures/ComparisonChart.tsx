import type { JSX } from 'preact';
import { Decimal, roundTo, toCents } from '../../calc/decimal';
import { balanceAt, splitOverTime } from '../../calc/split';
import { termOfStages, type Stages } from '../../calc/stages';
import { Chart, type Series } from './Chart';

interface Props {
  first: Stages;
  second: Stages;
  labels?: [string, string];
}

/** Both scenarios' balances. The one with the shorter term stops early, unless it is paid off and so stays at zero. */
export function ComparisonChart({ first, second, labels = ['First', 'Second'] }: Props): JSX.Element | null {
  const [shorter, longer] = termOfStages(first).lt(termOfStages(second)) ? [first, second] : [second, first];
  if (termOfStages(shorter).isZero()) return null;
  const times = [
    ...splitOverTime(longer, 20).map(({ years }) => years),
    ...shorter.map(({ start, years }) => start.plus(years)),
  ]
    .sort((a, b) => a.cmp(b))
    .filter((years, index, all) => !all[index - 1]?.eq(years));

  const endsAtZero = (stages: Stages): boolean => toCents(balanceAt(stages, termOfStages(stages))).lte(0);
  const line = (label: string, tone: Series['tone'], stages: Stages): Series => ({
    label,
    tone,
    values: times
      .filter((years) => years.lte(termOfStages(stages)) || endsAtZero(stages))
      .map((years) => Decimal.max(0, balanceAt(stages, Decimal.min(years, termOfStages(stages))))),
  });
  const xs = times.map((years) => roundTo(years, 2).toNumber());
  const series = [line(labels[0], 'balance', first), line(labels[1], 'other', second)];
  return <Chart title="Both balances over time" xName="Year" xs={xs} series={series} />;
}
