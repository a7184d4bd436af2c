import type { ComponentChildren, JSX } from 'preact';
import { assignmentHref } from '../../../course/assignment/assignment-link';
import type { ClassResults, ClassSlip, SharedName, Student } from '../../../course/assignment/class-results';
import type { Received } from '../../../course/assignment/inbox';
import { gradebookCsv } from '../../../course/export/gradebook';
import { OWN_EXAMPLE } from '../../../problem/link/example';
import { countOf } from '../../../text/format';
import { href, lessonHref } from '../../../text/links';
import { download } from '../../../ui/share/download';
import { ClassTable } from './ClassTable';

const [SLIPS_SHOWN, NAMES_SHOWN] = [5, 12];

function projectorLink({ mistake, address }: ClassSlip, currency?: string): string {
  // No address asks which offer is best, but its slips are all in the effective rate of one that compounds within the year.
  const offer = ['', '2', '3'].find((suffix) => address[`rate${suffix}`] && address[`n${suffix}`] !== '1') ?? '';
  const problem =
    address.solve === 'offers' ? { solve: 'ear', rate: address[`rate${offer}`], n: address[`n${offer}`] } : address;
  return href(`/examples/${OWN_EXAMPLE}/`, { ...problem, mode: 'present', slip: mistake.id, currency });
}

const namesOf = (names: string[]): ComponentChildren =>
  names.map((name, index) => [index > 0 && (names.join('').includes(',') ? '; ' : ', '), <bdi>{name}</bdi>]);

function Register({ students }: { students: Student[] }): JSX.Element | null {
  if (!students.some(({ isListed }) => isListed)) return null;
  const missing = students.flatMap(({ name, rows }) => (rows.length === 0 ? name : []));
  const unlisted = students.flatMap(({ name, isListed }) => (isListed ? [] : name));
  return (
    <div class={missing.length > 0 ? 'notice' : undefined}>
      <p>
        {missing.length > 0
          ? [<b>{`Missing (${missing.length}): `}</b>, namesOf(missing)]
          : 'Everyone on the class list has handed in.'}
      </p>
      {unlisted.length > 0 && <p>{[<b>Not on the list: </b>, namesOf(unlisted)]}</p>}
    </div>
  );
}

function Slip({ slip, currency }: { slip: ClassSlip; currency?: string }): JSX.Element {
  const { mistake, students } = slip;
  return (
    <li data-slip={mistake.id}>
      <b>{mistake.name}</b>
      <span class="mark">{countOf(students.length, 'students')}</span>
      <p>
        {namesOf(students.slice(0, NAMES_SHOWN))}
        {students.length > NAMES_SHOWN && ` and ${students.length - NAMES_SHOWN} more`}
      </p>
      <p class="slip-links">
        <a href={projectorLink(slip, currency)}>Reteach it on the projector</a>
        <a href={lessonHref(mistake.lesson)}>The lesson section</a>
      </p>
    </li>
  );
}

function SharedNameNotice({ shared, onChange }: { shared: SharedName } & Pick<Props, 'onChange'>): JSX.Element {
  const { name, people, isSplit, handIns } = shared;
  const toggle = (): void => onChange(handIns.map(({ received }) => ({ ...received, isSplit: !isSplit })));
  return (
    <div class={isSplit ? 'shared-name aside' : 'shared-name notice'}>
      <p>
        <bdi>{name}</bdi>
        {isSplit
          ? ` is counted as ${people} people.`
          : ` was started ${people === 2 ? 'twice' : `${people} times`}. That may be ${people === 2 ? 'two' : people} people with the same name, or one who started again. For now it counts as one student.`}
      </p>
      <button type="button" class="button" onClick={toggle}>
        {isSplit ? 'Count as one student' : `Split into ${people === 2 ? 'two' : people} students`}
      </button>
    </div>
  );
}

interface Props {
  results: ClassResults;
  /** More slips may yet be found. */
  isTracing?: boolean;
  hasLists: boolean;
  /** A hand-in's answers are about to be shown. */
  onOpen: (code: string) => void;
  onRemove: (code: string) => void;
  onChange: (handIns: Received[]) => void;
}

export function ClassReport({ results, isTracing, hasLists, onOpen, onRemove, onChange }: Props): JSX.Element {
  const { assignment, register, students, sharedNames, slips } = results;
  const title = register?.title ? `${assignment.title}, ${register.title}` : assignment.title;
  const currency = results.rows.map(({ received }) => received.currency).find(Boolean);
  const handedIn = students.filter(({ rows }) => rows.length > 0).length;
  return (
    // The key draws it afresh as it changes, for a page that has been translated.
    <section class="panel class-report" key={students.map(({ name, rows }) => name + rows.length).join()}>
      <h2 class="panel-question" dir="auto">
        {title}
      </h2>
      <p>
        {`${countOf(handedIn, 'students')}, ${countOf(assignment.count, 'problems')}${assignment.givesOwnFigures ? ', each with their own figures' : ''}. `}
        {!assignment.givesFeedbackAtOnce && 'Feedback came after handing in. '}
        <a href={assignmentHref(assignment.address, { currency })}>Open the assignment</a>
      </p>
      <Register students={students} />
      {hasLists && !register && <p class="aside">No class list has these names, so nobody is shown as missing.</p>}
      <h3 class="panel-title">The commonest slips</h3>
      {isTracing && (
        <p class="aside" aria-busy="true">
          The scores are final. Still looking for more slips…
        </p>
      )}
      {slips.length === 0 && !isTracing && <p class="aside">No answer shows a slip that the site can name.</p>}
      <ul class="index">
        {slips.slice(0, SLIPS_SHOWN).map((slip) => (
          <Slip slip={slip} currency={currency} />
        ))}
      </ul>
      {slips.length > SLIPS_SHOWN && (
        <details>
          <summary>{`Rarer slips (${slips.length - SLIPS_SHOWN})`}</summary>
          <ul class="index">
            {slips.slice(SLIPS_SHOWN).map((slip) => (
              <Slip slip={slip} currency={currency} />
            ))}
          </ul>
        </details>
      )}
      <h3 class="panel-title">The class</h3>
      {sharedNames.map((shared) => (
        <SharedNameNotice {...{ shared, onChange }} />
      ))}
      <ClassTable {...{ results, onOpen, onRemove }} />
      <div class="actions">
        <button
          type="button"
          class="button"
          onClick={() => download(`${title}.csv`, 'text/csv', gradebookCsv(results))}
        >
          Download CSV
        </button>
      </div>
    </section>
  );
}
