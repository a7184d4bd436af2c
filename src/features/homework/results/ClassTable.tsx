import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  isRight,
  isRightFirstTime,
  type ClassResults,
  type StudentRow,
} from '../../../course/assignment/class-results';
import type { MarkedProblem } from '../../../course/assignment/mark-hand-in';
import { countOf } from '../../../text/format';
import { StudentAnswers } from './StudentAnswers';

const OUTCOMES = {
  first: ['✓', 'Right first time'],
  later: ['↻', 'Right on a later try'],
  shown: ['shown', 'Saw the answer, no mark'],
  close: ['≈', 'Nearly'],
  wrong: ['✗', 'Wrong'],
  unreadable: ['?', 'Not readable'],
  blank: ['–', 'Blank'],
} as const;

/** A longer table would hold the page up as it is laid out. */
const ROWS_AT_A_TIME = 60;

function outcomeOf(problem: MarkedProblem): keyof typeof OUTCOMES {
  const { verdict } = problem.last;
  if (problem.isShown) return 'shown';
  if (verdict === 'correct') return isRightFirstTime(problem) ? 'first' : 'later';
  return verdict;
}

function turnOf({ turn, counts, assignment }: StudentRow): string {
  if (counts) return `Hand-in ${turn}, which counts`;
  return `Hand-in ${turn}, ${assignment.givesFeedbackAtOnce ? 'since replaced' : 'after feedback: does not count'}`;
}

function Row({ row, isDoubted, onOpen }: { row: StudentRow; isDoubted: boolean; onOpen: () => void }): JSX.Element {
  return (
    <tr>
      <th scope="row">
        <button type="button" aria-haspopup="dialog" onClick={onOpen}>
          <bdi>{row.name}</bdi>
        </button>
        {!row.isOnly && <small>{turnOf(row)}</small>}
        {isDoubted && <small>May be two people</small>}
      </th>
      <td>{`${row.score}/${row.problems.length}`}</td>
      <td>{row.firstTries}</td>
      <td>{row.hints}</td>
      {row.problems.map((problem) => {
        const outcome = outcomeOf(problem);
        const [sign, words] = OUTCOMES[outcome];
        return (
          <td data-outcome={outcome}>
            <span role="img" aria-label={problem.hints > 0 ? `${words}, ${countOf(problem.hints, 'hints')}` : words}>
              {sign}
              {problem.hints > 0 && !problem.isShown && <sup>h</sup>}
            </span>
          </td>
        );
      })}
    </tr>
  );
}

interface Props {
  results: ClassResults;
  onOpen: (code: string) => void;
  onRemove: (code: string) => void;
}

export function ClassTable({ results: { rows, assignment, sharedNames }, onOpen, onRemove }: Props): JSX.Element {
  const [opened, setOpened] = useState<StudentRow>();
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const places = Array.from({ length: assignment.count }, (_, place) => place);
  const counted = rows.filter(({ counts }) => counts);
  function open(row: StudentRow): void {
    onOpen(row.received.code);
    setOpened(row);
  }
  const lines = useMemo(() => {
    const doubted = sharedNames.flatMap(({ isSplit, handIns }) =>
      isSplit ? [] : handIns.map((each) => each.received),
    );
    return rows.map((row) => <Row row={row} isDoubted={doubted.includes(row.received)} onOpen={() => open(row)} />);
  }, [rows]);
  return (
    <>
      <div class="table class-table" role="group" aria-label="Students against problems" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {['Student', 'Score', 'First try', 'Hints', ...places.map((place) => place + 1)].map((heading) => (
                <th scope="col">{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>{lines.slice(0, shown)}</tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={4}>{`Right, out of ${counted.length}`}</th>
              {places.map((place) => (
                <td>{counted.filter(({ problems }) => problems[place] && isRight(problems[place])).length}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="aside class-key">
        {Object.values(OUTCOMES).map(([sign, words]) => (
          <span>
            <b>{sign}</b> {words}
          </span>
        ))}
        <span>
          <b>h</b> With hints
        </span>
        <span>Press a name for their answers. A wide table scrolls sideways.</span>
      </p>
      {shown < rows.length && (
        <button type="button" class="button" onClick={() => setShown(shown + ROWS_AT_A_TIME)}>
          {`Show more (${rows.length - shown} to go)`}
        </button>
      )}
      {opened && (
        <StudentAnswers
          row={opened}
          onRemove={() => onRemove(opened.received.code)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}
