import type { JSX } from 'preact';
import { parametersOfChange, type Changeable, type ChangeName } from '../../problem/givens/givens';
import type { ScenarioReading } from '../../problem/link/read-problem';
import { fieldsFor } from '../../problem/link/typed';
import type { Unknown } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';
import { GivenFields } from '../fields/GivenFields';

interface Props {
  id: string;
  change: ChangeName;
  unknown: Unknown;
  hasFullKeyboard: boolean;
  scenario: ScenarioReading;
  suffix: string;
  onChange: (changes: Texts) => void;
  onOption: (opening: Texts, closing?: readonly string[]) => void;
}

const WHAT_CHANGES: Record<Changeable, string> = {
  rate: 'The rate changes',
  add: 'Money goes in or out',
  deposit: 'The deposit changes',
  n: 'The compounding changes',
};

/** What can change in this kind of problem, each with its words and its field's opening text. */
export function changeablesIn(
  { kind, texts }: ScenarioReading,
  unknown: Unknown,
): { what: Changeable; label: string; opening: string }[] {
  const openings = { rate: texts.rate ?? '', add: kind.isRepaid ? '-1000' : '0', deposit: '0', n: '12' };
  const labels = kind.isRepaid ? { ...WHAT_CHANGES, add: 'A lump sum is paid off' } : WHAT_CHANGES;
  return (Object.keys(WHAT_CHANGES) as Changeable[])
    .filter((what) => fieldsFor(kind, unknown, { ...texts, [`after1-${what}`]: '1' }).includes(`after1-${what}`))
    .map((what) => ({ what, label: labels[what], opening: openings[what] }));
}

/** One change along the way: when it comes, and what it alters. */
export function ChangeFields({
  id,
  change,
  unknown,
  hasFullKeyboard,
  scenario,
  suffix,
  onChange,
  onOption,
}: Props): JSX.Element {
  const own: string[] = parametersOfChange(change);
  const fields = scenario.fields.filter((field) => own.includes(field));
  const number = change.slice(-1);
  // A sum paid off a loan is negative in the address. Nobody should have to type the minus.
  const [add, isPaidOff] = [`${change}-add`, scenario.kind.isRepaid];
  return (
    <fieldset class="change">
      <legend>{`Change ${number}`}</legend>
      <div class="checks">
        {changeablesIn(scenario, unknown).map(({ what, label, opening }) => {
          const name = `${change}-${what}` as const;
          const isOn = fields.includes(name);
          return (
            <label>
              <input
                type="checkbox"
                checked={isOn}
                onChange={() => (isOn ? onOption({}, [name]) : onOption({ [name]: opening }))}
              />
              {label}
            </label>
          );
        })}
      </div>
      <GivenFields
        {...{ id, fields, suffix, hasFullKeyboard }}
        texts={
          isPaidOff
            ? { ...scenario.texts, [add]: scenario.texts[add]?.replace(/^[-−](?=[\d,. ]*$)/, '') }
            : scenario.texts
        }
        onChange={(changes) =>
          onChange(isPaidOff && /^[\d,. ]+$/.test(changes[add] ?? '') ? { [add]: `-${changes[add]}` } : changes)
        }
        reading={scenario}
        labels={{
          [change]: 'Time from the start',
          ...(isPaidOff && { [add]: 'Lump sum' }),
        }}
      />
      <button type="button" class="button quiet" onClick={() => onOption({}, own)}>
        {`Remove change ${number}`}
      </button>
    </fieldset>
  );
}
