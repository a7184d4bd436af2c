import more from './more-problems.json';
import first from './problems.json';

/** Problems of every kind, with answers that were worked in exact fractions. */
export const REFERENCE_PROBLEMS = [...first.problems, ...more.problems];
