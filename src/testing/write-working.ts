// For tests: writes a learner's working, in plain floating point and with nothing of the site's.

type Random = (low: number, high: number) => number;

/** A calculation in plain notation, with what it comes to and what it may be called. */
interface Line {
  names?: string[];
  calculation?: string;
  value?: number;
  unit?: '$' | '%' | 'years';
  /** An equation, written as it stands. */
  text?: string;
}

export interface Written {
  query: string;
  lines: string[];
  /** Counted from 1. Undefined if the working is right. */
  spoiledLine?: number;
  figure: string;
}

const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random(0, items.length - 1)] as Item;
const short = (value: number): string => String(Number(value.toPrecision(11)));

/** Each step of a route passes its figures through this, which may spoil one of them. */
type Spoil = (right: number, ...wrong: number[]) => number;

interface Figures { P: number; A: number; D: number; r: number; n: number; t: number }

interface Route {
  query: (figures: Figures) => string;
  /** Calls `write` once for each line, in order. */
  work: (figures: Figures, spoil: Spoil, write: (line: Line) => number) => void;
}

const terms = ({ r, n }: Figures): string => `rate=${short(r * 100)}&n=${n}`;
const sum = (figures: Figures): string => `principal=${figures.P}&years=${figures.t}&${terms(figures)}`;

function perPeriod({ r, n, t }: Figures, spoil: Spoil, write: (line: Line) => number): [i: number, N: number] {
  const [rate, divisor] = [spoil(r, r * 10, r + 0.01), spoil(n, n === 12 ? 4 : 12)];
  const i = write({ names: ['i', 'rate per period'], calculation: `${short(rate)} / ${divisor}`, value: rate / divisor });
  const years = spoil(t, t + 1);
  return [i, write({ names: ['N', 'periods'], calculation: `${n} * ${years}`, value: spoil(n * years, n * years + 10) })];
}

const ROUTES: Route[] = [
  { query: sum, work(figures, spoil, write) {
    const [i, N] = perPeriod(figures, spoil, write);
    const G = write({ names: ['growth'], calculation: `(1 + ${short(i)})^${N}`, value: spoil(1, 1.03) * (1 + i) ** N });
    const P = spoil(figures.P, figures.P + 1000);
    write({ names: ['A', 'FV', 'the amount'], calculation: `${P} * ${short(G)}`, value: P * G * spoil(1, 0.9), unit: '$' });
  } },
  { query: (figures) => `solve=interest&${sum(figures)}`, work({ P, r, n, t }, spoil, write) {
    write({ text: 'A = P(1 + r / n)^(n t)' });
    const [rate, N] = [spoil(r, r * 10, r + 0.005), spoil(n * t, t, n * t - 1)];
    const A = write({ names: ['A'], calculation: `${P}(1 + ${short(rate)} / ${n})^${N}`, value: P * (1 + rate / n) ** N, unit: '$' });
    write({ names: ['I', 'interest'], calculation: `${A.toFixed(2)} - ${P}`, value: A - P + spoil(0, 100), unit: '$' });
  } },
  { query: (figures) => `kind=loan&${sum(figures)}`, work(figures, spoil, write) {
    const [i, N] = perPeriod(figures, spoil, write);
    const left = write({ calculation: `1 - (1 + ${short(i)})^-${N}`, value: (1 - (1 + i) ** -N) * spoil(1, 1.1) });
    const P = spoil(figures.P, figures.P * 10);
    write({ names: ['M', 'PMT', 'payment'], calculation: `${P} * ${short(i)} / ${short(left)}`, value: (P * i) / left, unit: '$' });
  } },
  { query: (figures) => `deposit=${figures.D}&years=${figures.t}&${terms(figures)}`, work(figures, spoil, write) {
    const [i, N] = perPeriod(figures, spoil, write);
    const [D, divisor] = [spoil(figures.D, figures.D + 50), spoil(i, figures.r)];
    write({ names: ['FV', 'S'], calculation: `${D} * ((1 + ${short(i)})^${N} - 1) / ${short(divisor)}`, value: (D * ((1 + i) ** N - 1)) / divisor, unit: '$' });
  } },
  { query: (figures) => `solve=years&principal=${figures.P}&amount=${figures.A}&${terms(figures)}`, work({ P, A, r, n }, spoil, write) {
    const f = 1 + spoil(r, r + 0.02) / spoil(n, 1);
    write({ text: `${A} = ${P}(${short(f)})^(${n}t)` });
    const G = spoil(A / P, A / P + 0.4);
    write({ text: `${short(G)} = ${short(f)}^(${n}t)` });
    const N = write({ calculation: `ln(${short(G)}) / ln(${short(f)})`, value: (Math.log(G) / Math.log(f)) * spoil(1, 1.3) });
    write({ names: ['t', 'time'], calculation: `${short(N)} / ${n}`, value: N / n, unit: 'years' });
  } },
  { query: ({ P, A, n, t }) => `solve=rate&principal=${P}&amount=${A}&n=${n}&years=${t}`, work({ P, A, n, t }, spoil, write) {
    write({ text: `${A} = ${P}(1 + r / ${n})^${n * t}` });
    const G = write({ calculation: `${A} / ${P}`, value: (A / P) * spoil(1, 1.2) });
    const N = spoil(n * t, t);
    const f = write({ calculation: `${short(G)}^(1 / ${N})`, value: G ** (1 / N) });
    write({ names: ['r', 'the rate'], calculation: `${n} * (${short(f)} - 1)`, value: n * (f - 1), unit: '%' });
  } },
  // Half of the periods, squared: a right route that passes through a figure which is no step of the site's.
  { query: sum, work({ P, r, n, t }, spoil, write) {
    const half = write({ calculation: `(1 + ${short(r)} / ${n})^${(n * t) / 2}`, value: (1 + r / n) ** ((n * t) / 2) });
    const power = spoil(2, 3);
    const G = write({ calculation: `${short(half)}^${power}`, value: half ** power * spoil(1, 1.05) });
    write({ names: ['A'], calculation: `${P} * ${short(G)}`, value: P * G * spoil(1, 1.01), unit: '$' });
  } },
];

