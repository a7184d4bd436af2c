import { withoutCurrency } from '../notation/read-number';

// Rewrites the ways that people phrase a line into signs, and drops what only comments on it.

/** Stands for the result of the line before, in "times that by 2500". */
export const PREVIOUS = 'PREV';

const carryingOn = (verbs: string, sign: string): [RegExp, string] => [
  new RegExp(`^(?:(?:and|then|now|i) )*(?:${verbs})(?: (?:that|this|it))?(?: by)? ?(?=[\\d(.])`, 'i'),
  `${PREVIOUS} ${sign} `,
];

const REMARKS: [RegExp, string][] = [
  [/^(?:step \d+[.:)]?|\d{1,2}\.(?= )|\(?[\da-z]\)(?= [^-+*/^x×=])|[•*>-](?= ))\s*/i, ''],
  [/ \(?(?:correct )?(?:to )?\d ?(?:d\.? ?p|s\.? ?f|decimal places?|sig(?:nificant)?\.? fig\w*)\b\.?\)?/gi, ''],
  [/([\d%]) ?(?:\/-(?![\d(.])|p\.a\b\.?)/gi, '$1'],
  [/[.,;✓✔ ]+$/, ''],
  // A heading, as in "Year 1: …".
  [/^[a-z\d]+(?: [a-z\d]+)*: ?(?=.*=)/i, ''],
  [/^CPT /i, ''],
];

const IN_WORDS: [RegExp, string][] = [
  carryingOn('times|multipl(?:y|ied)|×|x(?= )', '*'),
  carryingOn('divided?|÷', '/'),
  carryingOn('plus|add', '+'),
  carryingOn('minus|subtract|take away', '-'),
  [/\b([SC])\. ?I\b\.?/g, '$1I'],
  // The pronoun, which is not the interest.
  [/\bI (?!is\b|ln|log)(?=[a-z]{3})/g, 'we '],
  [/\bantilog ?(?:of )?([\d.]+|\([^()]*\))/gi, '10^($1)'],
  [/\b(?:times|multiplied by)\b(?= ?[\d(.])/gi, '*'],
  [/% of (?=[\d(.])/gi, '% * '],
  [/\bdivided by\b/gi, '/'],
  [/\bplus\b/gi, '+'],
  [/\bminus\b/gi, '-'],
  [/\b(?:raised )?to the power(?: of)?\b/gi, '^'],
  [/\bper ?cent\b/gi, '%'],
  [
    /\b(?:is|was|equals|gives|(?:which )?rounds to|(?:i |we )?(?:got|get))(?: about| roughly)?(?= -?[\d(.])|≈|≅|~|:(?= ?-?[\d(.][^=]*$)/gi,
    '=',
  ],
];

const rewritten = (text: string, rules: [RegExp, string][]): string =>
  rules.reduce((so, [pattern, replacement]) => so.replace(pattern, replacement), text);

function inMonths(text: string): string {
  return text.replace(
    /\b(\d+) years?,? (?:and )?(\d+) months?/gi,
    (_, years: string, months: string) => `${12 * Number(years) + Number(months)} months`,
  );
}

export function inSigns(text: string): string {
  return rewritten(rewritten(inMonths(withoutCurrency(text)), REMARKS), IN_WORDS);
}

const FIGURE = /(\p{Sc}|\brs\.? ?)?(\d[\d,]*(?:\.\d+)?)( ?%| (?:years?|months?)\b)?/giu;

/** The one figure that a sentence states, as in "She will have $3,367.14 after 5 years". A sum outranks any others. */
export function figureStated(sentence: string): string | undefined {
  if (/[=+*/^×÷\\]/.test(sentence)) return undefined;
  const figures = [...inMonths(sentence).matchAll(FIGURE)];
  const sums = figures.filter(([, sign]) => sign);
  const [only, another] = sums.length > 0 ? sums : figures;
  const [, sign, digits = '', unit = ''] = only ?? [];
  // "Question 4" states nothing.
  const isTelling = sign !== undefined || unit !== '' || digits.length > 3;
  return isTelling && !another ? digits.replace(/,$/, '') + unit : undefined;
}
