import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Account } from '../../calc/growth';
import { LIMITS, NoAnswer } from '../../calc/limits';
import { fieldsOf, withChanges, type Givens } from '../../problem/givens/givens';
import { readGivens } from '../../problem/givens/read-givens';
import { accountOf } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';
import { Local } from '../../ui/currency/Local';
import { Guard, safely } from '../../ui/display/Guard';
import { Announcement, waitingFor } from '../../ui/display/Results';
import { GivenFields, type GivenFieldsProps } from '../../ui/fields/GivenFields';

export interface Finding {
  /** The result in one sentence. It is announced, and shown under the view. */
  summary: string;
  view: ComponentChildren;
}

interface Props extends Pick<GivenFieldsProps, 'id' | 'labels' | 'sliders' | 'unlettered'> {
  /** The fields, in order, with their opening values. */
  start: Texts;
  /** May throw NoAnswer. `change` lets a picture set the fields. */
  children: (account: Account, givens: Givens, change: (changes: Texts) => void) => Finding;
}

/** What every "try it" widget shares: fields, and a finding that is shown only while they are all usable. */
export function Explorer({ start, children, ...fieldProps }: Props): JSX.Element {
  const [texts, setTexts] = useState(start);
  const fields = fieldsOf(start);
  const reading = readGivens(texts, fields);
  const { givens } = reading;
  const change = (changes: Texts): void => setTexts((before) => withChanges(before, changes));
  const outcome = givens
    ? safely(() => children(accountOf(givens), givens, change))
    : new NoAnswer(waitingFor(reading));
  const { summary, view } = outcome instanceof NoAnswer ? { summary: outcome.message, view: null } : outcome;
  return (
    <>
      <GivenFields {...fieldProps} fields={fields} texts={texts} reading={reading} onChange={change} />
      <Guard>{view}</Guard>
      <p class="finding">
        <Local>{summary}</Local>
      </p>
      <Announcement text={[...Object.values(reading.errors), summary].join(' ')} />
    </>
  );
}

/** For widgets that go period by period. */
export function requireScheduleLength({ years }: Account): void {
  if (years.gt(LIMITS.scheduleYears)) throw new NoAnswer(`Schedules run for at most ${LIMITS.scheduleYears} years.`);
}
