import { settle, type Decimal } from '../../calc/decimal';
import { spellOut } from '../../text/evaluate';
import type { Expression } from '../../text/expression';
import { isScientific, withDollarSign } from '../../text/format';
import { isTermUnit } from '../givens/givens';
import { operandsOf, type PlacedRule, type Scope } from '../steps/draft';
import { isLoneFigure } from '../steps/line';
import type { Name } from '../steps/names';
import type { FigureOf, Sentence, StepRule, Unit } from '../steps/step-rule';
import { tryCalculating } from '../steps/try-calculating';
import { say, wordsAt } from '../steps/words';
import { chooseDigits } from './digits';
import type { Figure } from './figures';
import { overviewOf } from './overview';
import { figuresAt, keyIn, valueIn, type Plan } from './plan';

/** One line of a solution, ready to show. */
export interface Step extends PlacedRule {
  title: string;
  task: string;
  /** It only hands a figure on, as dividing by 1 does. */
  isIdle: boolean;
  sentence: string;
  value: Decimal;
  figure: Figure;
  /** The value as displayed, with its unit. */
  shown: string;
  /** Each figure in its line, as displayed. */
  operands: Partial<Record<Name, string>>;
  /** The signs before the line and before the result. ≈ owns up to a shortened figure. */
  lineSign: '=' | '≈';
  resultSign: '=' | '≈' | '→';
}

export interface Solution {
  plan: Plan;
  steps: Step[];
  overview?: Step;
  results: Step[];
  conclusion: string;
  /** The last sentence of the conclusion, if it goes wherever the answer does. Otherwise empty. */
  aside: string;
  /** Puts the problem's figures, as displayed, into a sentence. */
  say: <More extends object>(sentence: Sentence<More>, more?: More, scope?: Scope) => string;
}

const NUDGE_NOTE = ' (The last digit is nudged, because the answer falls exactly on half a cent.)';

export function withUnit(figure: string, unit: Unit): string {
  if (unit === 'percent') return `${figure}%`;
  if (unit === 'years') return `${figure} ${figure === '1' ? 'year' : 'years'}`;
  return unit === 'number' ? figure : withDollarSign(figure);
}

/** Whether a step's formula is its result alone. */
export function showsNoLine({ line, shows }: StepRule): boolean {
  return shows === 'result' || isLoneFigure(line);
}

const COUNTS = ['n', 'per', 'periods', 'time'];

function doesNothing({ line, adjust }: StepRule, figureOf: FigureOf): boolean {
  if (adjust || line.type !== 'binary') return !adjust && isLoneFigure(line);
  const isOne = (part: Expression): boolean =>
    part.type === 'name' && COUNTS.includes(part.name) && figureOf(part.name as Name).eq(1);
  if (!isLoneFigure(line.left) || !isLoneFigure(line.right)) return false;
  return line.operator === '*'
    ? isOne(line.left) || isOne(line.right)
    : '/^'.includes(line.operator) && isOne(line.right);
}

/** Counting the months in a term that is given in months. */
function repeatsTerm({ rule, scope: { givens } }: PlacedRule, value: Decimal): boolean {
  const term = givens.months ?? givens.days;
  return rule.id === 'periods' && operandsOf(rule).some(isTermUnit) && term?.eq(settle(value)) === true;
}

/** Puts a plan into words and displayed figures. With `isWhole` false, the plan is someone's attempt at part of it. */
export function explain(plan: Plan, isWhole = true): Solution {
  const overview = isWhole ? overviewOf(plan) : undefined;
  const digits = chooseDigits(plan, overview);
  const shown = (id: string): string =>
    withUnit(digits.result(id).text, plan.steps.find((step) => step.id === id)?.rule.unit ?? 'number');
  const tell: Solution['say'] = (sentence, more, scope = plan.scope) =>
    say(sentence, wordsAt(scope, shown, more), figuresAt(scope, plan.values));

  const toStep = (placed: PlacedRule): Step => {
    const { id, rule, scope } = placed;
    const [value, figure] = [valueIn(plan.values, id), digits.result(id)];
    const operands = new Map(operandsOf(rule).map((name) => [name, digits.operand(placed, name)]));
    const isShortened = [...operands].some(
      ([name, operand]) =>
        !rule.inCents?.includes(name) && !operand.value.eq(settle(figuresAt(scope, plan.values)(name))),
    );
    const keyed =
      showsNoLine(rule) || rule.search
        ? value
        : tryCalculating(() => keyIn(rule, (name) => (operands.get(name) as Figure).value));
    const resultSign = keyed && settle(keyed).eq(figure.value) ? '=' : '≈';
    const texts = [...operands].map(([name, { text, value }]) => [
      name,
      value.lt(0) || isScientific(value) ? `(${text})` : text,
    ]);
    const labelled = (words: Sentence): string => (scope.label ? `${scope.label}: ` : '') + tell(words, {}, scope);
    return {
      ...placed,
      title: labelled(rule.title),
      task: labelled(rule.task),
      isIdle:
        id !== plan.results[0] && (doesNothing(rule, figuresAt(scope, plan.values)) || repeatsTerm(placed, value)),
      sentence: tell(rule.sentence, {}, scope) + (figure.isNudged ? NUDGE_NOTE : ''),
      value,
      figure,
      shown: shown(id),
      operands: Object.fromEntries(texts),
      lineSign: isShortened ? '≈' : '=',
      resultSign: rule.shows === 'arrow' ? '→' : resultSign,
    };
  };

  const steps = plan.steps.map(toStep);
  const aside = isWhole ? tell(plan.aside ?? '') : '';
  return {
    plan,
    steps,
    overview: overview && toStep(overview),
    results: plan.results.flatMap((id) => steps.filter((step) => step.id === id)),
    conclusion: isWhole ? `${tell(plan.conclusion)} ${aside}`.trim() : '',
    aside,
    say: tell,
  };
}

/** A step's formula as plain text, for places that cannot typeset it. */
export function plainFormula({ rule, operands, lineSign, resultSign, shown }: Step): string {
  if (showsNoLine(rule)) return shown;
  const line = spellOut(rule.line, (name) => operands[name as Name] ?? name);
  return `${rule.search ? `${operands[rule.search.equals]} ${lineSign} ${line}, so i` : line} ${resultSign} ${shown}`;
}
