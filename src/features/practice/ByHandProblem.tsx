import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { skillNamed } from '../../course/practice/all-skills';
import { inPlainWords, stepsByHand } from '../../course/practice/by-hand';
import { unseededRandom } from '../../course/practice/draw';
import { poseProblem } from '../../course/practice/pose';
import { similarTo } from '../../course/practice/similar';
import type { Skill } from '../../course/practice/skill';
import type { NumberQuestion } from '../../marking/verdict/question';
import type { Texts } from '../../text/query';
import { AnswerField } from '../../ui/answer/AnswerField';
import { Feedback } from '../../ui/answer/Feedback';
import { HEADINGS } from '../../ui/answer/FeedbackText';
import { useAttempt } from '../../ui/answer/use-attempt';
import { Local } from '../../ui/currency/Local';
import { useRecord } from './use-record';

/** Steps of three keep a twelfth of the rate a short decimal. */
const RATE_SHIFTS = [-3, 0, 3, 6];

function OneProblem({
  id,
  skill,
  question,
  onNext,
}: {
  id: string;
  skill: Skill;
  question: NumberQuestion;
  onNext: () => void;
}): JSX.Element {
  const [typed, setTyped] = useState('');
  const { marking, count, send } = useAttempt(question, typed);
  const [asked, setAsked] = useState(0);
  const { record } = useRecord(skill, question);
  const steps = stepsByHand(question);

  const isOver = marking?.verdict === 'correct' || asked > steps.length;

  function submit(): void {
    const verdict = send()?.verdict;
    if (verdict === 'correct' || verdict === 'wrong') record(verdict === 'correct');
  }

  function hint(): void {
    record(false);
    setAsked(asked + 1);
  }

  return (
    <div class="problem">
      <p class="story">
        <Local>{question.prompt}</Local>
      </p>
      <AnswerField
        id={`${id}-answer`}
        label={question.label}
        measure="money"
        isBasic
        text={typed}
        onInput={setTyped}
        onSubmit={submit}
      />
      <Feedback marking={marking} count={count}>
        {marking && (
          <p>
            <b class="verdict">{HEADINGS[marking.verdict]}</b>{' '}
            {marking.verdict === 'unreadable' ? marking.message : <Local>{inPlainWords(marking)}</Local>}
          </p>
        )}
      </Feedback>
      <div class="solution" aria-live="polite">
        <ol class="steps">
          {steps.slice(0, asked).map(({ asks, tells }, index) => (
            <li>
              <b>{asks}</b>
              <p>{index < asked - 1 && <Local>{tells}</Local>}</p>
            </li>
          ))}
        </ol>
      </div>
      <div class="actions">
        <button type="button" class={isOver ? 'button primary' : 'button'} onClick={isOver ? onNext : hint}>
          {isOver ? 'Try a similar one' : asked === 0 ? 'Show a step' : 'Show its answer'}
        </button>
      </div>
    </div>
  );
}

/** A check of a month or two, whose hints and feedback use no formula. */
export function ByHandProblem({ id, slug, texts }: { id: string; slug: string; texts: Texts }): JSX.Element {
  const skill = skillNamed(slug);
  // The build has already checked that these values pose such a problem.
  const pose = (values: Texts): NumberQuestion => poseProblem(skill, values).question as NumberQuestion;
  const [{ question, count }, setCurrent] = useState(() => ({ question: pose(texts), count: 0 }));

  function next(): void {
    setCurrent({ question: pose(similarTo(texts, unseededRandom, { shifts: RATE_SHIFTS })), count: count + 1 });
    setTimeout(() => document.getElementById(`${id}-answer`)?.focus());
  }
  return <OneProblem key={count} id={id} skill={skill} question={question} onNext={next} />;
}
