import type { JSX, TargetedEvent } from 'preact';

interface Props {
  name: string;
  label: string;
  accept?: string;
  isMultiple?: boolean;
  onChoose: (files: [File, ...File[]]) => unknown;
}

export function FileButton({ name, label, accept, isMultiple, onChoose }: Props): JSX.Element {
  function onChange({ currentTarget: input }: TargetedEvent<HTMLInputElement>): void {
    const [first, ...others] = input.files ?? [];
    if (first) onChoose([first, ...others]);
    // The same file may be chosen again once it has grown.
    input.value = '';
  }
  return (
    <label class="button file-button">
      {label}
      <input type="file" class="visually-hidden" multiple={isMultiple} {...{ name, accept, onChange }} />
    </label>
  );
}
