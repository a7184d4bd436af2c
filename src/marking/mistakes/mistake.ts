import type { Decimal } from '../../calc/decimal';
import type { Problem } from '../../problem/kinds/kind';
import type { Line } from '../../problem/steps/line';
import type { Name, StepName } from '../../problem/steps/names';
import type { Setting } from '../../problem/steps/setting';
import type { Sentence, Unit } from '../../problem/steps/step-rule';
import type { Texts } from '../../text/query';

/** What feedback can quote besides the problem's figures: the spoiled step's two values, and a misread frequency. */
export type Feedback = Sentence<Record<'wrong' | 'right' | 'wrongFrequency', string>>;

/** One way of making a mistake. Give it one of `line`, `shorten`, `value` and `misread`. */
export interface Slip {
  /** The step that it spoils, in every stage that has one. `answer` is whichever step was asked for. */
  step: StepName | 'answer';
  /** Where it can happen. Anywhere that has the step and the names in its line, if left out. */
  when?: (setting: Setting) => boolean;
  /** Limits it to a step with this unit. */
  unit?: Unit;
  /** Set when it can happen only in the step that was asked for. */
  onlyAsAnswer?: boolean;
  /** The line keyed in place of the right one. */
  line?: Line | ((right: Line, setting: Setting) => Line);
  /** Operands of that line that are keyed as they would be paid. */
  inCents?: Name[];
  /** The right line, with its value written down short. */
  shorten?: (right: Decimal) => Decimal;
  /** A value that the right line does not give, or undefined where the slip makes no difference. */
  value?: (right: Decimal, setting: Setting, placesAsked: number) => Decimal | undefined;
  /** The problem that was solved in place of the one set. */
  misread?: (problem: Problem) => Problem;
  /** Replaces the mistake's own feedback. */
  feedback?: Feedback;
}

/** `id` is its file's name. */
export type Mistake = MistakeFile & { id: string };

export interface MistakeFile {
  name: string;
  /** `close` is the right method, carried out roughly. */
  verdict: 'wrong' | 'close';
  feedback: Feedback;
  /** How to catch it in your own work. */
  tell: string;
  /** The lesson section that mends it, as `slug/#anchor`. */
  lesson: string;
  slips: Slip[];
  /** Few learners make it, so any other mistake that fits is named first. */
  isRare?: true;
  /** A slip of the pen in the final figure. It is too arbitrary for a key, or to pair with another. */
  isClerical?: true;
  /** A problem to show it on, as a calculator address. Needed only if no skill's sample problem can show it. */
  sample?: Texts;
}
