import { htmlText } from '../../course/export/markup';
import { fillIn } from '../../text/format';
import { forAuthor } from './author-error';
import { figure, type FigureRequest } from './figures';
import { typeset } from './typeset';

/** HTML for a sentence from a YAML file. Maths goes between $$, and `{name}` is one of `figures`, computed. */
export function prose(where: string, text: string, figures: Record<string, Record<string, unknown>> = {}): string {
  const compute = (name: string): string => {
    if (!figures[name]) throw new Error(`{${name}} is not among this entry’s figures. Add it under “figures”.`);
    return figure(figures[name] as FigureRequest);
  };
  const toHtml = (part: string, index: number): string =>
    index % 2 === 1 ? typeset(part) : htmlText(fillIn(part, compute));
  return forAuthor(where, `“${text.slice(0, 40)}…”`, () => text.split('$$').map(toHtml).join(''));
}
