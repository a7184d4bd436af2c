import katex from 'katex';

/** Typesets TeX as one MathML element, with P, r, n and t in their colours. Throws on broken TeX. */
export function typeset(tex: string): string {
  const html = katex.renderToString(tex, { output: 'mathml', throwOnError: true, strict: 'error' });
  const [, mathml = ''] = /<semantics>(.*)<annotation /s.exec(html) ?? [];
  return `<math>${mathml.replace(/<mi>([Prnt])</g, '<mi class="var-$1">$1<')}</math>`;
}

/** Typesets at display size, in pieces, so that a line may break before an equals sign. */
export function typesetDisplayed(tex: string): string {
  return splitAtEquals(tex)
    .map((piece) => `<span class="piece">${typeset(`\\displaystyle ${piece}`)}</span>`)
    .join('');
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
