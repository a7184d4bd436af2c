import { fileURLToPath } from 'node:url';
import type { SatteriProcessorOptions } from '@astrojs/markdown-satteri';
import { tokenise } from '../reading/working/tokenise';
import { typeset, typesetDisplayed } from '../site/content/typeset';

type MarkdownPlugin = NonNullable<SatteriProcessorOptions['mdastPlugins']>[number];

/** For search excerpts, which cannot use the typeset form. */
function plainCopy(tex: string): string {
  const plain = tokenise(tex)
    .map(({ type, text, written }) => (type === 'sign' && text === '*' ? ' ×' : written))
    .join('');
  return `<span class="plain-maths">${plain.trim().replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</span>`;
}

function htmlAttribute(tex: string, file: URL | undefined, render: (tex: string) => string) {
  try {
    return { type: 'mdxJsxAttribute', name: 'set:html', value: render(tex) + plainCopy(tex) } as const;
  } catch (cause) {
    const where = file ? fileURLToPath(file) : 'A lesson';
    throw new Error(
      `${where}: the maths “${tex}” cannot be typeset. ${(cause as Error).message} Mend the TeX between its $$ marks.`,
      { cause },
    );
  }
}

const displayed = (tex: string): string => `<div class="formula formula-display">${typesetDisplayed(tex)}</div>`;

/** Renders the maths in MDX at build time. */
export const katexPlugin: MarkdownPlugin = {
  name: 'katex',
  math: ({ value }, { fileURL }) => ({
    type: 'mdxJsxFlowElement',
    name: 'Fragment',
    attributes: [htmlAttribute(value, fileURL, displayed)],
    children: [],
  }),
  inlineMath: ({ value }, { fileURL }) => ({
    type: 'mdxJsxTextElement',
    name: 'Fragment',
    attributes: [htmlAttribute(value, fileURL, typeset)],
    children: [],
  }),
};
