import type { JSX } from 'preact';
import { pickedOf, readAssignment } from '../../../course/assignment/assignment';
import { DESTINATION_RULE, readDestination, withScheme } from '../../../course/assignment/destination';
import type { Library } from '../../../course/assignment/problems';
import { NEW_SHEET } from '../../../course/practice/worksheet';
import { countOf } from '../../../text/format';
import type { Texts } from '../../../text/query';
import { savedChoices } from '../../../ui/assignment/saved-picks';
import { Guard } from '../../../ui/display/Guard';
import { Notices } from '../../../ui/display/Notices';
import { SelectField, TextField } from '../../../ui/fields/Field';
import { AddProblems } from '../../../ui/problem-set/AddProblems';
import { SetList } from '../../../ui/problem-set/SetList';
import { doubtsAbout, useChecked } from '../../../ui/problem-set/use-checked';
import { openSet, useProblemSet } from '../../../ui/problem-set/use-problem-set';
import { useAddressOf } from '../../../ui/state/use-address';
import { useLinkedTexts } from '../../../ui/state/use-linked-texts';
import { GiveOut } from './GiveOut';

const CHOICES: Texts = { feedback: 'now', figures: 'same' };
const KEPT_ELSEWHERE =
  'This browser has no problems of your own. They stay in the browser where you wrote them. To edit them here, open the students’ link with /homework/ in place of /assignment/.';

function opening(link: Texts): Texts {
  const texts = openSet(link, Boolean(link.skills ?? link.count ?? link.seed ?? link.compounding));
  const saved = savedChoices.read();
  const choice = (name: string): [string, string | undefined] => {
    const isResumed = texts.from === 'picked' || name === 'to';
    return [name, link[name] ?? (isResumed ? saved[name] : undefined) ?? CHOICES[name] ?? ''];
  };
  return { ...texts, ...Object.fromEntries(['title', 'feedback', 'figures', 'to'].map(choice)), versions: '1' };
}

export function HomeworkBuilder({ slugs, library }: { slugs: string[]; library: Library }): JSX.Element {
  const linked = useLinkedTexts({ ...NEW_SHEET, ...CHOICES }, opening);
  const set = useProblemSet(linked);
  const { texts, isEdited, hasArrived } = linked;
  const { from, title, feedback, figures, to = '' } = texts;
  const listed = from === 'picked' ? set.drawing : set.address;
  useAddressOf({ from, ...listed, title: title || undefined, feedback, figures }, isEdited);

  function change(changes: Texts): void {
    linked.change(changes);
    savedChoices.update((before) => ({ ...before, title, feedback, figures, to, ...changes }));
  }

  const givesOwnFigures = figures === 'own';
  const checked = useChecked(set.slots, library);
  const errors = { ...set.errors };
  const sendTo = withScheme(to) || undefined;
  if (sendTo && !readDestination(sendTo)) errors.to = DESTINATION_RULE;
  const { assignment, faults } = readAssignment({ ...set.address, title: title ?? '', feedback, figures });
  const [error] = Object.values(errors);
  const hindrance = error ?? (set.slots.length === 0 ? 'Add a problem.' : faults[0]);
  const isElsewhere = from === 'picked' && !isEdited && pickedOf(set.slots).length === 0;
  const control = (name: string) => ({
    id: `homework-${name}`,
    name,
    text: texts[name] ?? '',
    error: errors[name],
    onInput: (text: string) => change({ [name]: text }),
  });

  return (
    <div class="builder">
      <div>
        <h2 class="panel-question">Add problems</h2>
        <Notices notices={isElsewhere ? [KEPT_ELSEWHERE] : []} />
        <AddProblems {...{ set, slugs, library }} />
        <h2 class="panel-question spaced" key={set.slots.length}>
          {`${set.isStarter ? 'A starter set' : 'Your list'}: ${countOf(set.slots.length, 'problems')}`}
        </h2>
        <Guard>
          <SetList {...{ set, checked, givesOwnFigures }} published={library.published} />
        </Guard>
      </div>
      <div class="builder-side">
        <h2 class="panel-question">Give it out</h2>
        <TextField {...control('title')} label="Title (optional)" inputMode="text" />
        <div class="fields homework-choices">
          <SelectField
            {...control('feedback')}
            label="Feedback"
            choices={[
              ['now', 'At once, with hints'],
              ['after', 'After handing in'],
            ]}
          />
          <SelectField
            {...control('figures')}
            label="Figures"
            choices={[
              ['same', 'The same for all'],
              ['own', 'Each student’s own'],
            ]}
          />
        </div>
        <TextField
          {...control('to')}
          label="Send hand-ins to (optional)"
          inputMode="text"
          placeholder="Your email, or a form’s address"
          note="Students get a Send button. To have a form filled in for them, make its pre-filled link with {link} as the answer."
        />
        {/* The link needs the site's address, which the build does not know. */}
        {assignment && !hindrance && hasArrived ? (
          <GiveOut {...{ assignment, library }} to={sendTo} notices={doubtsAbout(checked, givesOwnFigures)} />
        ) : (
          <p class="give-bar">{`There is no link yet. ${hindrance ?? ''}`}</p>
        )}
      </div>
    </div>
  );
}
