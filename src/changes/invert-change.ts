import type { BidiMapChange, ReadonlyChange } from '../interfaces/changes';
import { readChange } from '../interop/changes';

/**
 * Returns the change that undoes `change`, by swapping its `added` and `removed` lists.
 *
 * @example
 * ```ts
 * invertChange({ added: [['bo', 1]], removed: [] }); // => { added: [], removed: [ [ 'bo', 1 ] ] }
 * ```
 */
export function invertChange<K, V>(change: ReadonlyChange<K, V>): BidiMapChange<K, V> {
  const { added, removed } = readChange(change);
  return { added: removed, removed: added };
}
