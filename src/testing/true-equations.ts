import { Decimal, ONE } from '../calc/decimal';
import { periodicRateOf, periodsIn } from '../calc/growth';
import type { Plan } from '../problem/solution/plan';
import { plainFormula, showsNoLine, type Step } from '../problem/solution/solution';
import { evaluate } from '../text/evaluate';
import { namesIn, parseExpression } from '../text/expression';
import { formatNumber } from '../text/format';
import { normalise } from '../text/typed-text';

// For tests: reads a displayed step back as a learner would, and says what is false about it.

const keyed = (text: string): Decimal => evaluate(parseExpression(normalise(text.replace(/\$| years?$/g, ''))));

/** The line, typed out from what is displayed, must give the displayed result, and exactly if it says "=". */
export function faultInNumbers(step: Step): string | undefined {
  const { rule, resultSign, figure } = step;
  const formula = plainFormula(step);
  if (showsNoLine(rule) || rule.search || rule.shows === 'arrow' || /× 10[⁰¹²³⁴-⁹⁻]/.test(formula) || formula.length > 200) return undefined;
  const [line = ''] = formula.split(/ [=≈] /);
  const value = keyed(line).times(rule.unit === 'percent' ? 100 : 1);
  const places = figure.text.split('.')[1]?.length ?? 0;
  const isShortened = rule.adjust !== undefined || figure.isNudged === true;
  const isTrue =
    resultSign === '='
      ? value.minus(figure.value).abs().lt('1e-30')
      : formatNumber(value, places) === figure.text || (isShortened && value.minus(figure.value).abs().lt(`1e-${places}`));
  return isTrue ? undefined : `${formula}, but the line gives ${value.toSignificantDigits(15)}`;
}

/** The letters before a line must come to its value too, with the problem's own P, r, n and t. */
export function faultInLetters(step: Step, { calculated, problem }: Plan): string | undefined {
  if (!step.rule.symbols || step.scope.label || calculated.stages.length > 1 || step.scope.isStage || calculated.stages[0].ledger) return undefined;
  const [account] = calculated.stages;
  const letters = {
    r: account.rate.times(problem.kind.losesValue ? -1 : 1),
    n: account.n === 'continuous' ? undefined : new Decimal(account.n),
    t: problem.unknown === 'ear' ? ONE : account.years,
    P: account.principal,
    A: problem.givens.amount,
    i: step.rule.search || problem.unknown === 'apr' ? undefined : periodicRateOf(account),
    N: periodsIn(account),
    APY: problem.givens.apy?.div(100),
  };
  const expression = parseExpression(step.rule.symbols.split(' = ').at(-1) ?? '');
  const names = namesIn(expression);
  if (names.includes('n') && !letters.n) return `${step.rule.symbols} has an n, but compounding is continuous`;
  if (names.some((name) => !letters[name as keyof typeof letters])) return undefined;
  const value = evaluate(expression, letters).times(step.rule.unit === 'percent' ? 100 : 1);
  return value.minus(step.value).abs().lte(value.abs().plus(1).times('1e-20')) ? undefined : `${step.rule.symbols} is ${value}, not ${step.value}`;
}
