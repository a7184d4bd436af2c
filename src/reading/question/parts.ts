// A question in parts, such as (a), (b) and (c), is read a part at a time with the words that lead up to them.

export interface Part {
  label: string;
  /** The question with its other parts blanked out, so that every figure stays where it was. */
  text: string;
}

const SERIES = ['a b c d e f', 'i ii iii iv v', '1 2 3 4 5'].map((series) => series.split(' '));
/** "(b)", "b)" or "b." A digit counts only in brackets or at the start of a line, since "2." may end a sum. */
const markerFor = (name: string): RegExp =>
  /\d/.test(name)
    ? new RegExp(String.raw`()(\(${name}\)|^ *${name}[.)](?= ))`, 'gm')
    : new RegExp(String.raw`(^|[\s.:?,;])(\(${name}\)\.?|${name}\)|${name}\.(?= ?[A-Z$]))`, 'g');

function markersOf(series: string[], question: string): { name: string; from: number; to: number }[] {
  const markers = [];
  let after = 0;
  for (const name of series) {
    const pattern = markerFor(name);
    pattern.lastIndex = after;
    const match = pattern.exec(question);
    if (!match) break;
    after = pattern.lastIndex;
    markers.push({ name, from: after - (match[2]?.length ?? 0), to: after });
  }
  return markers;
}

/** None, if the question is all of a piece. */
export function partsOf(question: string): Part[] {
  const markers = SERIES.map((series) => markersOf(series, question)).find(({ length }) => length > 1) ?? [];
  const stem = question.slice(0, markers[0]?.from);
  return markers.map(({ name, to }, index) => ({
    label: `Part ${name}`,
    text: stem.padEnd(to) + question.slice(to, markers[index + 1]?.from),
  }));
}
