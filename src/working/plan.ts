import { Decimal, toCents, ZERO } from '../calc/decimal';
import type { Account } from '../calc/growth';
import { evaluate, type Values } from '../notation/evaluate';
import { namesIn, parseExpression, type Expression } from '../notation/expression';
import { termUnitOf, UNITS_PER_YEAR, type FieldName, type Givens } from '../notation/givens';

/** A `subtotal` is money on its way to an answer, so it keeps more than cents. Percents are held as 6.17, not 0.0617. */
export type Unit = 'money' | 'subtotal' | 'percent' | 'years' | 'number';

/** How one step is written. Its true value comes from the calc module, by way of `Plan.values`. */
export interface StepRule {
  /** The name of the value that this step finds. */
  id: string;
  title: string;
  /** May quote givens, as `{principal}`. Never a result: the fill-in exercise shows it beforehand. */
  sentence: string;
  /** The step in letters, such as `I = A - P`. */
  symbols: string;
  /** The step as it would be keyed in, over the names of givens and earlier steps. */
  line: string;
  unit: Unit;
  /** For a step that no formula gives: the `i` that makes `line` equal the named value. */
  search?: { equals: string; find: (values: Values) => Decimal };
}

/** The solution of one problem, in numbers. */
export interface Plan {
  method: Method;
  givens: Givens;
  steps: StepRule[];
  /** The givens and the value of every step. */
  values: Values;
  /** The steps whose values are the problem's results. The first is the answer. */
  results: [string, ...string[]];
  /** The results in a sentence, with `{name}` for each figure. */
  conclusion: string;
  /** The whole calculation on one line. */
  overview?: StepRule;
  /** Steps whose values were rounded by whoever did the working. */
  rounded?: string[];
}

/** A way of solving one kind of problem. */
export interface Method {
  id: string;
  /** The givens that it needs. */
  fields: FieldName[];
  /** Every rule that a plan may use, so that each can be typeset at build time. */
  rules: StepRule[];
  /** Throws NoAnswer. `extras` names optional steps to add. */
  plan: (givens: Givens, extras?: readonly string[]) => Plan;
}

/** The givens in the calc module's terms. Whatever is being solved for is left at zero. */
export function accountOf(givens: Givens): Account {
  const unit = termUnitOf(givens);
  return {
    principal: givens.principal ?? ZERO,
    rate: (givens.rate ?? ZERO).div(100),
    n: givens.n ?? 12,
    years: (givens[unit] ?? ZERO).div(UNITS_PER_YEAR[unit]),
    deposit: givens.deposit,
    timing: givens.timing,
  };
}

export function valuesOf(givens: Givens): Values {
  const numeric = Object.entries(givens).filter(([, value]) => typeof value !== 'string');
  return Object.fromEntries(numeric.map(([name, value]) => [name, new Decimal(value)]));
}

export function valueIn(values: Values, name: string): Decimal {
  const value = values[name];
  if (!value) throw new Error(`There is no value named “${name}”. There are: ${Object.keys(values).join(', ')}.`);
  return value;
}

const parsedLines = new Map<string, Expression>();

export function parseLine(line: string): Expression {
  const expression = parsedLines.get(line) ?? parseExpression(line);
  parsedLines.set(line, expression);
  return expression;
}

export function operandsOf({ line, search }: StepRule): string[] {
  const names = namesIn(parseLine(line));
  return search ? [search.equals, ...names.filter((name) => name !== 'i')] : names;
}

/** What a calculator gives for a step, from these values. Throws Unreadable or NoAnswer. */
export function keyIn(rule: StepRule, values: Values): Decimal {
  return rule.search ? rule.search.find(values) : evaluate(parseLine(rule.line), values);
}

/** The plan's values when some steps are changed and every step that depends on them is worked again. */
export function carryForward(plan: Plan, changes: Values): Values {
  const values = { ...plan.values, ...changes };
  const operands = { ...values };
  const changed = new Set(Object.keys(changes));
  for (const rule of plan.steps) {
    if (!changed.has(rule.id) && operandsOf(rule).some((name) => changed.has(name))) {
      values[rule.id] = keyIn(rule, operands);
      changed.add(rule.id);
    }
    const value = valueIn(values, rule.id);
    operands[rule.id] = rule.unit === 'money' ? toCents(value) : value;
  }
  return values;
}
