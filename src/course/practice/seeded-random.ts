import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Random } from './stories';

/** FNV-1a, to turn any text into a seed. */
export function hash(text: string): number {
  return new TextEncoder().encode(text).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5 | 0);
}

/** The same numbers for the same seed, in every browser and locale. */
export function seededRandom(seed: string): Random {
  const generator = xoroshiro128plus(hash(seed));
  // Similar seeds give similar first numbers.
  generator.jump();
  return (low, high) => uniformInt(generator, low, high);
}
