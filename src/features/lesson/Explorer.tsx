import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Account } from '../../calc/growth';
import { LIMITS, NoAnswer } from '../../calc/limits';
import { fieldsOf, withChanges, type Givens } from '../../problem/givens/givens';
import { readGivens } from '../../problem/givens/read-givens';
import type { Labels } from '../../problem/kinds/kind';
import type { FieldSet } from '../../problem/link/story';
import { accountOf } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';
import { Local } from '../../ui/currency/Local';
import { Guard, safely } from '../../ui/display/Guard';
import { Announcement, waitingFor } from '../../ui/display/Results';
import { Story } from '../../ui/story/Story';

export interface Finding {
  /** The result in one sentence. It is announced, and shown under the view. */
  summary: string;
  /** The view shows it all already, so the summary is only announced. */
  isSaidOnly?: boolean;
  view: ComponentChildren;
}

interface Props {
  /** Unique on the page. */
  id: string;
  /** Each `{name}` in it becomes that given's field. */
  story: string | ((texts: Texts) => string);
  /** The fields' opening values. */
  start: Texts;
  /** For screen readers and messages, where the usual names do not fit. */
  labels?: Labels;
  /** Controls in the story that are not givens. */
  menus?: (set: FieldSet, change: (changes: Texts) => void) => Record<string, JSX.Element>;
  /** Writes the formula's letter under each field. */
  isLettered?: boolean;
  /** May throw NoAnswer. `change` lets a picture set the fields. */
  children: (account: Account, givens: Givens, change: (changes: Texts) => void) => Finding;
}

/** What every "try it" widget shares: a story with fields, and its finding, which is dimmed while they have none. */
export function Explorer({ id, story, start, labels = {}, menus, isLettered, children }: Props): JSX.Element {
  const [texts, setTexts] = useState(start);
  const fields = fieldsOf(texts);
  const set: FieldSet = { ...readGivens(texts, fields), fields, texts, suffix: '', kind: { labels: () => labels } };
  const { givens, errors } = set;
  const change = (changes: Texts): void => setTexts((before) => withChanges(before, changes));
  const outcome = givens ? safely(() => children(accountOf(givens), givens, change)) : new NoAnswer(waitingFor(set));
  const last = useRef<Finding>();
  if (!(outcome instanceof NoAnswer)) last.current = outcome;
  const refusal = outcome instanceof NoAnswer ? outcome.message : undefined;
  const { view, summary, isSaidOnly } = last.current ?? {};
  const wording = { story: typeof story === 'string' ? story : story(texts) };
  return (
    <>
      <Story
        id={id}
        wording={wording}
        reading={{ sets: [set] }}
        onChange={change}
        menus={menus?.(set, change)}
        unlettered={!isLettered}
      />
      {givens && refusal && (
        <p class="field-message field-error">
          <Local>{refusal}</Local>
        </p>
      )}
      <div data-stale={refusal && ''}>
        <Guard>{view}</Guard>
        {!isSaidOnly && (
          <p class="finding">
            <Local>{summary}</Local>
          </p>
        )}
      </div>
      <Announcement text={[...Object.values(errors), refusal ?? summary].join(' ')} />
    </>
  );
}

/** For widgets that go period by period. */
export function requireScheduleLength({ years }: Account): void {
  if (years.gt(LIMITS.scheduleYears)) throw new NoAnswer(`Schedules run for at most ${LIMITS.scheduleYears} years.`);
}

/** For pictures that stack interest on top of a sum. */
export function requireGrowth({ rate }: Account): void {
  if (rate.isNeg()) throw new NoAnswer('Choose a rate of 0% or more, so that there is interest to draw.');
}
