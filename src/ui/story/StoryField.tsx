import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { Decimal } from '../../calc/decimal';
import {
  givenNamed,
  isFrequencyName,
  measureOfGiven,
  parameterOf,
  TERM_UNITS,
  WORDS,
  type FieldName,
  type NumberName,
} from '../../problem/givens/givens';
import type { FieldSet } from '../../problem/link/story';
import { regroup } from '../../text/currency';
import { formatGivenMoney } from '../../text/format';
import type { Texts } from '../../text/query';
import type { Measure } from '../../text/read-number';
import { Fresh, useCurrency } from '../currency/Local';
import type { Choices } from '../fields/Field';
import { useFrequency } from './use-frequency';
import { useSumOrPercent } from './use-sum-or-percent';
import { ChosenBlank, TypedBlank, type BlankProps } from './Blanks';

interface Props {
  id: string;
  set: FieldSet;
  field: FieldName;
  label: string;
  isLettered: boolean;
  onChange: (changes: Texts) => void;
}

type FigureProps = BlankProps & { inputMode: 'decimal' | 'text' };

const PLAIN_FIGURE = /^-?\d{1,15}(\.\d+)?$/;
const asChoices = (words: readonly string[]): Choices => words.map((word) => [word, word]);

/** A sum steps in its second digit, so that 5,000 goes by hundreds. */
function stepFrom(text: string, measure: Measure, direction: 1 | -1): string | undefined {
  if (!PLAIN_FIGURE.test(text)) return undefined;
  const value = new Decimal(text);
  const digits = value.plus(direction).abs().e;
  const step = { money: 10 ** Math.max(0, digits - 1), percent: 0.1 }[measure as string] ?? 1;
  const next = value.plus(direction * step);
  return (value.isNeg() ? next : Decimal.max(0, next)).toFixed();
}

/** A unit that was typed is not written again beside the field. */
function Figure({
  measure,
  unit,
  plain,
  ...control
}: FigureProps & { measure: Measure; unit?: ComponentChildren; plain?: string }): JSX.Element {
  const currency = useCurrency();
  const { text } = control;
  const isSum = measure === 'money';
  const isBare = !/[\p{Sc}%]|[a-z]{2}/iu.test(text);
  const face =
    isSum && PLAIN_FIGURE.test(text) ? regroup(formatGivenMoney(new Decimal(text)).replace('$', ''), currency) : text;
  const mark = { percent: '%', years: text === '1' ? ' year' : ' years' }[measure as string];
  return (
    <>
      {isSum && !unit && isBare && <Fresh>{currency.sign}</Fresh>}
      <TypedBlank {...control} face={face} stepped={(direction) => stepFrom(plain ?? text, measure, direction)} />
      {isBare && (unit ?? <Fresh>{mark}</Fresh>)}
    </>
  );
}

function Frequency({ isOfPayments, ...control }: FigureProps & { isOfPayments: boolean }): JSX.Element {
  const { isOther, menu, typeCount } = useFrequency(control, isOfPayments);
  return (
    <>
      {isOther && <Figure {...control} id={control.id} label="Times a year" measure="count" onInput={typeCount} />}
      <ChosenBlank
        {...control}
        {...menu}
        id={isOther ? `${control.id}-menu` : control.id}
        face={isOther ? ' times a year' : undefined}
      />
    </>
  );
}

function SumOrPercent(control: FigureProps): JSX.Element {
  const { figure, unit, type, choose } = useSumOrPercent(control);
  const {
    unit: [, plural],
  } = useCurrency();
  const choices: Choices = [
    ['sum', ` ${plural}`],
    ['percent', '%'],
  ];
  const menu = (
    <ChosenBlank
      id={`${control.id}-unit`}
      name=""
      label="Deposit counted in"
      text={unit}
      choices={choices}
      onInput={choose}
    />
  );
  return (
    <Figure {...control} text={figure} measure={unit === 'sum' ? 'money' : 'percent'} unit={menu} onInput={type} />
  );
}

