import type { Cause } from '../../marking/diagnosis/cause';
import { toQuery, type Texts } from '../../text/query';
import type { Assignment } from './assignment';
import { listMatcher } from './class-list';
import type { MarkedHandIn, MarkedProblem } from './mark-hand-in';
import { studentKey } from './names';

export interface StudentRow extends MarkedHandIn {
  /** Which of this student's hand-ins it is. An earlier one may never have been sent. */
  turn: number;
  isOnly: boolean;
  /** The last hand-in counts. With feedback only after handing in, the first does. */
  counts: boolean;
  score: number;
  firstTries: number;
  hints: number;
}

export interface Student {
  name: string;
  /** None, for a name on the class list that has not handed in. */
  rows: StudentRow[];
  isListed: boolean;
}

export interface ClassSlip {
  mistake: Cause['mistake'];
  students: string[];
  /** A problem that it was made on. */
  address: Texts;
}

export interface ClassResults {
  key: string;
  assignment: Assignment;
  /** In the class list's order, and then by name. */
  students: Student[];
  rows: StudentRow[];
  /** The commonest first. */
  slips: ClassSlip[];
}

export const isRight = ({ last, isShown }: MarkedProblem): boolean => last.verdict === 'correct' && !isShown;
export const isRightFirstTime = (problem: MarkedProblem): boolean =>
  isRight(problem) && problem.first.verdict === 'correct';

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

function workOf({ problems }: MarkedHandIn): string {
  return JSON.stringify(problems.map(({ first, last, hints, isShown }) => [first.text, last.text, hints, isShown]));
}

/** One student's hand-ins in the order that they were made, less any that only repeats the one before it. */
function rowsOf(handIns: MarkedHandIn[]): StudentRow[] {
  const isTimed = handIns.every(({ time }) => time);
  const made = [...handIns].sort((a, b) => (isTimed ? Number(a.time) - Number(b.time) : 0) || a.serial - b.serial);
  const works = made.map(workOf);
  const different = made.filter((_, index) => works[index] !== works[index - 1]);
  let turn = 0;
  return different.map((handIn, index) => {
    // Two devices each count from 1.
    turn = Math.max(turn + 1, handIn.serial);
    return {
      ...handIn,
      turn,
      isOnly: turn === 1 && different.length === 1,
      counts: handIn.assignment.givesFeedbackAtOnce ? index === different.length - 1 : turn === 1,
      score: handIn.problems.filter(isRight).length,
      firstTries: handIn.problems.filter(isRightFirstTime).length,
      hints: handIn.problems.reduce((total, { hints }) => total + hints, 0),
    };
  });
}

function studentsOf(handIns: MarkedHandIn[], list: string[]): Student[] {
  const listedAs = listMatcher(list);
  const matched = handIns.map((handIn) => ({ handIn, listed: listedAs(handIn.name) }));
  const under = (name?: string): MarkedHandIn[] =>
    matched.flatMap(({ handIn, listed }) => (listed === name ? handIn : []));
  const others = grouped(under(undefined), ({ name }) => studentKey(name))
    .map((own) => ({ name: own[0].name, rows: rowsOf(own), isListed: false }))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  return [...list.map((name) => ({ name, rows: rowsOf(under(name)), isListed: true })), ...others];
}

function slipsOf(students: Student[]): ClassSlip[] {
  const made = students.flatMap(({ name, rows }) =>
    rows
      .flatMap(({ problems }) => problems)
      .flatMap(({ first, last, address }) =>
        [...first.slips, ...last.slips].map((mistake) => ({ mistake, name, address })),
      ),
  );
  const slips = grouped(made, ({ mistake }) => mistake.id).map((times) => ({
    mistake: times[0].mistake,
    address: times[0].address,
    students: [...new Set(times.map(({ name }) => name))],
  }));
  return slips.sort((a, b) => b.students.length - a.students.length);
}

/** One for each assignment. A repeat is counted once. */
export function classResults(handIns: MarkedHandIn[], list: string[] = []): ClassResults[] {
  const keyOf = ({ assignment }: MarkedHandIn): string => toQuery(assignment.address);
  return grouped(handIns, keyOf).map((own) => {
    const students = studentsOf(own, list);
    const rows = students.flatMap((student) => student.rows);
    return { key: keyOf(own[0]), assignment: own[0].assignment, students, rows, slips: slipsOf(students) };
  });
}
