import type { JSX } from 'preact';
import { Local } from '../currency/Local';
import { PartLabel, type Labelled } from './Strip';

export interface Layer extends Labelled {
  /** One for each column, in any one unit. */
  heights: number[];
}

/** More would be thinner than their gaps on a phone. */
const MOST_COLUMNS = 60;
const COLUMN_SHARE = 0.86;

/** The numbers from `first` to `last`, or as many of them as fit, evenly spread and with both ends. */
export function spread(first: number, last: number, most = MOST_COLUMNS): number[] {
  const count = Math.min(last - first + 1, most);
  return Array.from({ length: count }, (_, place) => first + Math.round((place * (last - first)) / (count - 1 || 1)));
}

const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
const heightAt = (layers: Layer[], column: number): number => sum(layers.map(({ heights }) => heights[column] ?? 0));

/** Stacked columns from zero, the first layer at the bottom. The tallest fills the height. */
export function ColumnShapes({ layers }: { layers: Layer[] }): JSX.Element {
  const columns = layers[0]?.heights.map((_, column) => column) ?? [];
  const tallest = Math.max(...columns.map((column) => heightAt(layers, column))) || 1;
  const toY = (levels: number, at: number): string =>
    ((-100 * heightAt(layers.slice(0, levels), at)) / tallest).toFixed(1);
  // A column is a thick line, which takes fewer bytes than a box.
  const pathOf = (level: number): string =>
    columns.map((at) => `M${at},${toY(level, at)}V${toY(level + 1, at)}`).join('');
  const box = `${-COLUMN_SHARE / 2} -100 ${columns.length - 1 + COLUMN_SHARE} 100`;
  return (
    <svg class="column-shapes" viewBox={box} preserveAspectRatio="none" stroke-width={COLUMN_SHARE} aria-hidden="true">
      {layers.map(({ tone }, level) => (
        <path key={tone} class={`tone-${tone}`} d={pathOf(level)} />
      ))}
    </svg>
  );
}

/** Each layer's label, level with that layer in the last column. */
export function ColumnLabels({ layers }: { layers: Layer[] }): JSX.Element {
  const last = heightAt(layers, (layers[0]?.heights.length ?? 0) - 1) || 1;
  return (
    <div class="column-labels">
      {layers
        .filter(({ heights }) => heights.some((height) => height > 0))
        .map((layer) => (
          <PartLabel {...layer} grow={Math.round((100 * (layer.heights.at(-1) ?? 0)) / last)} />
        ))}
    </div>
  );
}

/** Words at the two ends of a picture's foot. */
export function Ends({ left, right }: { left: string; right: string }): JSX.Element {
  return (
    <p class="ends">
      <Local>{left}</Local> <Local>{right}</Local>
    </p>
  );
}

interface Props {
  layers: Layer[];
  ends: [left: string, right: string];
  /** Picks out one column, by its place from 0. */
  mark?: { place: number; words: string };
}

export function Columns({ layers, ends: [left, right], mark }: Props): JSX.Element {
  const across =
    mark && (100 * (mark.place + COLUMN_SHARE / 2)) / ((layers[0]?.heights.length ?? 1) - 1 + COLUMN_SHARE);
  return (
    <div class={mark ? 'columns marked-column' : 'columns'} style={mark && { '--x': `${across?.toFixed(1)}%` }}>
      <div class="plot">
        <ColumnShapes layers={layers} />
        {mark && (
          <b>
            <Local>{mark.words}</Local>
          </b>
        )}
      </div>
      <ColumnLabels layers={layers} />
      <Ends left={left} right={right} />
    </div>
  );
}
