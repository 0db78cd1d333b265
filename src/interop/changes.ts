import type { BidiMapChange, ReadonlyChange } from '../interfaces/changes';
import { badArgument } from '../lang/arguments';
import { asPair } from '../lang/entry';
import { isObject } from '../lang/kinds';

/**
 * Checks that `change` has the form `{ added, removed }`, with two arrays of pairs. Its type cannot be trusted, because
 * it may have come from `JSON.parse`. Returns a copy with new lists and new pair arrays. The keys and values themselves
 * are not copied.
 */
export function readChange<K, V>(change: ReadonlyChange<K, V>): BidiMapChange<K, V> {
  if (!isObject(change)) throw badArgument('change', 'an object with the lists added and removed', change);
  return { added: readList(change.added, 'change.added'), removed: readList(change.removed, 'change.removed') };
}

function readList<K, V>(list: unknown, name: string): [K, V][] {
  if (!Array.isArray(list)) throw badArgument(name, 'an array of pairs', list);
  return Array.from(list, (item, position): [K, V] => {
    const pair = asPair<K, V>(item);
    if (pair === undefined) throw badArgument(`${name} item ${position}`, 'a [key, value] pair', item);
    return [pair[0], pair[1]];
  });
}
