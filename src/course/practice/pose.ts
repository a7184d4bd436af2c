import { attempt, NoAnswer } from '../../calc/limits';
import { ask } from '../../marking/verdict/ask';
import type { Question } from '../../marking/verdict/question';
import { fieldsOf, type FieldName } from '../../problem/givens/givens';
import { readLink, unusedGivens } from '../../problem/link/read-link';
import { choiceFault, type Texts } from '../../text/query';
import type { PublishedWork, Skill } from './skill';
import { storyFor } from './stories';

export interface PosedProblem {
  /** The parameters that make this problem, in plain form. */
  texts: Texts;
  /** Undefined when there are faults. */
  question?: Question;
  faults: string[];
  /** Notices of givens that the skill does not take. The problem stands without them. */
  unused: string[];
}

function fieldsToPose(skill: Skill, texts: Texts): readonly FieldName[] {
  return skill.fieldsFor?.(texts) ?? skill.method.fields;
}

/** Whether an address sets a problem, or leaves the page to draw one. */
export function setsProblem(skill: Skill, texts: Texts): boolean {
  return (
    fieldsOf(texts).some((field) => skill.method.fields.includes(field)) || fieldsToPose(skill, texts).length === 0
  );
}

export function poseProblem(skill: Skill, texts: Texts, published: PublishedWork = {}): PosedProblem {
  const reading = readLink(texts, { ...skill.method, fields: fieldsToPose(skill, texts) });
  const offered = Object.entries({ story: Object.keys(skill.stories), ...skill.choices });
  const choices = Object.fromEntries(
    offered.flatMap(([name]) => (texts[name] === undefined ? [] : [[name, texts[name]]])),
  );
  const posed = { texts: { ...reading.first.plain, ...choices }, unused: unusedGivens(texts, reading) };
  const faults = [...reading.faults, ...offered.flatMap(([name, words]) => choiceFault(texts, name, words))];
  const { problem } = reading;
  if (!problem || faults.length > 0) return { ...posed, faults };
  const question = attempt(
    () =>
      skill.pose?.(problem, choices, published) ??
      ask(problem, storyFor(skill.stories, choices), { label: skill.label }),
  );
  return question instanceof NoAnswer ? { ...posed, faults: [question.message] } : { ...posed, question, faults };
}
