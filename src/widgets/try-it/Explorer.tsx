import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Account } from '../../calc/growth';
import { attempt, LIMITS, NoAnswer } from '../../calc/limits';
import { withChanges } from '../../address/query';
import { fieldsOf, readGivens, type Givens, type Texts } from '../../notation/givens';
import { accountOf } from '../../working/plan';
import { GivenFields, type GivenFieldsProps } from '../parts/GivenFields';
import { Announcement, waitingFor } from '../parts/Results';

export interface Finding {
  /** The result in one sentence. It is announced, and shown under the view. */
  summary: string;
  view: ComponentChildren;
}

interface Props extends Pick<GivenFieldsProps, 'id' | 'labels' | 'sliders'> {
  /** The fields, in order, with their opening values. */
  start: Texts;
  /** May throw NoAnswer. */
  children: (account: Account, givens: Givens) => Finding;
}

/** What every "try it" widget shares: fields, and a finding that is shown only while they are all usable. */
export function Explorer({ start, children, ...fieldProps }: Props): JSX.Element {
  const [texts, setTexts] = useState(start);
  const fields = fieldsOf(start);
  const reading = readGivens(texts, fields);
  const { givens } = reading;
  const outcome = givens ? attempt(() => children(accountOf(givens), givens)) : new NoAnswer(waitingFor(reading));
  const { summary, view } = outcome instanceof NoAnswer ? { summary: outcome.message, view: null } : outcome;
  return (
    <>
      <GivenFields
        {...fieldProps}
        fields={fields}
        texts={texts}
        reading={reading}
        onChange={(changes) => setTexts((before) => withChanges(before, changes))}
      />
      {view}
      <p class="finding">{summary}</p>
      <Announcement text={[...Object.values(reading.errors), summary].join(' ')} />
    </>
  );
}

/** For widgets that go period by period. */
export function requireScheduleLength({ years }: Account): void {
  if (years.gt(LIMITS.scheduleYears)) throw new NoAnswer(`Schedules run for at most ${LIMITS.scheduleYears} years.`);
}
