import { ReadableMap } from '../core/readable-map';
import { Trie } from '../immutable/trie';
import { unsharedPairs } from '../immutable/trie-diff';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange } from '../interfaces/changes';
import { badArgument } from '../lang/arguments';
import { ifIncomparable } from '../lang/equality';
import { hasMethods } from '../lang/kinds';
import { IdentitySet } from '../storage/hash-table/element-sets';

/** Returns the pairs of each map that can differ: all of them, except those that two immutable maps share. */
function pairsToCompare<K, V>(before: ReadonlyBidiMap<K, V>, after: ReadonlyBidiMap<K, V>): [[K, V][], [K, V][]] {
  const [a, b] = [storeOf(before), storeOf(after)];
  // Two tries can be compared node by node only if they hash their keys in the same way.
  if (a instanceof Trie && b instanceof Trie && a.equivalence === b.equivalence) return unsharedPairs(a.root, b.root);
  return [before.toArray(), after.toArray()];
}

function storeOf(map: object): object | undefined {
  return map instanceof ReadableMap ? map.$store : undefined;
}

function holdsPair<K, V>(map: ReadonlyBidiMap<K, V>, pair: [K, V]): boolean {
  try {
    return map.entrySet().contains(pair);
  } catch (error) {
    // A sorted map does not hold a key that it cannot order, such as `null`.
    return ifIncomparable(error, false, storeOf(map));
  }
}

/**
 * Returns the change that leads from `before` to `after`, which may be of different classes. A pair is in neither list
 * if `after` holds its key with an equal value, so equal maps have an empty change. Order is not compared.
 *
 * It reads both maps once. Between two versions of one {@link ImmutableBidiMap} it skips what they share, and so costs
 * time in proportion to their difference.
 *
 * @example
 * ```ts
 * const before = ImmutableBidiMap.of(['ana', 1], ['bo', 2]);
 * diff(before, before.with('bo', 3)); // => { added: [ [ 'bo', 3 ] ], removed: [ [ 'bo', 2 ] ] }
 * ```
 */
export function diff<K, V>(before: ReadonlyBidiMap<K, V>, after: ReadonlyBidiMap<K, V>): BidiMapChange<K, V> {
  if (!hasMethods(before, 'inverseBidiMap')) throw badArgument('before', 'a bidi map', before);
  if (!hasMethods(after, 'inverseBidiMap')) throw badArgument('after', 'a bidi map', after);
  const [oldPairs, newPairs] = pairsToCompare(before, after);
  const removed: [K, V][] = [];
  const keptKeys = new IdentitySet<K | undefined>();
  for (const pair of oldPairs) {
    if (holdsPair(after, pair)) keptKeys.add(after.storedKey(pair[0]));
    else removed.push(pair);
  }
  return { added: newPairs.filter(([key]) => !keptKeys.has(key)), removed };
}
