import { settle, type Decimal } from '../calc/decimal';
import { spellOut } from '../notation/evaluate';
import { fillIn, formatNumber, withDollarSign } from '../notation/format';
import { chooseFigures } from './digits';
import { describeGiven } from './given-words';
import { operandsOf, parseLine, valueIn, type Plan, type StepRule, type Unit } from './plan';

/** One line of a solution, ready to show. */
export interface Step {
  id: string;
  title: string;
  sentence: string;
  rule: StepRule;
  value: Decimal;
  /** The value as displayed, with its unit. */
  shown: string;
  /** The text for each place in the formula: every operand, `result`, `lineSign` and `resultSign`. */
  slots: Record<string, string>;
}

export interface Working {
  plan: Plan;
  steps: Step[];
  overview?: Step;
  results: Step[];
  conclusion: string;
  /** Fills each `{name}` in a sentence with that given or step, as displayed. */
  say: (template: string) => string;
}

const NUDGE_NOTE = ' (The last digit is nudged, because the answer falls exactly on half a cent.)';

export function withUnit(figure: string, unit: Unit): string {
  if (unit === 'percent') return `${figure}%`;
  if (unit === 'years') return `${figure} years`;
  return unit === 'number' ? figure : withDollarSign(figure);
}

/** Puts a plan into words and displayed figures. */
export function explain(plan: Plan): Working {
  const figures = chooseFigures(plan);
  const textOf = (name: string): string => figures.get(name)?.text ?? formatNumber(valueIn(plan.values, name));
  const isShortened = (name: string): boolean =>
    plan.rounded?.includes(name) || figures.get(name)?.value.eq(settle(valueIn(plan.values, name))) === false;
  const say = (template: string): string =>
    fillIn(template, (name) => {
      const rule = plan.steps.find(({ id }) => id === name);
      return rule ? withUnit(textOf(name), rule.unit) : describeGiven(plan.givens, name);
    });

  const toStep = (rule: StepRule): Step => {
    const operands = operandsOf(rule);
    const slots: Record<string, string> = {
      result: textOf(rule.id),
      lineSign: operands.some(isShortened) ? '≈' : '=',
      resultSign: isShortened(rule.id) ? '≈' : '=',
    };
    for (const name of operands) slots[name] = textOf(name).replace(/^−.*|.*×.*/, '($&)');
    const value = valueIn(plan.values, rule.id);
    const sentence = say(rule.sentence) + (figures.get(rule.id)?.isNudged ? NUDGE_NOTE : '');
    return { id: rule.id, title: say(rule.title), sentence, rule, value, shown: say(`{${rule.id}}`), slots };
  };

  const steps = plan.steps.map(toStep);
  return {
    plan,
    steps,
    overview: plan.overview && toStep(plan.overview),
    results: plan.results.flatMap((id) => steps.filter((step) => step.id === id)),
    conclusion: say(plan.conclusion),
    say,
  };
}

/** A line that is only a name would repeat its result, as in "n = 12 = 12". */
export function restatesValue(rule: StepRule): boolean {
  return parseLine(rule.line).type === 'name';
}

/** A step's formula as plain text, for places that cannot typeset it. */
export function plainFormula({ rule, slots, shown }: Step): string {
  if (restatesValue(rule)) return shown;
  const line = spellOut(parseLine(rule.line), (name) => slots[name] ?? name);
  return `${rule.search ? `${slots[rule.search.equals]} = ${line}, so i` : line} ${slots.resultSign} ${shown}`;
}
