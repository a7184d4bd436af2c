import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { showsNoLine, type Step } from '../../problem/solution/solution';
import type { Name } from '../../problem/steps/names';
import { regroup } from '../../text/currency';
import { parseExpression } from '../../text/expression';
import { useCurrency } from '../currency/Local';
import { UNTRANSLATED } from '../display/untranslated';
import { letter, piece, sign, toMathml, toPieces, type NameWriter } from './mathml';

/** A figure keeps the colour of the letter that it stands for. */
const COLOURS: Partial<Record<Name, string>> = {
  principal: 'var-P',
  startingSum: 'var-P',
  rate: 'var-r',
  decimalRate: 'var-r',
  n: 'var-n',
  frequency: 'var-n',
  years: 'var-t',
  months: 'var-t',
  days: 'var-t',
  time: 'var-t',
};

function inLetters(symbols: string | undefined): JSX.Element[] {
  const sides = symbols?.split(' = ') ?? [];
  return sides.map((side, index) => piece(index > 0 && sign('='), toMathml(parseExpression(side), letter)));
}

/** A step in letters, then in figures, then its result. */
export function Formula({ step }: { step: Step }): JSX.Element {
  const { rule, operands, figure, lineSign, resultSign } = step;
  const currency = useCurrency();
  const symbols = useMemo(() => inLetters(rule.symbols), [rule.symbols]);
  const number = (name: Name, text: string): JSX.Element => <mn class={COLOURS[name]}>{regroup(text, currency)}</mn>;
  const operand: NameWriter = (name) =>
    name === 'i' ? letter(name) : number(name as Name, operands[name as Name] ?? '');
  const result = number(rule.id, figure.text + (rule.unit === 'percent' ? '%' : ''));

  if (rule.search)
    return (
      <span class="formula" {...UNTRANSLATED}>
        {piece(operand(rule.search.equals))}
        {toPieces(rule.line, operand, lineSign)}
        {piece(sign('⟹'), letter('i'), sign(resultSign), result)}
      </span>
    );
  const line = showsNoLine(rule) ? [] : toPieces(rule.line, operand, rule.symbols && lineSign);
  return (
    <span class="formula" {...UNTRANSLATED}>
      {symbols}
      {line}
      {piece(symbols.length + line.length > 0 && sign(resultSign), result)}
    </span>
  );
}
