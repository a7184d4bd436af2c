import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { GapPlot } from '../../ui/comparison/GapPlot';
import { useFollowing } from '../../ui/waiting/use-following';
import { BalanceChart } from './BalanceChart';
import { leadInBalance, leadOf, NAMES } from './compared';
import type { Solved } from './solved';

function pictureOf(one: Solved, other?: Solved): JSX.Element | undefined {
  const { stages, second } = one.solution.plan.calculated;
  if (!other && !second) return <BalanceChart solved={one} />;
  const lead = other ? leadOf([one, other]) : second && leadInBalance([stages, second.stages]);
  return lead && <GapPlot {...lead} names={NAMES} />;
}

/** One balance over time, or the gap between two. */
export function Picture(props: { one: Solved; other?: Solved }): JSX.Element {
  const [one, other] = useFollowing(useMemo(() => [props.one, props.other] as const, [props.one, props.other]));
  return useMemo(() => <div class="picture drawing">{pictureOf(one, other)}</div>, [one, other]);
}
