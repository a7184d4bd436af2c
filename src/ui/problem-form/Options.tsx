import type { ComponentChildren, JSX } from 'preact';
import { CHANGES, FOREVER, type FieldName } from '../../problem/givens/givens';
import { findingOf } from '../../problem/kinds/kind';
import type { ScenarioReading } from '../../problem/link/read-problem';
import { fieldsFor } from '../../problem/link/typed';
import type { Unknown } from '../../problem/steps/setting';
import { formatMonth } from '../../text/months';
import type { Texts } from '../../text/query';
import { changeablesAt } from './changeables';
import { GIVENS } from '../../problem/givens/table';

interface Props {
  unknown: Unknown;
  scenario: ScenarioReading;
  onOption: (opening: Texts, closing?: readonly string[]) => void;
  children?: ComponentChildren;
}

interface Option {
  /** As a question would put it. */
  label: string;
  applies: boolean;
  isOn: boolean;
  /** The fields that it shows, and those that it hides. Turning it off swaps them. */
  shows: Texts;
  hides?: Texts;
}

function optionsFor(unknown: Unknown, { kind, fields, texts }: ScenarioReading): Option[] {
  const { optional = [], takesForever } = findingOf({ kind, unknown });
  const { samples } = kind;
  const takes = (field: FieldName, given: Texts): boolean =>
    fieldsFor(kind, unknown, { ...texts, ...given }).includes(field);
  /** An option that adds one field, where that field is neither needed nor already on show. */
  const adding = (field: FieldName, label: string, opening: string | undefined, hides: Texts = {}): Option => {
    const hidden = Object.fromEntries(Object.keys(hides).map((name) => [name, undefined]));
    const applies =
      takes(field, { ...hidden, [field]: '1' }) && !takes(field, { [field]: undefined }) && !optional.includes(field);
    return { label, applies, isOn: fields.includes(field), shows: { [field]: opening }, hides };
  };
  const givesInterest = kind.losesValue
    ? 'It gives the value lost, and not the later value'
    : 'It gives the interest, and not the final amount';
  const forever: Option = {
    label: 'It must last for ever',
    applies: takesForever === true,
    isOn: texts.years === FOREVER,
    shows: { years: FOREVER },
  };
  return [
    adding('down', 'A deposit is paid first, and the rest is borrowed', GIVENS.down.sample),
    adding('interest', givesInterest, GIVENS.interest.sample, { amount: samples.amount }),
    adding('loss', 'The loss is a sum, and not a percentage', GIVENS.loss.sample, { rate: samples.rate }),
    forever,
    adding('inflation', 'Allow for inflation', GIVENS.inflation.sample),
    adding('start', 'Show dates', thisMonth()),
    ...(unknown === 'rate'
      ? [adding('apy', 'It gives an APY or AER, and asks for the nominal rate', samples.rate)]
      : []),
    adding('part', 'Part of a period earns simple interest', 'simple'),
    // Once the story says "end", its own menu is the way to change that.
    ...(texts.timing === 'end' ? [] : [adding('timing', 'Payments are made at the start of each period', 'start')]),
  ].filter(({ applies }) => applies);
}

const thisMonth = (): string => formatMonth(new Date().toISOString().slice(0, 7));

const defined = (texts: Texts): Texts =>
  Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== undefined));

/** Whatever else a question may say, folded away until asked for. */
export function Options({ unknown, scenario, onOption, children }: Props): JSX.Element {
  const nextChange = CHANGES.find((change) => !scenario.fields.includes(change));
  const changeables = nextChange ? changeablesAt(nextChange, scenario, unknown) : [];
  return (
    <details class="more">
      <summary>Add a detail</summary>
      {nextChange && changeables.length > 0 && (
        <div class="actions" role="group" aria-label="Part-way through the term">
          <span class="aside">Part-way through:</span>
          {changeables.map(({ label, opening }) => (
            <button
              type="button"
              class="button"
              onClick={() => onOption({ [nextChange]: nextChange.slice(-1), ...opening })}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      <div class="checks">
        {optionsFor(unknown, scenario).map(({ label, isOn, shows, hides = {} }) => (
          <label key={label}>
            <input
              type="checkbox"
              checked={isOn}
              onChange={() =>
                isOn ? onOption(defined(hides), Object.keys(shows)) : onOption(shows, Object.keys(hides))
              }
            />
            {label}
          </label>
        ))}
      </div>
      {children}
    </details>
  );
}
