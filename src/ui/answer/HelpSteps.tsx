import type { JSX } from 'preact';
import type { Marking } from '../../marking/verdict/marking';
import { solutionSteps, type Question } from '../../marking/verdict/question';
import type { Step } from '../../problem/solution/solution';
import { Guard } from '../display/Guard';
import { StepFields } from './StepFields';
import type { Attempt } from './use-attempt';

interface Props {
  id: string;
  question: Question;
  attempt: Attempt;
  /** How many steps have been asked for, and how many of those are given away. The rest ask for their values. */
  shown?: number;
  given?: number;
  onReveal?: (step: Step) => void;
  warningFor?: (step: Step) => string | undefined;
  onMarked?: (marking: Marking) => void;
}

/** The steps under an answer. They all open when it is wrong for no known cause. */
export function HelpSteps({ id, question, attempt, shown = 0, ...rest }: Props): JSX.Element {
  const { needsSteps, entries, setEntries: onChange } = attempt;
  const steps = solutionSteps(question).slice(0, needsSteps ? undefined : shown);
  const fields = { ...rest, steps, entries, onChange, solution: question.solution };
  return <Guard>{steps.length > 0 && <StepFields isHelp id={`${id}-step`} {...fields} />}</Guard>;
}
