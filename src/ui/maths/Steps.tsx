import type { ComponentChildren, JSX } from 'preact';
import type { Step } from '../../problem/solution/solution';
import { Local } from '../currency/Local';
import { Formula } from './Formula';

interface Props {
  steps: Step[];
  /** Gives each step the anchor `${anchor}-1`, `${anchor}-2` and so on. */
  anchor?: string;
  /** Sits at the end of a step's title line. */
  action?: (number: number) => ComponentChildren;
  /** Stands in place of the formula. */
  body?: (step: Step) => ComponentChildren;
  /** Leaves out the sentences. */
  brief?: boolean;
}

export function Steps({ steps, anchor, action, body, brief }: Props): JSX.Element {
  return (
    <ol class={brief ? 'steps steps-brief' : 'steps'}>
      {steps.map((step, index) => (
        <li id={anchor && `${anchor}-${index + 1}`}>
          <div class="step-head">
            <b key={step.title}>{step.title}</b>
            {action?.(index + 1)}
          </div>
          {!brief && (
            <p>
              <Local>{step.sentence}</Local>
            </p>
          )}
          {body ? body(step) : <Formula step={step} />}
        </li>
      ))}
    </ol>
  );
}
