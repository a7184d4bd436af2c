import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { periodsPerYear } from '../../calc/growth';
import { capitalise, frequencyName, NAMED_FREQUENCIES } from '../../notation/format';
import {
  isFrequencyName,
  MEASURES,
  parameterOf,
  TERM_UNITS,
  type FieldName,
  type Givens,
  type GivensReading,
  type NumberName,
  type Texts,
} from '../../notation/givens';
import { SelectField, TextField, type Choices } from './Field';

export type SliderRange = readonly [min: number, max: number, step: number];

export interface GivenFieldsProps {
  /** Unique on the page. */
  id: string;
  fields: readonly FieldName[];
  texts: Texts;
  reading: GivensReading;
  onChange: (changes: Texts) => void;
  labels?: Partial<Record<FieldName, string>>;
  sliders?: Partial<Record<FieldName, SliderRange>>;
  /** Ends each control's name, to tell a second set of fields from the first. */
  suffix?: string;
}

const LABELS: Record<FieldName, [words: string, symbol?: string]> = {
  principal: ['Principal', 'P'],
  amount: ['Final amount', 'A'],
  rate: ['Annual rate', 'r'],
  n: ['Compounded', 'n'],
  term: ['Term', 't'],
  deposit: ['Each deposit', 'D'],
  timing: ['Deposits go in at'],
  fee: ['Fee'],
  payment: ['Monthly payment'],
  apy: ['APY'],
  inflation: ['Inflation'],
  rate2: ['Offer B rate', 'r'],
  n2: ['B compounded', 'n'],
  rate3: ['Offer C rate', 'r'],
  n3: ['C compounded', 'n'],
};
const FIRST_OFFER: GivenFieldsProps['labels'] = { rate: 'Offer A rate', n: 'A compounded' };

const FREQUENCIES: Choices = [...NAMED_FREQUENCIES].map(([n, [name]]) => [String(n), capitalise(name)]);
const TIMINGS: Choices = [
  ['end', 'End of period'],
  ['start', 'Start of period'],
];

function wordsInContext(field: FieldName, fields: readonly FieldName[], { n = 12 }: Givens): string | undefined {
  // Changing the compounding changes how often deposits go in, and that must not pass unnoticed.
  if (field === 'deposit')
    return NAMED_FREQUENCIES.has(n) ? `${capitalise(frequencyName(periodsPerYear(n)))} deposit` : undefined;
  return fields.includes('rate2') ? FIRST_OFFER?.[field] : undefined;
}

export function GivenFields(props: GivenFieldsProps): JSX.Element {
  return (
    <div class="fields" data-count={props.fields.length}>
      {props.fields.map((field) => (
        <GivenField key={field} field={field} {...props} />
      ))}
    </div>
  );
}

function GivenField({
  id,
  field,
  fields,
  texts,
  reading,
  onChange,
  labels,
  sliders,
  suffix = '',
}: GivenFieldsProps & { field: FieldName }): JSX.Element {
  const name = parameterOf(field, texts);
  const [usualWords, symbol] = LABELS[field];
  const words = labels?.[field] ?? wordsInContext(field, fields, reading.usable) ?? usualWords;
  const control = {
    id: `${id}-${field}`,
    name: name + suffix,
    label: (
      <>
        {words}{' '}
        {symbol && (
          <i class={`symbol var-${symbol}`} aria-hidden="true">
            {symbol}
          </i>
        )}
      </>
    ),
    text: texts[name] ?? '',
    error: reading.errors[name],
    note: reading.notes[name],
    onInput: (text: string) => onChange({ [name]: text }),
  };
  if (field === 'timing') return <SelectField {...control} text={reading.plain.timing ?? ''} choices={TIMINGS} />;
  if (isFrequencyName(field)) return <FrequencyField {...control} />;

  const measure = MEASURES[name as NumberName];
  const unit = measure === 'money' ? 'dollars' : measure;
  const range = sliders?.[field];
  const unitMark = (mark: string): ComponentChildren => <span class="unit">{mark}</span>;
  const termUnit = range ? (
    unitMark(name)
  ) : (
    <select
      aria-label={`${words} counted in`}
      value={name}
      onInput={(event) => onChange({ [event.currentTarget.value]: control.text })}
    >
      {TERM_UNITS.map((each) => (
        <option value={each}>{each}</option>
      ))}
    </select>
  );
  return (
    <TextField
      {...control}
      before={measure === 'money' && unitMark('$')}
      after={field === 'term' ? termUnit : measure === 'percent' && unitMark('%')}
    >
      {range && (
        <input
          type="range"
          class={symbol && `var-${symbol}`}
          aria-label={`${words} slider`}
          aria-valuetext={`${reading.plain[name]} ${unit}`}
          min={range[0]}
          max={range[1]}
          step={range[2]}
          value={control.error ? range[0] : reading.plain[name]}
          onInput={(event) => control.onInput(event.currentTarget.value)}
        />
      )}
    </TextField>
  );
}

function FrequencyField(control: Parameters<typeof TextField>[0]): JSX.Element {
  // Remembered, so that the count does not vanish when "12" is typed on the way to "120".
  const [choseOther, setChoseOther] = useState(false);
  const isOther = choseOther || !FREQUENCIES.some(([value]) => value === control.text);
  const choose = (value: string): void => {
    setChoseOther(value === 'other');
    if (value !== 'other') control.onInput(value);
    else if (control.text === 'continuous') control.onInput('');
  };
  const typeCount = (text: string): void => {
    setChoseOther(true);
    control.onInput(text);
  };
  return (
    <SelectField
      {...control}
      name={isOther ? '' : control.name}
      error={undefined}
      text={isOther ? 'other' : control.text}
      choices={[...FREQUENCIES, ['other', 'Other…']]}
      onInput={choose}
    >
      {isOther && (
        <TextField
          {...control}
          id={`${control.id}-count`}
          label="Times a year"
          inputMode="numeric"
          onInput={typeCount}
        />
      )}
    </SelectField>
  );
}
