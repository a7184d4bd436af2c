import type { ReadLine } from '../../reading/working/grammar';
import { PREVIOUS } from '../../reading/working/lexicon';
import { isSilent } from '../../reading/working/sides';
import { asWritten, type Token } from '../../reading/working/token';
import { namesIn, type Expression } from '../../text/expression';
import type { Entry } from '../diagnosis/follow-working';

/** A line as it was read: its words as written, and its mathematics as understood. */
export type ShownPart = string | { expression: Expression; isAfterEquals: boolean; unit: string };

export interface ShownLine {
  /** Counted from 1, blank lines included. */
  number: number;
  parts: ShownPart[];
}

function partsOfLine({ tokens }: ReadLine, entries: Entry[]): ShownPart[] {
  const read = entries.flatMap(({ terms, shown }) =>
    terms.map(({ side }, index) => ({ ...side, expression: shown[index] as Expression })),
  );
  const parts: ShownPart[] = [];
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at] as Token;
    const side = read.find((each) => each.tokens[0] === token && !namesIn(each.expression).includes(PREVIOUS));
    const isName = token.type === 'name' && /^[a-z](_\w+)?$/i.test(token.text) && tokens[at + 1]?.text === '=';
    const expression: Expression | undefined =
      side?.expression ?? (isName ? { type: 'name', name: token.text } : undefined);
    const words = typeof parts.at(-1) === 'string' ? (parts.pop() as string) : '';
    if (!expression) {
      parts.push(words + (token.text === '=' && token.written.includes('\\') ? ' ≈' : token.written));
      at++;
      continue;
    }
    const isAfterEquals = tokens[at - 1]?.text === '=';
    const unit = asWritten(side ? side.tokens.slice(side.tokens.map(isSilent).lastIndexOf(false) + 1) : []);
    parts.push(isAfterEquals ? words.replace(/ ?[=≈]+$/, '') : words && `${words} `, {
      expression,
      isAfterEquals,
      unit,
    });
    at += side?.tokens.length ?? 1;
  }
  return parts.filter((part) => part !== '');
}

/** A line with nothing read in it is given back exactly as it was typed. */
export function shownLines(texts: string[], lines: ReadLine[], entries: Entry[]): ShownLine[] {
  return lines.flatMap((read, line) => {
    const own = entries.filter((entry) => entry.line === line && !entry.claim.isRemark);
    if (read.tokens.length === 0) return [];
    return { number: line + 1, parts: own.length > 0 ? partsOfLine(read, own) : [texts[line] ?? ''] };
  });
}
