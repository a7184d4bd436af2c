import type { PublishedWork } from '../course/practice/skill';
import reference from './printed-figures.json';

/** The sources' working, as the site hands it to the skills, for tests that run without the content. */
export const PUBLISHED: PublishedWork = Object.fromEntries(
  reference.examples.map(({ slug, source, given, figures }) => {
    const printed = Object.entries(figures).map(([name, figure]) => [name.replace('Percent', ''), figure.printed]);
    return [slug, { source, givens: given, printed: Object.fromEntries(printed) }];
  }),
);
