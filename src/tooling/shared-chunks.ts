import type { Rolldown } from 'vite';

// Left to itself, the bundler makes a file for every set of islands that share a module: about fifty for one page.
// Here a module's file depends only on which of these few kinds of visit need it, as the import graph shows.

const EVERY_PAGE = /\.astro\?/;
const VISITS = {
  reading: /\/(ExamplePage|LessonExample|TryItView|LiveFormula)\.tsx$/,
  practice: /\/PracticeSession\.tsx$/,
  calculator: /\/Calculator\.tsx$/,
};

/** A chunk's name, in parts. A module that none of the visits needs has none, and is left to the bundler. */
function visitsNeeding(id: string, graph: Rolldown.ChunkingContext): string[] {
  if (graph.getModuleInfo(id)?.isEntry) return [];
  const importers = new Set([id]);
  for (const module of importers)
    for (const importer of graph.getModuleInfo(module)?.importers ?? []) importers.add(importer);
  const isNeededBy = (entry: RegExp): boolean => [...importers].some((module) => entry.test(module));
  if (isNeededBy(EVERY_PAGE)) return ['page', ...Object.keys(VISITS)];
  return Object.entries(VISITS).flatMap(([visit, entry]) => (isNeededBy(entry) ? visit : []));
}

/** The most widely needed come first, since a group takes its modules' imports along. */
export const SHARED_CHUNKS: Rolldown.CodeSplittingGroup[] = Array.from(
  { length: Object.keys(VISITS).length + 1 },
  (_, index) => index + 1,
)
  .reverse()
  .map((count) => ({
    minShareCount: 2,
    name(id, graph) {
      const visits = visitsNeeding(id, graph);
      return visits.length === count ? visits.join('-') : null;
    },
  }));
