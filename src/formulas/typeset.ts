import katex from 'katex';

/** Typesets TeX as HTML and MathML, with P, r, n and t in their colours. Throws on broken TeX. */
function typeset(tex: string): string {
  return katex
    .renderToString(tex, { throwOnError: true, strict: 'error' })
    .replace(/<annotation .*<\/annotation>/s, '')
    .replace(/class="(mord mathnormal[^"]*)"([^>]*>([Prnt])<)/g, 'class="$1 var-$3"$2');
}

/** Typesets for a line of prose, in one unbreakable piece. */
export function typesetInline(tex: string): string {
  return typeset(`{${tex}}`);
}

/** Typesets at display size. A line may break between pieces, and nowhere else. */
export function typesetPieces(pieces: string[]): string {
  return typeset(
    `\\displaystyle ${pieces.map((piece, index) => `{${index > 0 ? '{}' : ''}${piece}}`).join('\\allowbreak ')}`,
  );
}

/** Cuts TeX before each = or ≈ that is outside all braces and brackets. */
export function splitAtEquals(tex: string): string[] {
  const cuts = [0];
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(/\\[a-z]+|\\.|[{}=]/gi)) {
    if (['{', '\\left', '\\begin'].includes(token)) depth++;
    else if (['}', '\\right', '\\end'].includes(token)) depth--;
    else if (depth === 0 && (token === '=' || token === '\\approx')) cuts.push(index);
  }
  return cuts.map((cut, index) => tex.slice(cut, cuts[index + 1]));
}
