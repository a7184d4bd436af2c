import type { Changeable, ChangeName } from '../../problem/givens/givens';
import type { ScenarioReading } from '../../problem/link/read-problem';
import { fieldsFor } from '../../problem/link/typed';
import type { Unknown } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';
import { rateTypeIn } from '../story/RateType';

/** What could yet be altered at a change, each with its words and its field's opening text. */
export function changeablesAt(
  change: ChangeName,
  { kind, texts, fields }: ScenarioReading,
  unknown: Unknown,
): { label: string; opening: Texts }[] {
  // A new rate is quoted as the first one is.
  const rate = rateTypeIn(texts);
  const all: [Changeable, label: string, opening: string][] = [
    [rate, 'The rate changes', texts[rate] ?? ''],
    ['add', kind.isRepaid ? 'A lump sum is paid off' : 'Money goes in or out', kind.isRepaid ? '1000' : '0'],
    ['deposit', 'The deposit changes', '0'],
    ['n', 'The compounding changes', '12'],
  ];
  const hasRate = fields.includes(`${change}-rate`) || fields.includes(`${change}-apy`);
  return all.flatMap(([what, label, text]) => {
    const name = `${change}-${what}` as const;
    const isTaken = fieldsFor(kind, unknown, { ...texts, [name]: '1' }).includes(name);
    return isTaken && !fields.includes(name) && !(what === rate && hasRate) ? { label, opening: { [name]: text } } : [];
  });
}
