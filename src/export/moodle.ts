import { element, htmlText, tag, xmlDocument, type Markup } from './markup';
import type { Quiz, QuizItem } from './quiz';

function richText(name: string, ...html: Markup[]): Markup {
  return element(name, { format: 'html' }, tag('text', htmlText(html)));
}

function answer(text: string, tolerance: string, fraction: '100' | '0', feedback: string): Markup {
  return element(
    'answer',
    { fraction },
    tag('text', text),
    tag('tolerance', tolerance),
    richText('feedback', tag('p', feedback)),
  );
}

/** Moodle takes the first answer that matches, so the right ones lead and `*` comes last. */
function question(item: QuizItem): Markup {
  const tolerance = item.tolerance.toFixed();
  return element(
    'question',
    { type: 'numerical' },
    tag('name', tag('text', item.name)),
    richText('questiontext', ...item.prompt),
    richText('generalfeedback', ...item.solution),
    tag('defaultgrade', '1'),
    answer(item.answer.toFixed(), tolerance, '100', 'Correct.'),
    item.roundedUp ? answer(item.roundedUp.toFixed(), '0', '100', 'Correct, rounded up.') : [],
    item.errors.map(({ value, feedback }) => answer(value.toFixed(), tolerance, '0', feedback)),
    answer('*', '0', '0', 'No common slip gives that answer. Compare your working with the solution, step by step.'),
  );
}

export function moodleXml({ title, items }: Quiz): string {
  // A single slash would start a sub-category.
  const category = tag('category', tag('text', `$course$/top/${title.replaceAll('/', '//')}`));
  return xmlDocument(tag('quiz', element('question', { type: 'category' }, category), items.map(question)));
}
