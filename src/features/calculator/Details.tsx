import type { ComponentChildren, JSX } from 'preact';
import type { Bookkeeping } from '../../calc/schedule';
import type { Stages } from '../../calc/stages';
import { spreadsheetFormula } from '../../course/export/spreadsheet';
import type { Kind } from '../../problem/kinds/kind';
import { solvesForSumPaid } from '../../problem/solution/as-paid';
import { formatTime } from '../../text/format';
import { Local } from '../../ui/currency/Local';
import { Disclosure } from '../../ui/display/Disclosure';
import { Formula } from '../../ui/maths/Formula';
import { Steps } from '../../ui/maths/Steps';
import { CopyButton } from '../../ui/share/CopyButton';
import { Schedule } from './Schedule';
import type { Solved } from './solved';

interface Props {
  /** Undefined while there is no answer. The sections stay, so that open ones are still open afterwards. */
  solved?: Solved;
  kind: Kind;
  stages?: Stages;
  /** With two scenarios: the choice of whose details to show. */
  picker?: ComponentChildren;
  /** Undefined until one is chosen. A link that names one opens the schedule. */
  bookkeeping?: Bookkeeping;
  onChooseBookkeeping: (bookkeeping: string) => void;
  isEdited: boolean;
}

function SpreadsheetFormula({ solved: { problem, solution } }: { solved: Solved }): JSX.Element {
  const formula = spreadsheetFormula(problem, solution.plan.calculated);
  if (!formula) return <p class="aside">No single spreadsheet function solves this. Work the steps in a cell each.</p>;
  return (
    <>
      <p class="spreadsheet">
        <code>{formula}</code>
        <CopyButton text={() => formula} label="Copy the formula">
          Copy
        </CopyButton>
      </p>
      <p class="aside">
        For Excel, Google Sheets or LibreOffice Calc, where money you pay in is negative.
        {solution.results[0]?.rule.unit === 'percent' && ' Format the cell as a percentage.'}
        {solution.plan.calculated.stages[0].ledger &&
          ['interest', 'saved'].includes(problem.unknown) &&
          ' A formula cannot round every period as a ledger does, so it differs a little.'}
      </p>
    </>
  );
}

export function Details({
  solved,
  kind,
  stages,
  picker,
  bookkeeping,
  onChooseBookkeeping,
  isEdited,
}: Props): JSX.Element {
  const hasHistory = !solved || stages !== undefined;
  return (
    <div hidden={!solved && !picker}>
      {picker}
      <div class="sections" hidden={!solved}>
        <Disclosure summary="The working, step by step">
          {() =>
            solved && (
              <>
                {solved.solution.overview && <Formula step={solved.solution.overview} />}
                <Steps steps={solved.solution.steps} />
              </>
            )
          }
        </Disclosure>
        {hasHistory && (
          <Disclosure summary="The schedule, year by year" opens={bookkeeping !== undefined}>
            {() =>
              stages && (
                <>
                  {solved && solvesForSumPaid(solved.problem) && (
                    <p class="aside">
                      <Local>This uses the answer rounded to the cent, so it may end a little off the goal.</Local>
                    </p>
                  )}
                  {stages[0].isEndless && <p class="aside">{`This shows the first ${formatTime(stages[0].years)}.`}</p>}
                  <Schedule
                    {...{ kind, stages, isEdited }}
                    start={solved?.problem.givens.start}
                    bookkeeping={bookkeeping ?? (kind.isRepaid ? 'ledger' : 'formula')}
                    onChoose={onChooseBookkeeping}
                  />
                </>
              )
            }
          </Disclosure>
        )}
        <Disclosure summary="The spreadsheet formula">
          {() => solved && <SpreadsheetFormula solved={solved} />}
        </Disclosure>
      </div>
    </div>
  );
}
