import type { JSX } from 'preact';
import { fieldOf, isGivenName, parameterOf, type FieldName } from '../../problem/givens/givens';
import { storyIn, withoutDoubledUnits, type FieldSet, type StoryReading, type Wording } from '../../problem/link/story';
import { SECOND, withSuffix } from '../../problem/givens/second';
import type { Texts } from '../../text/query';
import { Fresh, useCurrency } from '../currency/Local';
import { labelOf } from './given-labels';
import { StoryField } from './StoryField';

interface Props {
  /** Unique on the page. */
  id: string;
  wording: Wording;
  reading: StoryReading;
  onChange: (changes: Texts) => void;
  /** Leaves off the formula's letters, for a reader who has not met them. */
  unlettered?: boolean;
  /** Controls that are not givens, each for its own `{name}`. */
  menus?: Record<string, JSX.Element>;
}

interface Slot {
  set: FieldSet;
  field: FieldName;
  id: string;
  label: string;
}

/** A figure takes its punctuation along, so that no line starts with a full stop. */
const PLACEHOLDER = /(\{[\w-]+\}[.,;:?!)]*)/;

function slotsIn(id: string, { sets }: StoryReading): Slot[] {
  return sets.flatMap((set) =>
    set.fields.map((field) => {
      const label = set.kind.labels(set.usable)[field] ?? labelOf(field, set.fields, set.usable);
      return {
        set,
        field,
        id: `${id}${set.suffix}-${field}`,
        label: set.suffix === SECOND ? `${label}, second scenario` : label,
      };
    }),
  );
}

function isNamed({ set, field }: Slot, name: string): boolean {
  const own = name.slice(0, name.length - set.suffix.length);
  return name.endsWith(set.suffix) && (isGivenName(own) ? fieldOf(own) : own) === field;
}

function Message({ id, set, field, label }: Slot): JSX.Element {
  const name = parameterOf(field, set.texts);
  const isUnchosen = (name === 'n' || name === 'per') && set.texts[name] === '';
  const [error, note] = [set.errors[name] && (isUnchosen ? 'Choose how often.' : set.errors[name]), set.notes[name]];
  return (
    <p class={error ? 'field-message field-error' : 'field-message'}>
      {(error ?? note) && <Fresh>{`${label}: `}</Fresh>}
      <span id={`${id}-message`}>
        <Fresh>{error ?? note}</Fresh>
      </span>
    </p>
  );
}

/** A problem in words, in which each given is a field. Those that the words leave out follow on a line of their own. */
export function Story({ id, wording, reading, onChange, unlettered, menus }: Props): JSX.Element {
  const currency = useCurrency();
  const slots = slotsIn(id, reading);
  const unplaced = new Set(slots);
  const fieldFor = (slot: Slot, isLettered: boolean): JSX.Element => (
    <StoryField
      {...slot}
      isLettered={isLettered}
      onChange={(changes) => onChange(withSuffix(changes, slot.set.suffix))}
    />
  );

  const template = wording.isOwnWording ? withoutDoubledUnits(wording.story) : wording.story;
  const pieces = template.split(PLACEHOLDER).map((piece) => {
    const [, name = '', punctuation] = /^\{([\w-]+)\}(.*)$/.exec(piece) ?? [];
    // A figure that is mentioned twice is a field only the first time.
    const slot = [...unplaced].find((each) => isNamed(each, name));
    const control = slot ? fieldFor(slot, !unlettered) : menus?.[name];
    if (!control) return <Fresh>{storyIn(currency, { ...wording, story: piece }, reading)}</Fresh>;
    if (slot) unplaced.delete(slot);
    return (
      <span class="story-slot" key={slot?.id ?? name}>
        {control}
        {punctuation}
      </span>
    );
  });

  return (
    <div class="story-form" data-lettered={!unlettered || undefined}>
      <p class="story" dir="auto" tabIndex={-1}>
        {pieces}
      </p>
      {unplaced.size > 0 && (
        <p class="other-givens">
          {[...unplaced].map((slot) => (
            <span key={slot.id}>
              <Fresh>{slot.label}</Fresh> {fieldFor(slot, false)}
            </span>
          ))}
        </p>
      )}
      {slots.map((slot) => (
        <Message key={slot.id} {...slot} />
      ))}
    </div>
  );
}
