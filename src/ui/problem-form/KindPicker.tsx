import type { JSX } from 'preact';
import { KINDS, type KindId } from '../../problem/kinds/all-kinds';
import { canAsk } from '../../problem/kinds/kind';
import { useEarlyInput } from '../fields/use-early-input';
import { chooseKind, type Side } from './form-state';
import type { LiveForm } from './use-problem-form';

const BUTTONS = 3;

/** The first few kinds of problem as buttons, and all of them in a menu that is dressed as one more. */
export function KindPicker({ live, side }: { live: LiveForm; side: Side }): JSX.Element {
  const kinds = Object.values(KINDS).filter((kind) => side === 'first' || canAsk(kind, live.form.unknown));
  const chosen = live.form[side]?.kind.id ?? '';
  const choose = (id: string): void => live.update((form) => chooseKind(form, side, KINDS[id as KindId]));
  const select = useEarlyInput<HTMLSelectElement>(chosen, choose);
  const buttons = live.form.second ? [] : kinds.slice(0, BUTTONS);
  const rare = kinds.slice(buttons.length).find(({ id }) => id === chosen);
  return (
    <div class="chips" role="group" aria-label="What it is about">
      {buttons.map(({ id, button }) => (
        <button type="button" aria-pressed={id === chosen} onClick={() => choose(id)}>
          {button}
        </button>
      ))}
      <span class="chip-menu" data-chosen={rare !== undefined && buttons.length > 0}>
        <span aria-hidden="true" key={rare?.id}>
          {rare?.button ?? 'Other'}
        </span>
        <select
          ref={select}
          name={side === 'first' ? 'kind' : 'kind2'}
          aria-label="What it is about: every choice"
          value={chosen}
          autocomplete="off"
          onInput={({ currentTarget }) => choose(currentTarget.value)}
        >
          {kinds.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </span>
    </div>
  );
}
