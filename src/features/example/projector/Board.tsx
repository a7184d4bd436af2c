import type { JSX } from 'preact';
import { shrunkAt } from '../../../problem/solution/shrinking';
import type { Solution, Step } from '../../../problem/solution/solution';
import { namesIn } from '../../../text/expression';
import { Equation, Formula, Overview } from '../../../ui/maths/Formula';

interface Props {
  solution: Solution;
  /** The number of the step that the class is at. */
  reached: number;
  isAsked?: boolean;
}

interface BoardLine {
  figures: number;
  view: JSX.Element;
}

/** Older lines leave the board whole, so that the rest can stay large. */
const [MOST_LINES, MOST_FIGURES] = [4, 18];

function resultLine(step: Step): BoardLine {
  const rule = { ...step.rule, search: undefined, shows: 'result' } as const;
  const resultSign = step.lineSign === '≈' ? '≈' : step.resultSign;
  return { figures: 1, view: <Formula key={`${step.id} result`} step={{ ...step, rule, resultSign }} /> };
}

function newest(lines: BoardLine[]): BoardLine[] {
  const figures = lines.reduce((total, line) => total + line.figures, 0);
  return lines.length > MOST_LINES || (figures > MOST_FIGURES && lines.length > 2) ? newest(lines.slice(1)) : lines;
}

/** The formula, and under it a shorter line for each step, with the part that is being worked lit. */
export function Board({ solution, reached, isAsked }: Props): JSX.Element {
  const lines = solution.steps.slice(0, reached).flatMap((step, index): BoardLine[] => {
    const isCurrent = index + 1 === reached;
    if (step.isIdle && !isCurrent) return [];
    const { goal, line, operands, sign } = shrunkAt(step, solution);
    const view = (
      <div key={step.id} class={isCurrent ? 'board-current' : undefined}>
        {/* A line with no letter of its own is told apart by its name. */}
        {(!goal.rule.symbols || goal.scope.label) && <small key={goal.title}>{goal.title}</small>}
        <Equation rule={goal.rule} {...{ line, operands, sign }} />
      </div>
    );
    const isFound = goal === step && !(isCurrent && isAsked);
    return [{ figures: namesIn(line).length, view }, ...(isFound ? [resultLine(step)] : [])];
  });
  return (
    <>
      <Overview solution={solution} isLettersOnly />
      {newest(lines).map(({ view }) => view)}
    </>
  );
}
