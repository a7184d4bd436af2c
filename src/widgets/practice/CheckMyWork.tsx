import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { choiceFault, toQuery } from '../../address/query';
import { fieldsOf, readGivens, type Texts } from '../../notation/givens';
import { rightAnswer } from '../../practice/answer-words';
import { mark } from '../../practice/mark';
import { assumedFor, poseProblem } from '../../practice/problem';
import { measureOf, solutionSteps, unitOf } from '../../practice/question';
import type { Skill } from '../../practice/skill';
import { skill as effectiveRate } from '../../practice/skills/effective-rate';
import { skill as findRate } from '../../practice/skills/find-rate';
import { skill as findTime } from '../../practice/skills/find-time';
import { skill as futureValue } from '../../practice/skills/future-value';
import { skill as interestEarned } from '../../practice/skills/interest-earned';
import { skill as loanPayment } from '../../practice/skills/loan-payment';
import { skill as presentValue } from '../../practice/skills/present-value';
import { skill as regularDeposits } from '../../practice/skills/regular-deposits';
import { SelectField } from '../parts/Field';
import { GivenFields } from '../parts/GivenFields';
import { Notices } from '../parts/Notices';
import { waitingFor } from '../parts/Results';
import { Steps } from '../parts/Steps';
import { useAddressOf } from '../parts/use-address';
import { useLinkedTexts } from '../parts/use-linked-texts';
import { AnswerField } from './AnswerField';
import { Feedback } from './Feedback';
import { FeedbackText } from './FeedbackText';

export const CHECKABLE: [Skill, string][] = [
  [futureValue, 'The final amount'],
  [interestEarned, 'The interest'],
  [effectiveRate, 'The effective annual rate'],
  [presentValue, 'The present value'],
  [findRate, 'The rate'],
  [findTime, 'The time'],
  [regularDeposits, 'The final amount, with regular deposits'],
  [loanPayment, 'A loan’s monthly payment'],
];

const SAMPLE: Texts = {
  skill: 'future-value',
  principal: '5000',
  amount: '8000',
  rate: '4',
  n: '12',
  years: '3',
  deposit: '100',
  timing: 'end',
};

/** A link with givens gets no sample figures mixed in: what it leaves out is asked for. */
function startFrom(link: Texts): Texts {
  if (fieldsOf(link).length === 0) return { ...SAMPLE, ...link };
  const skill = link.deposit === undefined ? futureValue : regularDeposits;
  return { skill: skill.slug, ...assumedFor(skill.method.fields), ...link };
}

export function CheckMyWork(): JSX.Element {
  const { texts, change, isEdited, faultsIn } = useLinkedTexts(SAMPLE, startFrom);
  const [submitted, setSubmitted] = useState<{ query: string; count: number }>();
  const skill = CHECKABLE.find(([{ slug }]) => slug === texts.skill)?.[0] ?? futureValue;
  const reading = readGivens(texts, skill.method.fields);
  const typed = texts.answer ?? '';
  const address = { skill: skill.slug, ...reading.plain, answer: typed || undefined };
  useAddressOf(address, isEdited);

  const problem = useMemo(() => reading.givens && poseProblem(skill, reading.plain), [skill, toQuery(reading.plain)]);
  const question = problem?.question?.kind === 'number' ? problem.question : undefined;
  // A verdict stands only while the givens and the answer are the ones that were checked.
  const isChecked = isEdited ? submitted?.query === toQuery(address) : typed !== '' || submitted !== undefined;
  const marking = useMemo(
    () => (isChecked && question ? mark(question, typed) : undefined),
    [isChecked, question, typed],
  );

  return (
    <>
      <Notices
        notices={[
          ...choiceFault(
            texts,
            'skill',
            CHECKABLE.map(([{ slug }]) => slug),
          ),
          ...faultsIn(reading.errors),
        ]}
      />
      <SelectField
        id="check-skill"
        name="skill"
        label="What does the problem ask for?"
        text={skill.slug}
        choices={CHECKABLE.map(([{ slug }, label]) => [slug, label])}
        onInput={(slug) => change({ skill: slug })}
      />
      <GivenFields id="check" fields={skill.method.fields} texts={texts} reading={reading} onChange={change} />
      <AnswerField
        id="check-answer"
        label={`Your answer, or your book’s${question ? ` (${question.label.toLowerCase()})` : ''}`}
        measure={question ? measureOf(unitOf(question)) : 'number'}
        text={typed}
        onInput={(answer) => change({ answer })}
        onSubmit={() => setSubmitted({ query: toQuery(address), count: (submitted?.count ?? 0) + 1 })}
      />
      {!question && <p class="aside">{problem?.faults.join(' ') ?? waitingFor(reading)}</p>}
      <div class="side-by-side">
        <Feedback marking={marking} count={submitted?.count ?? 0}>
          {question && marking && <FeedbackText marking={marking} working={question.working} />}
        </Feedback>
        {question && marking && marking.verdict !== 'unreadable' && (
          <section class="solution">
            <h2>{`The right working gives ${rightAnswer(question)}`}</h2>
            <Steps steps={solutionSteps(question)} brief />
          </section>
        )}
      </div>
    </>
  );
}
