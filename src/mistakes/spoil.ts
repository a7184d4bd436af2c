import { settle, type Decimal } from '../calc/decimal';
import { frequencyName } from '../notation/format';
import { carryForward, keyIn, operandsOf, valueIn, type Plan } from '../working/plan';
import { tryWorking } from '../working/try-working';
import { explain, type Step, type Working } from '../working/working';
import { canHappenIn, CATALOGUE } from './catalogue';
import type { Mistake, Slip } from './mistake';

/** A problem worked with one slip in it. */
export interface Spoiled {
  mistake: Mistake;
  slip: Slip;
  plan: Plan;
  /** The id of the step where it went wrong. */
  step: string;
  /** The answer that it leads to. */
  value: Decimal;
}

export interface Diagnosis {
  mistake: Mistake;
  feedback: string;
  /** The spoiled step as it was worked, and as it should have been. */
  wrongStep: Step;
  rightStep: Step;
  /** False where only the final figure was changed, so that the step would read as a false equation. */
  showsInFormula: boolean;
}

function planWithSlip(plan: Plan, slip: Slip, step: string, isRounding: boolean): Plan | undefined {
  if (slip.givens) return plan.method.plan({ ...plan.givens, ...slip.givens });
  const right = plan.steps.find(({ id }) => id === step);
  if (!right) return undefined;
  const rule = slip.line ? { ...right, line: slip.line } : right;
  if (!operandsOf(rule).every((name) => name in plan.values)) return undefined;
  const value = slip.value ? slip.value(valueIn(plan.values, step), plan) : keyIn(rule, plan.values);
  if (!value) return undefined;
  const reworded = { ...plan, steps: plan.steps.map((each) => (each === right ? rule : each)), overview: undefined };
  return { ...reworded, values: carryForward(reworded, { [step]: value }), rounded: isRounding ? [step] : [] };
}

/** Steps past the one asked for play no part in it, and a slip might leave them without a value. */
export function planUpTo(plan: Plan, asked: string): Plan {
  return { ...plan, steps: plan.steps.slice(0, plan.steps.findIndex(({ id }) => id === asked) + 1) };
}

/** Every way in which the mistakes can change the value of the step `asked`. */
export function spoil(plan: Plan, asked: string, mistakes: Mistake[] = CATALOGUE): Spoiled[] {
  const right = settle(valueIn(plan.values, asked));
  const upToAsked = planUpTo(plan, asked);
  return mistakes.flatMap((mistake) =>
    mistake.slips.flatMap((slip) => {
      const step = slip.step === 'answer' ? asked : slip.step;
      if (!canHappenIn(slip, plan.method) || (slip.onlyAsAnswer && step !== asked)) return [];
      const spoiled = tryWorking(() => planWithSlip(upToAsked, slip, step, mistake.verdict === 'close'));
      if (!spoiled?.steps.some(({ id }) => id === asked)) return [];
      const value = valueIn(spoiled.values, asked);
      return settle(value).eq(right) ? [] : { mistake, slip, plan: { ...spoiled, conclusion: '' }, step, value };
    }),
  );
}

/** Words a slip in the problem's own numbers. */
export function diagnose(working: Working, spoiled: Spoiled, wrongWorking: Working = explain(spoiled.plan)): Diagnosis {
  // Continuous and periodic workings have different steps, so fall back on the first that both have and that differs.
  const pairs = working.steps.flatMap((rightStep) => {
    const wrongStep = wrongWorking.steps.find(({ id }) => id === rightStep.id);
    return wrongStep ? { wrongStep, rightStep } : [];
  });
  const pair =
    pairs.find(({ rightStep }) => rightStep.id === spoiled.step) ??
    pairs.find(({ wrongStep, rightStep }) => !settle(wrongStep.value).eq(settle(rightStep.value)));
  if (!pair) throw new Error(`The mistake “${spoiled.mistake.id}” spoils no step.`);
  const template = (spoiled.slip.feedback ?? spoiled.mistake.feedback)
    .replace('{wrong}', () => pair.wrongStep.shown)
    .replace('{right}', () => pair.rightStep.shown)
    .replace('{wrongFrequency}', frequencyName(spoiled.plan.givens.n ?? 12));
  const showsInFormula = !spoiled.slip.value || pair.wrongStep.rule.unit === 'number';
  return { mistake: spoiled.mistake, feedback: working.say(template), showsInFormula, ...pair };
}
