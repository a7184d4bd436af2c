import { getCollection, type CollectionEntry } from 'astro:content';
import { audit } from '../mistakes/audit';
import { fillIn } from '../notation/format';
import { requireGivens } from '../notation/givens';
import type { Example } from '../widgets/example/example';
import { describeGiven } from '../working/given-words';
import { DIFFICULTIES, TOPICS } from './labels';

export type ExampleEntry = CollectionEntry<'examples'>['data'] & { id: string; slug: string };

/** By topic, then from easy to hard. */
export async function allExamples(): Promise<ExampleEntry[]> {
  const rank = ({ topic, difficulty }: ExampleEntry): number =>
    Object.keys(TOPICS).indexOf(topic) * 10 + Object.keys(DIFFICULTIES).indexOf(difficulty);
  const examples = (await getCollection('examples')).map(({ id, data }) => ({ ...data, id, slug: id }));
  return examples.sort((a, b) => rank(a) - rank(b) || a.slug.localeCompare(b.slug, 'en', { numeric: true }));
}

/** The story with the example's own figures in it. */
export function storyOf({ story, givens }: Pick<ExampleEntry, 'story' | 'givens'>): string {
  return fillIn(story, (name) => describeGiven(requireGivens(givens), name));
}

/** Only what the browser needs. */
export function forWidget({ slug, title, story, method, givens, extras }: ExampleEntry): Example {
  return { slug, title, story, method, givens, extras };
}

/** The source check, counted up. */
export async function auditTotals(): Promise<{
  examples: number;
  figures: number;
  disagreeing: number;
  wrongAmounts: number;
}> {
  const audits = (await allExamples()).flatMap(({ givens, printed }) =>
    printed ? audit(requireGivens(givens), printed.figures) : [],
  );
  const figures = audits.flatMap((each) => each.figures);
  const disagreeing = figures.filter(({ verdict }) => verdict !== 'agrees');
  const wrongAmounts = disagreeing.filter(({ step }) => step.id === 'amount');
  return {
    examples: audits.length,
    figures: figures.length,
    disagreeing: disagreeing.length,
    wrongAmounts: wrongAmounts.length,
  };
}

/** A page for each example. */
export async function examplePaths(): Promise<{ params: { slug: string }; props: { example: ExampleEntry } }[]> {
  return (await allExamples()).map((example) => ({ params: { slug: example.slug }, props: { example } }));
}