/** Ways of typing the same calculation. A writer has a few of them. */
const HABITS: ((text: string) => string)[] = [
  (text) => text.replaceAll(' * ', ' x '),
  (text) => text.replaceAll('*', '×').replaceAll('/', '÷'),
  (text) => text.replaceAll(' * ', ' times ').replaceAll(' / ', ' divided by '),
  (text) => text.replace(/ ([-+*/=]) /g, '$1'),
  (text) => text.replace(/\b0\./g, '.'),
  (text) => text.replace(/(^|[^.\d])(\d{1,3})(\d{3})\b/g, '$1$2,$3'),
  
  (text) => text.replace(/\)\^(\d+|\(n t\))/, (_, exponent: string) => `)${exponent.replace(/[() ]/g, '')}`),
  (text) => text.replace(/\^\(([^()]*)\)(?= =|$)/, '^$1'),
  (text) => text.replace(/\^\(([^()]*)\)|\^(-?\d+)/g, '^{$1$2}').replace(/([\d.,]+|r) \/ ([\d.,]+|n)(?![\d.,^])/, '\\frac{$1}{$2}').replaceAll('*', '\\cdot'),
  (text) => text.replace(/(^|[^.\d])(\d{1,3})(\d{3})\b/g, '$1$2 $3'),
];
const OPENINGS = ['', '', '', 'so ', 'Then ', 'what i tried ', 'I did ', 'Step 2: ', '- '];
const RESULT_SIGNS = [' = ', ' = ', ' = ', ' ≈ ', ' and got ', ' which gives '];

function figureOf({ value = NaN, unit }: Line): string {
  if (unit === '%') return `${(value * 100).toFixed(2)}%`;
  return unit ? value.toFixed(2) : short(value);
}

/** A route, with one slip or none, in some mix of styles. */
export function writeWorking(random: Random, isSpoiled: boolean): Written {
  const P = 100 * random(12, 240);
  const figures = { P, A: P + 50 * random(P / 100, P / 25), D: 25 * random(3, 20), r: random(9, 47) / 400, n: pick(random, [2, 4, 12]), t: random(3, 9) };
  const route = pick(random, ROUTES);
  let chances = 0;
  route.work(figures, (right) => (chances++, right), ({ value = 0 }) => value);

  let untilSlip = isSpoiled ? random(0, chances - 1) : -1;
  const habits = HABITS.filter(() => random(0, 3) === 0);
  const givens = `P=${P} n=${figures.n}${pick(random, [', ', ' and ', ' & '])}k=${figures.n}`;
  const written: Written = { query: route.query(figures), lines: random(0, 3) === 0 && !route.query(figures).includes('deposit') ? [givens] : [], figure: '' };
  const spoil: Spoil = (right, ...wrong) => {
    if (untilSlip-- !== 0) return right;
    written.spoiledLine = written.lines.length + 1;
    return pick(random, wrong);
  };
  route.work(figures, spoil, (line) => {
    const name = line.names && random(0, 2) > 0 ? `${pick(random, line.names)} = ` : '';
    const figure = `${line.unit === '$' ? pick(random, ['', '$', '£']) : ''}${figureOf(line)}${line.unit === 'years' ? ' years' : ''}`;
    const maths = habits.reduce((text, habit) => habit(text), line.text ?? line.calculation ?? '');
    written.lines.push(pick(random, OPENINGS) + (line.text ? maths : name + maths + pick(random, RESULT_SIGNS) + figure));
    written.figure = figureOf(line);
    return Number(line.unit === '$' ? figureOf(line) : short(line.value ?? 0));
  });
  return written;
}
