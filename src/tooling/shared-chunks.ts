import type { Rolldown } from 'vite';

// Left to itself, the bundler makes a file for every set of islands that share a module: about fifty for one page.
// Here a module's file depends only on which of these few kinds of visit need it, as the import graph shows.

const EVERY_PAGE = /\.astro\?/;
const VISITS = {
  // Pictures near the top of a lesson need no kinds of problem. These use most of what the others share.
  picture: /\/try-it\/(staircases|rank-offers|card)\.tsx$/,
  reading: /\/(ExamplePage|LiveFormula)\.tsx$/,
  practice: /\/(PracticeSession|InlineProblem)\.tsx$/,
  marking: /\/marking-code\.ts$/,
  check: /\/CheckMyWork\.tsx$/,
  calculator: /\/Calculator\.tsx$/,
};
/** Other pages borrow small parts of what only these need, and must not be sent the rest with them. */
const LEFT_TO_THE_BUNDLER = ['reading', 'calculator', 'check'];
const EVERY_VISIT = ['page', ...Object.keys(VISITS)];

/** A chunk's name, in parts. A module that none of the visits needs has none, and is left to the bundler. */
function visitsNeeding(id: string, graph: Rolldown.ChunkingContext): string[] {
  if (graph.getModuleInfo(id)?.isEntry) return [];
  const importers = new Set([id]);
  for (const module of importers)
    for (const importer of graph.getModuleInfo(module)?.importers ?? []) importers.add(importer);
  const isNeededBy = (entry: RegExp): boolean => [...importers].some((module) => entry.test(module));
  if (isNeededBy(EVERY_PAGE)) return EVERY_VISIT;
  return Object.entries(VISITS).flatMap(([visit, entry]) => (isNeededBy(entry) ? visit : []));
}

function groupNeededBy(count: number): Rolldown.CodeSplittingGroup {
  return {
    minShareCount: 2,
    name(id, graph) {
      const visits = visitsNeeding(id, graph);
      const name = visits.join('-');
      return visits.length === count && !LEFT_TO_THE_BUNDLER.includes(name) ? name : null;
    },
  };
}

/** The most widely needed come first, since a group takes its modules' imports along. */
export const SHARED_CHUNKS = EVERY_VISIT.map((_, index) => groupNeededBy(EVERY_VISIT.length - index));
