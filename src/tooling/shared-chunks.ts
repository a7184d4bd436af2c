import type { Rolldown } from 'vite';

// Left to itself, the bundler makes a file for every set of islands that share a module: about fifty for one page, and
// each costs a slow phone a round trip. Here a module's file depends only on which of a few kinds of visit need it.

const VISITS = {
  page: /\/src\/(site|pages)\/.*\.astro\?/,
  // Pictures near the top of a lesson need no kinds of problem. These use most of what the others share.
  picture: /\/try-it\/(staircases|rank-offers|card|build|deposit-stacks)\.tsx$/,
  example: /\/ExamplePage\.tsx$/,
  lessonExample: /\/LessonExample\.tsx$/,
  practice: /\/(PracticeSession|InlineProblem)\.tsx$/,
  marking: /\/marking-code\.ts$/,
  check: /\/CheckMyWork\.tsx$/,
  calculator: /\/Calculator\.tsx$/,
  homework: /\/HomeworkBuilder\.tsx$/,
};

type Needs = Record<keyof typeof VISITS, boolean>;

/** A module goes in the first file that fits, so a file imports only earlier ones. One that fits none is left to the bundler. */
const FILES: Record<string, (needs: Needs) => boolean> = {
  page: ({ page }) => page,
  base: ({ picture, example }) => picture && example,
  problem: ({ example, practice, check, calculator, homework }) =>
    example && (practice || check || calculator || homework),
  example: ({ example, lessonExample }) => example && lessonExample,
  charts: ({ picture }) => picture,
  choices: ({ practice, calculator }) => practice && calculator,
  answer: ({ practice, check }) => practice && check,
  marking: ({ marking }) => marking,
  practice: ({ practice }) => practice,
};

function needsOf(id: string, graph: Rolldown.ChunkingContext): Needs {
  const importers = new Set([id]);
  for (const module of importers)
    for (const importer of graph.getModuleInfo(module)?.importers ?? []) importers.add(importer);
  const isNeededBy = (entry: RegExp): boolean => [...importers].some((module) => entry.test(module));
  return Object.fromEntries(Object.entries(VISITS).map(([visit, entry]) => [visit, isNeededBy(entry)])) as Needs;
}

export const SHARED_CHUNKS = Object.entries(FILES).map(([name, fits]): Rolldown.CodeSplittingGroup => ({
  minShareCount: 2,
  name: (id, graph) => (!graph.getModuleInfo(id)?.isEntry && fits(needsOf(id, graph)) ? name : null),
}));
