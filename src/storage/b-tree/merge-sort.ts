/**
 * Sorts numbers or strings in natural order, much faster than `Array.prototype.sort`. That method pays for a call of its
 * callback at each comparison, and compares strings slowly. Here most comparisons are between two numbers.
 */

/** A run of at most this many keys is sorted by insertion. */
const SHORT_RUN = 8;

/** Returns a number that orders strings by their first three code units. A missing unit counts as the lowest. */
function prefixOf(text: string): number {
  let prefix = 0;
  for (let i = 0; i < 3; i++) prefix = prefix * 0x10000 + (i < text.length ? text.charCodeAt(i) : 0);
  return prefix;
}

/** Returns the indexes of `keys` in the order of the keys, which must all be strings or all be numbers other than `NaN`. */
export function sortedIndexes(keys: readonly (string | number)[]): number[] {
  const prefixes = new Float64Array(keys.length);
  const order = new Array<number>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    prefixes[i] = typeof key === 'string' ? prefixOf(key) : key;
    order[i] = i;
  }
  sortRange({ keys, prefixes, order, spare: order.slice() }, 0, keys.length);
  return order;
}

interface Sorting {
  readonly keys: readonly (string | number)[];
  readonly prefixes: Float64Array;
  readonly order: number[];
  /** Holds the left half of a range while the two halves are merged. */
  readonly spare: number[];
}

function isBefore({ keys, prefixes }: Sorting, a: number, b: number): boolean {
  return prefixes[a] === prefixes[b] ? keys[a] < keys[b] : prefixes[a] < prefixes[b];
}

function sortRange(sorting: Sorting, start: number, end: number): void {
  if (end - start <= SHORT_RUN) return sortByInsertion(sorting, start, end);
  const { order, spare } = sorting;
  const middle = (start + end) >>> 1;
  sortRange(sorting, start, middle);
  sortRange(sorting, middle, end);
  if (isBefore(sorting, order[middle - 1], order[middle])) return;
  for (let i = start; i < middle; i++) spare[i] = order[i];
  for (let left = start, right = middle, to = start; left < middle; to++) {
    order[to] = right < end && isBefore(sorting, order[right], spare[left]) ? order[right++] : spare[left++];
  }
}

function sortByInsertion(sorting: Sorting, start: number, end: number): void {
  const { order } = sorting;
  for (let next = start + 1; next < end; next++) {
    const index = order[next];
    let to = next;
    for (; to > start && isBefore(sorting, index, order[to - 1]); to--) order[to] = order[to - 1];
    order[to] = index;
  }
}
