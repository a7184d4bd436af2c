import type { ComponentChildren, JSX } from 'preact';
import { CHANGES, parametersOfChange, type ChangeName } from '../../problem/givens/givens';
import { SECOND, withoutSuffix, withSuffix } from '../../problem/givens/second';
import { convertsRate, findingOf } from '../../problem/kinds/kind';
import type { ScenarioReading } from '../../problem/link/read-problem';
import type { FieldSet } from '../../problem/link/story';
import type { Texts } from '../../text/query';
import { Menu } from '../story/Menu';
import { RateType } from '../story/RateType';
import { Story } from '../story/Story';
import { changeablesAt } from './changeables';
import { edit, setOption, type Side } from './form-state';
import { formStory } from './form-story';
import { Options } from './Options';
import type { LiveForm } from './use-problem-form';

interface Props {
  id: string;
  live: LiveForm;
  side: Side;
  scenario: ScenarioReading;
  hasFullKeyboard: boolean;
  /** Goes among the folded options. */
  children?: ComponentChildren;
}

/** The fields that it needs, and those that it may have. */
function setOf({ live, side, scenario, hasFullKeyboard }: Props): FieldSet {
  const { kind, fields, texts, notes } = scenario;
  const { optional = [] } = findingOf({ kind, unknown: live.reading.unknown });
  const offered = (convertsRate(fields) ? [] : optional).filter(
    (field) => !fields.includes(field) && !(field === 'rate' && fields.includes('apy')),
  );
  const unused = offered.filter((field) => texts[field]?.trim());
  // A sum paid off a loan is negative in the address, and the story says that it is paid off.
  const paidOff = CHANGES.map((change) => `${change}-add`).filter((name) => kind.isRepaid && texts[name]);
  return {
    ...scenario,
    hasFullKeyboard,
    suffix: side === 'first' ? '' : SECOND,
    fields: [...fields, ...offered],
    texts: { ...texts, ...Object.fromEntries(paidOff.map((name) => [name, texts[name]?.replace(/^[-−]/, '')])) },
    notes: { ...notes, ...Object.fromEntries(unused.map((field) => [field, 'Not used: the others are enough.'])) },
  };
}

/** One scenario, as a story whose figures are its fields. */
export function ScenarioStory(props: Props): JSX.Element {
  const { id, live, side, scenario, children } = props;
  const { unknown } = live.reading;
  const { kind } = scenario;
  const set = setOf(props);
  const { suffix } = set;
  const onChange = (changes: Texts): void => live.update((form) => edit(form, side, withoutSuffix(changes, suffix)));
  const onOption = (opening: Texts, closing?: readonly string[]): void =>
    live.update((form) => setOption(form, side, opening, closing));

  function changeMenu(change: ChangeName): JSX.Element {
    const others = changeablesAt(change, scenario, unknown);
    const choose = (value: string): void =>
      value === 'remove' ? onOption({}, parametersOfChange(change)) : onOption(others[Number(value)]?.opening ?? {});
    return (
      <Menu
        id={`${id}${suffix}-${change}-menu`}
        label={`Add to change ${change.slice(-1)}, or remove it`}
        text=""
        face="edit"
        choices={[
          ...others.map(({ label }, index) => [String(index), `${label} too`] as const),
          ['remove', 'Remove this change'],
        ]}
        onInput={choose}
      />
    );
  }

  const rateType = (prefix: string): JSX.Element => (
    <RateType {...{ id, set, prefix, onChange }} isDebt={kind.id === 'loan'} />
  );
  const menus = CHANGES.filter((change) => set.fields.includes(change)).flatMap((change) => [
    [`${change}-type`, rateType(`${change}-`)],
    [`${change}-menu`, changeMenu(change)],
  ]);
  const often = live.form.hasNoSamples ? 'each period' : 'a month';
  const story = formStory({ ...set, kind, unknown, often }).replaceAll('}', `${suffix}}`);
  const { either } = findingOf({ kind, unknown });
  return (
    <>
      <Story
        {...{ id, onChange }}
        wording={{ story }}
        reading={{ sets: [set] }}
        menus={withSuffix({ type: rateType(''), ...Object.fromEntries(menus) }, suffix)}
        unlettered
      />
      {either && <p class="aside">{`Give the ${kind.words.payment}, the time or both.`}</p>}
      <Options {...{ unknown, scenario, onOption }}>{children}</Options>
    </>
  );
}
