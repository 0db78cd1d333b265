/** Above this length, `new Array` gives a slow dictionary in V8, and only `concat` a real array. */
const LONGEST_NEW_ARRAY = 2 ** 25;

/**
 * An array of `length` cells that starts as the first `used` of `cells`. Storing `undefined` gives all such arrays one
 * internal representation, so that no later store converts it and the code that reads them stays monomorphic.
 */
export function resized<T>(cells: readonly T[], used: number, length: number): T[] {
  // `concat` copies in one block, which pays for its call from a few hundred cells on.
  if (used > 256 && used === cells.length && length > used) return cells.concat(new Array<T>(length - used));
  let copy = new Array<T>(Math.min(length, LONGEST_NEW_ARRAY));
  if (length > 0) copy[0] = EMPTY;
  if (length > copy.length) copy = copy.concat(new Array<T>(length - copy.length));
  for (let i = 0; i < used; i++) copy[i] = cells[i];
  return copy;
}

/** What a free cell holds, so that what was there can be collected. */
export const EMPTY = undefined as never;
