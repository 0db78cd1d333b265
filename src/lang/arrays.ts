/**
 * The greatest length for which V8's `new Array(length)` gives a fast array rather than a slow dictionary. A longer
 * fast array has to be built with `concat`.
 */
const LONGEST_NEW_ARRAY = 2 ** 25;

/**
 * Returns a new array of `length` elements that begins with the first `used` elements of `cells`.
 *
 * V8 starts a new array in a format for small integers, and converts the array when anything else is stored. When this
 * function builds an array from scratch, it stores `undefined` first to force that conversion. All these arrays then
 * have one format, which keeps the code that reads them fast.
 */
export function resized<T>(cells: readonly T[], used: number, length: number): T[] {
  // This is a fast path for growing a full array. `concat` copies all of `cells` in one block. Above a few hundred
  // elements, that is faster than copying them one by one.
  if (used > 256 && used === cells.length && length > used) return cells.concat(new Array<T>(length - used));
  let copy = new Array<T>(Math.min(length, LONGEST_NEW_ARRAY));
  if (length > 0) copy[0] = EMPTY;
  if (length > copy.length) copy = copy.concat(new Array<T>(length - copy.length));
  for (let i = 0; i < used; i++) copy[i] = cells[i];
  return copy;
}

/**
 * The value to write into an unused array element, so that the key or value that was there can be garbage collected.
 */
export const EMPTY = undefined as never;

/** Returns a copy of the flat array `cells` with each key and value swapped: `[a, 1, b, 2]` gives `[1, a, 2, b]`. */
export function swapped<T>(cells: readonly T[]): T[] {
  const copy = resized<T>([], 0, cells.length);
  for (let i = 0; i < cells.length; i++) copy[i] = cells[i ^ 1];
  return copy;
}
