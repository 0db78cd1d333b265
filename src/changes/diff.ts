import { ReadableMap } from '../core/readable-map';
import type { Tree } from '../immutable/sorted-tree/tree';
import { unsharedTreePairs } from '../immutable/sorted-tree/tree-diff';
import type { Trie } from '../immutable/trie/trie';
import { unsharedPairs } from '../immutable/trie/trie-diff';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange, NotInferred } from '../interfaces/changes';
import { badArgument } from '../lang/arguments';
import { ifIncomparable } from '../lang/equality';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';
import { IdentitySet } from '../storage/hash-table/element-sets';

/**
 * The type of the arguments of `diff`. It accepts any bidi map, but makes TypeScript infer `K` and `V` from `toArray()`
 * alone. Otherwise they would be inferred as `unknown` for a map made by `bidiMapOf`, because that map's `containsKey`
 * accepts any argument.
 */
type MapOfPairs<K, V> = ReadonlyBidiMap<NotInferred<K>, NotInferred<V>> & { toArray(): [K, V][] };

/**
 * Returns the pairs of `before` and the pairs of `after` that need comparing. Normally that is all their pairs. Two
 * versions of an immutable map can share nodes. The pairs in shared nodes cannot differ, so they are left out.
 */
function pairsToCompare<K, V>(before: ReadonlyBidiMap<K, V>, after: ReadonlyBidiMap<K, V>): [[K, V][], [K, V][]] {
  const [a, b] = [storeOf(before), storeOf(after)];
  // Two tries with the same equivalence hash each key to the same place, and two trees with the same comparator have
  // their keys in the same order. So those can be compared node by node. Any other two maps are read in full.
  if (isTrie(a) && isTrie(b) && a.equivalence === b.equivalence) return unsharedPairs(a.root, b.root);
  if (isTree(a) && isTree(b) && a.comparator === b.comparator) {
    try {
      return unsharedTreePairs(a.root, b.root, (x, y) => b.compare(x, y));
    } catch (error) {
      // The keys of one map may have no order against the keys of the other, as with numbers and strings. The maps are
      // then read in full. `ifIncomparable` throws any other error again.
      ifIncomparable(error, undefined, b);
    }
  }
  return [before.toArray(), after.toArray()];
}

// The stores of the immutable maps are recognized by their methods, so that `diff` brings neither class into a bundle.

function isTrie(store: object | undefined): store is Trie<unknown, unknown> {
  return hasMethods(store, 'fork', 'hash');
}

function isTree(store: object | undefined): store is Tree<unknown, unknown> {
  return hasMethods(store, 'fork', 'rank');
}

function requireBidiMap(map: unknown, name: string): void {
  if (hasMethods(map, 'inverseBidiMap')) return;
  if (!(map instanceof ReadableMap)) throw badArgument(name, 'a bidi map', map);
  throw new IllegalArgumentException(`${name} must be a bidi map, not a one-way map or a range view`);
}

function storeOf(map: object): object | undefined {
  return map instanceof ReadableMap ? map.$store : undefined;
}

function holdsPair<K, V>(map: ReadonlyBidiMap<K, V>, pair: [K, V]): boolean {
  try {
    return map.entrySet().contains(pair);
  } catch (error) {
    // A sorted map throws when it is asked for a key that it cannot order, such as `null`. The map cannot hold such a
    // key, so the answer is `false`. `ifIncomparable` throws any other error again.
    return ifIncomparable(error, false, storeOf(map));
  }
}

/**
 * Returns the pairs that must be added to and removed from `before` to get `after`. The two maps may be of different
 * classes, and their order is not compared. A key whose value has changed is in both lists. For equal maps, both lists
 * are empty.
 *
 * It normally reads both maps in full. For two versions of one {@link ImmutableBidiMap} or
 * {@link ImmutableSortedBidiMap} it skips the parts that they share, and so takes time in proportion to their difference.
 *
 * Keys and values are compared by the equality rules of `after`. However, if `after` is a sorted map, values are
 * compared by the default equality, and not by its `valueComparator`.
 *
 * @example
 * ```ts
 * const before = ImmutableBidiMap.of(['ana', 1], ['bo', 2]);
 * diff(before, before.with('bo', 3)); // => { added: [ [ 'bo', 3 ] ], removed: [ [ 'bo', 2 ] ] }
 * ```
 */
export function diff<K, V>(before: MapOfPairs<K, V>, after: MapOfPairs<K, V>): BidiMapChange<K, V>;
export function diff<K, V>(before: ReadonlyBidiMap<K, V>, after: ReadonlyBidiMap<K, V>): BidiMapChange<K, V> {
  requireBidiMap(before, 'before');
  requireBidiMap(after, 'after');
  const [oldPairs, newPairs] = pairsToCompare(before, after);
  const removed: [K, V][] = [];
  // The two maps may compare keys differently, for example if only one ignores case. So all lookups go to `after`.
  // `keptKeys` collects the keys of `after` that match an old pair. The remaining new pairs count as added.
  const keptKeys = new IdentitySet<K | undefined>();
  for (const pair of oldPairs) {
    if (holdsPair(after, pair)) keptKeys.add(after.storedKey(pair[0]));
    else removed.push(pair);
  }
  return { added: newPairs.filter(([key]) => !keptKeys.has(key)), removed };
}
