import type { ComponentChildren, JSX } from 'preact';
import { termOfStages } from '../../calc/stages';
import { Disclosure } from '../../ui/display/Disclosure';
import { BalanceTable } from '../../ui/pictures/BalanceTable';
import type { LiveExample } from './use-live-example';

/** The folds under the steps: the source's figures, which are `children`, and the balance behind the pictures. */
export function ExampleTables({ live, children }: { live: LiveExample; children: ComponentChildren }): JSX.Element {
  const plan = live.solution?.plan;
  const sides = [
    { kind: plan?.problem.kind, stages: plan?.calculated.stages },
    { kind: plan?.problem.second?.kind, stages: plan?.calculated.second?.stages },
  ].flatMap(({ kind, stages }) => (kind && stages && !termOfStages(stages).isZero() ? { kind, stages } : []));
  return (
    <div class="example-folds">
      {live.example.source && <div hidden={live.isEdited}>{children}</div>}
      {sides.map((side, place) => (
        <Disclosure
          summary={`${sides.length > 1 ? ['The first', 'The second'][place] : 'The'} ${side.kind.words.balance.toLowerCase()} over time`}
          onDemand
        >
          {() => <BalanceTable {...side} />}
        </Disclosure>
      ))}
    </div>
  );
}