/** When a change comes. Its unit is kept at the end of the text, as in "6 months", and years need none. */
function ChangeTime(control: FigureProps): JSX.Element {
  const [, figure = '', unit = 'years'] = /^([^a-z]*?)(?: (months|days))?$/i.exec(control.text) ?? ['', control.text];
  const write = (typed: string, counted: string): void =>
    control.onInput(counted === 'years' || /[a-z]/i.test(typed) ? typed : `${typed} ${counted}`);
  const menu = <TimeUnit {...control} text={figure} unit={unit} onInput={(chosen) => write(figure, chosen)} />;
  return <Figure {...control} text={figure} measure="years" unit={menu} onInput={(typed) => write(typed, unit)} />;
}

function TimeUnit({ id, label, text, unit, onInput }: BlankProps & { unit: string }): JSX.Element {
  return (
    <ChosenBlank
      id={`${id}-unit`}
      name=""
      label={`${label} counted in`}
      text={unit}
      face={` ${text === '1' ? unit.slice(0, -1) : unit}`}
      choices={asChoices(TERM_UNITS)}
      onInput={onInput}
    />
  );
}

function controlFor({ id, set, field, label, onChange }: Props): JSX.Element {
  const name = parameterOf(field, set.texts);
  const text = set.texts[name] ?? '';
  const control: FigureProps = {
    // A number pad has no minus sign.
    inputMode: set.hasFullKeyboard || field.endsWith('-add') ? 'text' : 'decimal',
    id,
    label,
    text,
    name: name + set.suffix,
    error: set.errors[name],
    onInput: (typed: string) => onChange({ [name]: typed }),
  };
  if (field === 'timing' || field === 'part')
    return <ChosenBlank {...control} text={set.plain[field] ?? ''} choices={asChoices(WORDS[field])} />;
  if (field === 'per' || isFrequencyName(field)) return <Frequency {...control} isOfPayments={field === 'per'} />;
  if (field === 'start') return <TypedBlank {...control} inputMode="text" />;
  if (field === 'down') return <SumOrPercent {...control} />;
  if (/^after\d$/.test(field)) return <ChangeTime {...control} />;
  const unit =
    field === 'term' ? (
      <TimeUnit {...control} unit={name} onInput={(chosen) => onChange({ [chosen]: text })} />
    ) : undefined;
  return <Figure {...control} measure={measureOfGiven(name as NumberName)} unit={unit} plain={set.plain[name]} />;
}

const NOUNS: Record<string, string> = { P: 'principal', A: 'amount', D: 'deposit', r: 'rate', t: 'term' };

/** The field's letter, and the words under it. A price with a deposit is not the formula's P. */
function letterOf({ set, field }: Props): { symbol?: string; caption?: string } {
  const name = parameterOf(field, set.texts);
  if (/apy$|-rate$/.test(name)) return { symbol: 'r' };
  if (/^after\d$/.test(name)) return { symbol: 't' };
  const symbol = field === 'term' ? 't' : givenNamed(name).symbol;
  if (!symbol || (field === 'principal' && set.fields.includes('down'))) return {};
  const figure = set.errors[name] ? undefined : set.plain[name];
  if (symbol === 'n') return { symbol, caption: Number(figure) ? `n = ${figure}` : undefined };
  return { symbol, caption: name === 'months' || name === 'days' ? 'term' : `${NOUNS[symbol]} ${symbol}` };
}

/** One given, as part of a sentence. */
export function StoryField(props: Props): JSX.Element {
  const { symbol, caption } = letterOf(props);
  // The sign before a figure is part of what looks like the field.
  function focusFigure({ target, currentTarget }: TargetedMouseEvent<HTMLElement>): void {
    const input = currentTarget.querySelector('input');
    if (target === input || target instanceof HTMLSelectElement) return;
    input?.focus();
    input?.select();
  }
  return (
    <span class="story-field" data-letter={symbol} onClick={focusFigure}>
      {controlFor(props)}
      {props.isLettered && caption && <small aria-hidden="true" data-caption={caption} />}
    </span>
  );
}
