import type { JSX } from 'preact';
import { Decimal, roundTo } from '../../calc/decimal';
import { partsOfBalance, splitOverTime } from '../../calc/split';
import type { Stages } from '../../calc/stages';
import type { Kind } from '../../problem/kinds/kind';
import { formatMoney, formatNumber } from '../../text/format';
import { DataTable } from '../display/DataTable';

/** The figures behind a picture of a balance. Savings are split as their pictures are. */
export function BalanceTable({ kind, stages }: { kind: Kind; stages: Stages }): JSX.Element {
  const isSplit = kind.compounds && !kind.isRepaid && !kind.losesValue;
  const rows = splitOverTime(stages).map((split) => {
    const { paid, simple, compound } = partsOfBalance(split);
    const sums = [...(isSplit ? [paid, simple, compound] : []), Decimal.max(0, split.balance)];
    return [formatNumber(roundTo(split.years, 2)), ...sums.map(formatMoney)];
  });
  const parts = isSplit ? ['Put in', 'Simple interest', 'Interest on interest'] : [];
  return (
    <DataTable caption={`${kind.words.curve} over time`} columns={['Year', ...parts, kind.words.curve]} rows={rows} />
  );
}
