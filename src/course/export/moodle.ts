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

/** Without this, an answer typed with its currency sign scores nothing. */
function optionalUnit(sign: string): Markup[] {
  const unit = tag('unit', tag('multiplier', '1'), tag('unit_name', sign));
  return [tag('units', unit), tag('unitgradingtype', '0'), tag('showunits', '0'), tag('unitsleft', '1')];
}

/** Moodle strips tags from a category's name and splits it at a slash, so those marks become lookalikes. */
function categoryName(title: string): string {
  return title.replaceAll('<', '＜').replaceAll('>', '＞').replaceAll('/', '∕');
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
    item.alsoRight.map((other) => answer(other.value.toFixed(), other.tolerance.toFixed(), '100', other.feedback)),
    item.errors.map(({ value, feedback }) => answer(value.toFixed(), tolerance, '0', feedback)),
    answer('*', '0', '0', 'No common slip gives that answer. Compare your working with the solution, step by step.'),
    item.sign ? optionalUnit(item.sign) : [],
  );
}

export function moodleXml({ title, items }: Quiz): string {
  const category = tag('category', tag('text', `$course$/top/${categoryName(title)}`));
  return xmlDocument(tag('quiz', element('question', { type: 'category' }, category), items.map(question)));
}
