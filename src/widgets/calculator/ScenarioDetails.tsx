import type { JSX } from 'preact';
import type { Bookkeeping } from '../../calc/schedule';
import { spreadsheetFormula } from '../../export/spreadsheet';
import type { Scenario } from '../../working/scenario';
import { GrowthChart } from '../chart/GrowthChart';
import { CopyButton } from '../parts/CopyButton';
import { Disclosure } from '../parts/Disclosure';
import { Steps } from '../parts/Steps';
import { Schedule } from './Schedule';

interface Props {
  /** Undefined while there is no answer. The sections stay, so that open ones are still open afterwards. */
  scenario?: Scenario;
  /** Undefined until one is chosen. A link that names one opens the schedule. */
  bookkeeping?: Bookkeeping;
  onChooseBookkeeping: (bookkeeping: string) => void;
  isEdited: boolean;
}

function SpreadsheetFormula({ scenario }: { scenario: Scenario }): JSX.Element {
  const formula = spreadsheetFormula(scenario);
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
        {scenario.unknown === 'rate' && ' Format the cell as a percentage.'}
      </p>
    </>
  );
}

export function ScenarioDetails({ scenario, bookkeeping, onChooseBookkeeping, isEdited }: Props): JSX.Element {
  const solvesForMoney = scenario?.unknown === 'principal' || scenario?.unknown === 'deposit';
  return (
    <div hidden={!scenario}>
      {scenario && <GrowthChart account={scenario.account} />}
      {solvesForMoney && (
        <p class="aside">
          The chart and schedule use the answer rounded to the cent, so they may end a little off the goal.
        </p>
      )}
      <div class="sections">
        <Disclosure summary="The working, step by step">
          {() => scenario && <Steps steps={scenario.working.steps} />}
        </Disclosure>
        <Disclosure summary="The schedule, year by year" opens={bookkeeping !== undefined}>
          {() =>
            scenario && (
              <Schedule
                account={scenario.account}
                bookkeeping={bookkeeping ?? 'formula'}
                onChoose={onChooseBookkeeping}
                isEdited={isEdited}
              />
            )
          }
        </Disclosure>
        <Disclosure summary="The spreadsheet formula">
          {() => scenario && <SpreadsheetFormula scenario={scenario} />}
        </Disclosure>
      </div>
    </div>
  );
}
