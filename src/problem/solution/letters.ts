import {
  isDivision,
  namesIn,
  parseExpression,
  replaceParts,
  withoutBrackets,
  type Expression,
} from '../../text/expression';
import { givenNamed, isGivenName } from '../givens/givens';
import type { PlacedRule } from '../steps/draft';
import { bracketed, type Line } from '../steps/line';
import type { Name } from '../steps/names';

const OTHER_LETTERS: Partial<Record<Name, string>> = { payment: 'M', interest: 'I', i: 'i' };
const UNLETTERED = '?';

/** A term in months or days, on its way to years. */
function isTerm(part: Expression): boolean {
  const inner = withoutBrackets(part);
  return isDivision(inner) && inner.left.type === 'name' && ['months', 'days'].includes(inner.left.name);
}

/** A line as a book's formula: P(1 + r/n)^(nt). Undefined if some figure in it has no letter, or if it is only a stage. */
export function inLetters({ rule, scope }: PlacedRule, steps: PlacedRule[]): Expression | undefined {
  if (scope.isStage && scope.label) return undefined;
  function letterFor(name: Name): Expression {
    const source = steps.find(({ id }) => id === scope.found[name]);
    const ofGiven = (isGivenName(name) ? givenNamed(name).symbol : undefined) ?? OTHER_LETTERS[name];
    // Another scenario's figure would share its letter with this one's.
    const symbols = source?.scope.label ? undefined : (source?.rule.symbols?.split(' = ')[0] ?? ofGiven);
    return symbols ? bracketed(parseExpression(symbols) as Line) : { type: 'name', name: UNLETTERED };
  }
  const lettered = (whole: Expression): Expression =>
    replaceParts(whole, (part) => {
      if (isTerm(part)) return { type: 'name', name: 't' };
      if (part.type === 'name') return part.name === 'e' ? part : letterFor(part.name as Name);
      if (part.type !== 'binary' || part.operator !== '*') return undefined;
      const [left, right] = [lettered(part.left), lettered(part.right)];
      // Letters stand side by side, but a fraction or a percentage keeps its ×.
      const isAfterBracket = left.type === 'brackets' && right.type === 'name';
      const implied = !isAfterBracket && right.type !== 'percent' && !isDivision(withoutBrackets(right));
      return { ...part, left, right, implied };
    });
  const letters = lettered(rule.line);
  return namesIn(letters).includes(UNLETTERED) ? undefined : letters;
}
