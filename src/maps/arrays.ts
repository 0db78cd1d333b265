/**
 * An array of `length` cells that starts as the first `used` of `cells`. Filling it with `undefined` gives all such
 * arrays one internal representation, so that no later store converts it and the code that reads them stays monomorphic.
 */
export function resized<T>(cells: readonly T[], used: number, length: number): T[] {
  const copy = new Array<T | undefined>(length);
  for (let i = 0; i < length; i++) copy[i] = i < used ? cells[i] : undefined;
  return copy as T[];
}

/** What a free cell holds, so that what was there can be collected. */
export const EMPTY = undefined as never;
