import type { Decimal } from '../calc/decimal';
import type { Givens } from '../notation/givens';
import type { Plan } from '../working/plan';

/** One way of making a mistake. It changes one of three things: a step's line, a step's value, or the givens. */
export interface Slip {
  /** The step that it spoils. `answer` is whichever step was asked for. */
  step: string;
  /** The methods that it can happen in. Any method with that step, if left out. */
  methods?: string[];
  /** Set when it can happen only in the step that was asked for. */
  onlyAsAnswer?: boolean;
  /** The line keyed in place of the right one. Passed over when the problem lacks one of its names. */
  line?: string;
  /** The value written in place of the right one, or undefined where the slip does not apply. */
  value?: (right: Decimal, plan: Plan) => Decimal | undefined;
  /** The givens that were used in place of the right ones. */
  givens?: Givens;
  /** Replaces the mistake's own feedback. */
  feedback?: string;
}

export interface Mistake {
  id: string;
  name: string;
  /** `close` is the right method, carried out roughly. */
  verdict: 'wrong' | 'close';
  /** `{wrong}` and `{right}` are the spoiled step's two values. Any given or step can be named too. */
  feedback: string;
  /** How to catch it in your own work. */
  tell: string;
  /** The lesson section that mends it, as `slug/#anchor`. */
  lesson: string;
  slips: Slip[];
  /**
   * Set this on a new mistake that applies to a released skill. Drawn problems are screened against
   * the other mistakes, so one more screen would change worksheets that teachers already hold.
   */
  skipsScreening?: boolean;
}
