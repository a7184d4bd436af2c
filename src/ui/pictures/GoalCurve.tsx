import type { JSX } from 'preact';
import { Decimal } from '../../calc/decimal';
import { Local } from '../currency/Local';
import { percentOf } from './Strip';

interface Props {
  /** From left to right. `x` is in percent of the width. */
  points: { x: number; value: Decimal }[];
  /** Where the curve meets its goal. */
  meets: { x: number; value: Decimal };
  /** The value at the foot of the plot. */
  floor: Decimal;
  goal: string;
  start: string;
  /** Under the place where they meet. */
  found: string;
  tone: 'var-r' | 'var-t';
}

/** A curve, the level that it must reach, and a line down from where it does. */
export function GoalCurve({ points, meets, floor, goal, start, found, tone }: Props): JSX.Element {
  const span = Decimal.max(...points.map(({ value }) => value), meets.value).minus(floor);
  const toY = (value: Decimal): number => 100 - percentOf(value.minus(floor), span);
  const level = toY(meets.value);
  const isRising = toY(points[0]?.value ?? floor) > level;
  return (
    <div class="goal-curve" style={{ '--x': `${meets.x}%`, '--y': `${level}%` }}>
      <div class="plot">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <path class="goal" d={`M0,${level}H100`} />
          <path class={tone} d={`M${meets.x},${level}V100`} />
          <path d={`M${points.map(({ x, value }) => `${x.toFixed(1)},${toY(value).toFixed(1)}`).join('L')}`} />
        </svg>
        <span class={`meets ${tone}`} />
        <span class={isRising || level > 80 ? 'goal-words' : 'goal-words under'}>
          <Local>{goal}</Local>
        </span>
      </div>
      <p class="ends">
        <Local>{start}</Local>{' '}
        <b class={tone}>
          <Local>{found}</Local>
        </b>
      </p>
    </div>
  );
}
