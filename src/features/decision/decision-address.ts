import { withChanges } from '../../problem/givens/givens';
import { withoutSuffix, withSuffix } from '../../problem/givens/second';
import { readGivens } from '../../problem/givens/read-givens';
import { NONE } from '../../problem/link/read-link';
import type { FieldSet } from '../../problem/link/story';
import type { Texts } from '../../text/query';
import type { Decision } from './decision';

/** A link's values over the page's own. A rate replaces the page's, whichever sort each is, and `none` drops a value. */
export function openedAt({ start }: Decision, link: Texts): Texts {
  const replaced = Object.keys(link).flatMap((name) =>
    /rate|apy/.test(name) ? [[name.replace(/rate|apy/, (sort) => (sort === 'rate' ? 'apy' : 'rate')), undefined]] : [],
  );
  const texts = withChanges(start, { ...Object.fromEntries(replaced), ...link });
  return Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== NONE));
}

export function setsIn({ parts }: Decision, all: Texts): [FieldSet, ...FieldSet[]] {
  const [first, ...others] = parts.map(({ suffix, fields: fieldsIn, labels }) => {
    const texts = withoutSuffix(all, suffix);
    const fields = fieldsIn(texts);
    return { ...readGivens(texts, fields), texts, fields, suffix, kind: { labels: () => labels } };
  });
  return [first as FieldSet, ...others];
}

/** Every figure, so that a link keeps its meaning if the page's own ever change. */
export function addressOf({ start }: Decision, sets: FieldSet[]): Texts {
  const plain: Texts = Object.assign({}, ...sets.map((set) => withSuffix(set.plain, set.suffix)));
  // A bonus of "12 months" comes back as that, and not as 1 year.
  const inMonths = sets.flatMap(({ texts: { after1 = '' }, suffix }) =>
    /^\d+ months?$/.test(after1) ? [[`after1${suffix}`, after1]] : [],
  );
  return { ...plain, after1: plain.after1 ?? (start.after1 && NONE), ...Object.fromEntries(inMonths) };
}
