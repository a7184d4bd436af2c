import { namesIn, withoutBrackets, type Expression } from '../notation/expression';
import { parseLine, type StepRule } from '../working/plan';
import { restatesValue } from '../working/working';
import { typesetPieces } from './typeset';

// A formula is typeset once with stand-ins, and each stand-in's element is then marked as a slot.
const FIRST_STAND_IN = 9876500;
const SIGN_SLOTS: Record<string, string> = { '≡': 'lineSign', '∼': 'resultSign' };
const COLOURS: [RegExp, string][] = [
  [/^(principal|startingSum)$/, 'var-P'],
  [/^(rate|decimalRate\d?)$/, 'var-r'],
  [/^(n\d?|frequency)$/, 'var-n'],
  [/^(years|months|days|time)$/, 'var-t'],
];
/** A line with more figures than this may not fit a phone, so it can break at its operators too. */
const MOST_FIGURES_UNBROKEN = 3;

type NameWriter = (name: string) => string;

const asLetters: NameWriter = (name) => (name.length > 1 ? `\\mathrm{${name}}` : name);

function isFraction(expression: Expression): boolean {
  return expression.type === 'binary' && expression.operator === '/';
}

function toTex(expression: Expression, writeName: NameWriter, inExponent = false): string {
  const write = (part: Expression): string => toTex(part, writeName, inExponent);
  switch (expression.type) {
    case 'number':
      return expression.value.toFixed();
    case 'name':
      return expression.name === 'e' ? 'e' : writeName(expression.name);
    case 'negative':
      return `-${write(expression.inner)}`;
    case 'percent':
      return `${write(expression.inner)}\\%`;
    case 'call':
      return `\\${expression.name}{${write(expression.inner)}}`;
    case 'brackets':
      if (isFraction(expression.inner)) return write(expression.inner);
      return write(expression.inner).includes('\\frac')
        ? `\\left(${write(expression.inner)}\\right)`
        : `(${write(expression.inner)})`;
    case 'binary': {
      const { operator, left, right, implied } = expression;
      if (operator === '^') return `${write(left)}^{${toTex(withoutBrackets(right), writeName, true)}}`;
      if (operator === '/' && !inExponent)
        return `\\frac{${write(withoutBrackets(left))}}{${write(withoutBrackets(right))}}`;
      return `${write(left)} ${implied ? '' : operator.replace('*', '\\times')} ${write(right)}`;
    }
  }
}

function toPieces(expression: Expression, writeName: NameWriter): string[] {
  const isLong = namesIn(expression).length > MOST_FIGURES_UNBROKEN;
  if (!isLong || expression.type !== 'binary' || expression.implied || '/^'.includes(expression.operator))
    return [toTex(expression, writeName)];
  const [first, ...rest] = toPieces(expression.right, writeName);
  return [...toPieces(expression.left, writeName), `${expression.operator.replace('*', '\\times')} ${first}`, ...rest];
}

function piecesOf(rule: StepRule, slot: NameWriter): string[] {
  const percent = rule.unit === 'percent' ? '\\%' : '';
  const sides = rule.symbols ? rule.symbols.split(' = ') : [];
  const symbols = sides.map((side, index) => (index > 0 ? '= ' : '') + toTex(parseLine(side), asLetters));
  const result = `${slot('result')}${percent}`;
  if (restatesValue(rule)) return symbols.length > 0 ? [...symbols, `\\sim ${result}`] : [result];

  const [first, ...rest] = toPieces(parseLine(rule.line.replace(/\* 100$/, '* 100%')), (name) =>
    name === 'i' ? name : slot(name),
  );
  if (rule.search) return [slot(rule.search.equals), `= ${first}`, ...rest, `\\implies i \\sim ${result}`];
  return [...symbols, `${symbols.length > 0 ? '\\equiv' : ''} ${first}`, ...rest, `\\sim ${result}`];
}

/** A step's formula as HTML and MathML, with an empty `data-slot` element wherever a figure or sign goes. */
export function formulaTemplate(rule: StepRule): string {
  const names: string[] = [];
  // Without its braces, an exponent would attach to a stand-in's last digit and split it in two.
  const html = typesetPieces(piecesOf(rule, (name) => `{${FIRST_STAND_IN + names.push(name) - 1}}`));
  return html.replace(/(?: class="([^"]*)")?>(98765\d\d|[≡∼])</g, (_, classes: string | undefined, standIn: string) => {
    const name = SIGN_SLOTS[standIn] ?? names[Number(standIn) - FIRST_STAND_IN] ?? '';
    const colour = COLOURS.find(([pattern]) => pattern.test(name === 'result' ? rule.id : name))?.[1];
    return `${classes ? ` class="${[classes, colour].join(' ').trim()}"` : ''} data-slot="${name}"><`;
  });
}
