import type { Expression } from '../notation/expression';
import { toPieces } from './tex-line';
import { typesetPieces } from './typeset';

/** Only letters and digits reach the TeX, whatever the name holds. */
function writeName(name: string): string {
  const [letters = '', subscript] = name.split('_').map((part) => part.replace(/[^a-z\d]/gi, ''));
  return `${letters.length > 1 ? `\\mathrm{${letters}}` : letters}${subscript ? `_{${subscript}}` : ''} `;
}

/** Typesets what a learner's line was read as. It is built from the parsed line, so typed text never passes for TeX. */
export function typesetEquality(sides: Expression[], startsWithEquals: boolean): string {
  return typesetPieces(
    sides.flatMap((side, index) => {
      const [first, ...rest] = toPieces(side, writeName);
      return [`${index > 0 || startsWithEquals ? '= ' : ''}${first}`, ...rest];
    }),
  );
}
