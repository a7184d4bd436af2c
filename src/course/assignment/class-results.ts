import type { Cause } from '../../marking/diagnosis/cause';
import { toQuery, type Texts } from '../../text/query';
import type { Assignment } from './assignment';
import { byClass, listMatcher, type Register } from './class-list';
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
  /** As the class list spells it, with a number where several people have it. */
  name: string;
  /** None, for a name on the class list that has not handed in. */
  rows: StudentRow[];
  isListed: boolean;
}

/** A name whose hand-ins were begun more than once, by several people or by one who started again. */
export interface SharedName {
  name: string;
  people: number;
  isSplit: boolean;
  handIns: MarkedHandIn[];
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
  register?: Register;
  sharedNames: SharedName[];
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

function inOrderMade(handIns: MarkedHandIn[]): MarkedHandIn[] {
  const isTimed = handIns.every(({ time }) => time);
  return [...handIns].sort((a, b) => (isTimed ? Number(a.time) - Number(b.time) : 0) || a.serial - b.serial);
}

/** Within one piece of work, hand-ins count up and a first answer never changes. */
function carriesOn(later: MarkedHandIn, earlier: MarkedHandIn): boolean {
  const keepsFirst = ({ first }: MarkedProblem, place: number): boolean =>
    first.text === '' || first.text === later.problems[place]?.first.text;
  return later.serial > earlier.serial && earlier.problems.every(keepsFirst);
}

/** One name's hand-ins, sorted into the separate pieces of work that they came from. */
function piecesOfWork(handIns: MarkedHandIn[]): MarkedHandIn[][] {
  const pieces: MarkedHandIn[][] = [];
  for (const [handIn] of grouped(inOrderMade(handIns), ({ received }) => received.code)) {
    const piece = pieces.find((earlier) => earlier.every((each) => carriesOn(handIn, each)));
    if (piece) piece.push(handIn);
    else pieces.push([handIn]);
  }
  return pieces;
}

/** One student's hand-ins in the order that they were made, less any that only repeats the one before it. */
function rowsOf(handIns: MarkedHandIn[], suffix: string): StudentRow[] {
  const made = inOrderMade(handIns);
  const works = made.map(workOf);
  const different = made.filter((_, index) => works[index] !== works[index - 1]);
  let turn = 0;
  return different.map((handIn, index) => {
    // Two devices each count from 1.
    turn = Math.max(turn + 1, handIn.serial);
    return {
      ...handIn,
      name: handIn.name + suffix,
      turn,
      isOnly: turn === 1 && different.length === 1,
      counts: handIn.assignment.givesFeedbackAtOnce ? index === different.length - 1 : turn === 1,
      score: handIn.problems.filter(isRight).length,
      firstTries: handIn.problems.filter(isRightFirstTime).length,
      hints: handIn.problems.reduce((total, { hints }) => total + hints, 0),
    };
  });
}

function studentsOf(handIns: MarkedHandIn[], list: string[]): Pick<ClassResults, 'students' | 'sharedNames'> {
  const listedAs = listMatcher(list);
  const matched = handIns.map((handIn) => ({ handIn, listed: listedAs(handIn.name) }));
  const under = (name?: string): MarkedHandIn[] =>
    matched.flatMap(({ handIn, listed }) => (listed === name ? handIn : []));
  const others = grouped(under(undefined), ({ name }) => studentKey(name))
    .map((own) => ({ name: own[0].name, own, places: 0 }))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const onList = grouped(list, String).map((same) => ({ name: same[0], own: under(same[0]), places: same.length }));

  const sharedNames: SharedName[] = [];
  const students = [...onList, ...others].flatMap(({ name, own, places }) => {
    const pieces = piecesOfWork(own);
    const isSplit = own.some(({ received }) => received.isSplit);
    if (pieces.length > 1) sharedNames.push({ name, people: pieces.length, isSplit, handIns: own });
    const people = isSplit ? pieces : [own];
    const count = Math.max(people.length, places);
    return Array.from({ length: count }, (_, index) => {
      const suffix = count > 1 ? ` (${index + 1})` : '';
      return { name: name + suffix, rows: rowsOf(people[index] ?? [], suffix), isListed: places > 0 };
    });
  });
  return { students, sharedNames };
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

/** One for each assignment and class. A repeat is counted once. */
export function classResults(handIns: MarkedHandIn[], registers: Register[] = []): ClassResults[] {
  const keyOf = ({ assignment }: MarkedHandIn): string => toQuery(assignment.address);
  const assignments = grouped(handIns, keyOf);
  // With one assignment and one list there is no other class for either to belong to.
  const isOneClass = assignments.length === 1 && registers.length === 1;
  return assignments.flatMap((all) => {
    const classes = isOneClass ? [{ register: registers[0], handIns: all }] : byClass(all, registers);
    return classes.map(({ register, handIns: own }, place) => {
      const { students, sharedNames } = studentsOf(own, register?.names ?? []);
      return {
        key: `${place}${keyOf(all[0])}`,
        assignment: all[0].assignment,
        register,
        students,
        sharedNames,
        rows: students.flatMap((student) => student.rows),
        slips: slipsOf(students),
      };
    });
  });
}
