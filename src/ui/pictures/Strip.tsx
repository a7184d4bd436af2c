import type { JSX } from 'preact';
import { Decimal } from '../../calc/decimal';
import { Local } from '../currency/Local';
import type { Tone } from './layout';

export interface Labelled {
  tone: Tone;
  figure?: string;
  words?: string;
}

export interface Part extends Labelled {
  size: Decimal;
  /** How many equal pieces it is ruled into. */
  cuts?: number;
}

/** More lines than this would hide the colour on a phone. */
const MOST_CUTS = 40;

const drawn = (parts: Part[]): Part[] => parts.filter(({ size }) => size.gt(0));
const totalOf = (parts: Part[]): Decimal => Decimal.sum(0, ...drawn(parts).map(({ size }) => size));

export const percentOf = (part: Decimal, whole: Decimal): number => part.div(whole).times(100).toDP(2).toNumber();

/** Names a part in its own colour. It grows with the part, and so stays beside it. */
export function PartLabel({ tone, figure, words, grow }: Labelled & { grow: number }): JSX.Element {
  return (
    <span class={`part-label tone-${tone}`} style={{ flexGrow: Math.max(1, grow) }}>
      {figure && (
        <b>
          <Local>{figure}</Local>
        </b>
      )}{' '}
      <Local>{words}</Local>
    </span>
  );
}

/** A bracket over whatever follows it. */
export function Brace({ children }: { children: string }): JSX.Element {
  return (
    <p class="brace">
      <Local>{children}</Local>
    </p>
  );
}

/** One bar in parts, from zero. `longest` is the size of a bar that fills the width. */
export function Strip({ parts, longest = totalOf(parts) }: { parts: Part[]; longest?: Decimal }): JSX.Element {
  return (
    <div class="strip">
      {drawn(parts).map(({ tone, size, cuts = 1 }) => (
        <span
          key={tone}
          class={`tone-${tone}`}
          style={{ width: `${percentOf(size, longest)}%`, '--cuts': cuts > MOST_CUTS ? 1 : cuts }}
        />
      ))}
    </div>
  );
}

export function StripLabels({ parts }: { parts: Part[] }): JSX.Element {
  const total = totalOf(parts);
  return (
    <div class="strip-labels">
      {drawn(parts).map(
        (part) => (part.words ?? part.figure) && <PartLabel {...part} grow={percentOf(part.size, total)} />,
      )}
    </div>
  );
}

export function LabelledStrip({ brace, parts }: { brace?: string; parts: Part[] }): JSX.Element {
  return (
    <>
      {brace && <Brace>{brace}</Brace>}
      <Strip parts={parts} />
      <StripLabels parts={parts} />
    </>
  );
}

export interface Row {
  label: string;
  parts: Part[];
  figure: string;
}

/** Bars on one scale. The last one's parts are labelled, so it should have them all. */
export function Rows({ rows }: { rows: Row[] }): JSX.Element {
  const longest = Decimal.max(...rows.map(({ parts }) => totalOf(parts)));
  return (
    <div class="rows" data-many={rows.length > 3 || undefined}>
      {rows.map(({ label, parts, figure }) => (
        <>
          <Local>{label}</Local>
          <Strip parts={parts} longest={longest} />
          <b>
            <Local>{figure}</Local>
          </b>
        </>
      ))}
      <StripLabels parts={rows.at(-1)?.parts ?? []} />
    </div>
  );
}
