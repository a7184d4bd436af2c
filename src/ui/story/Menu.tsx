import type { ComponentProps, JSX } from 'preact';
import { ChosenBlank } from './Blanks';

/** A choice in a story that is not one of its givens. */
export function Menu(props: Omit<ComponentProps<typeof ChosenBlank>, 'name'> & { name?: string }): JSX.Element {
  return (
    <span class="story-field">
      <ChosenBlank name="" {...props} />
    </span>
  );
}
