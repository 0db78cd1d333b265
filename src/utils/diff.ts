import { ReadableMap } from '../core/readable-map';
import { Trie } from '../immutable/trie';
import { unsharedPairs } from '../immutable/trie-diff';
import type { ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { BidiMapChange, NotInferred } from '../interfaces/changes';
import { badArgument } from '../lang/arguments';
import { ifIncomparable } from '../lang/equality';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';
import { IdentitySet } from '../storage/hash-table/element-sets';

/**
 * Any bidi map, typed so that TypeScript infers `K` and `V` from its pairs alone. From a whole table of `bidiMapOf`,
 * whose `containsKey` takes any argument, it would infer `unknown`.
 */
type MapOfPairs<K, V> = ReadonlyBidiMap<NotInferred<K>, NotInferred<V>> & { toArray(): [K, V][] };

/**
 * Returns the pairs of `before` and the pairs of `after` that need comparing. Normally that is all pairs, but for two
 * immutable maps it leaves out the pairs in the trie nodes that both maps share.
 */
function pairsToCompare<K, V>(before: ReadonlyBidiMap<K, V>, after: ReadonlyBidiMap<K, V>): [[K, V][], [K, V][]] {
  const [a, b] = [storeOf(before), storeOf(after)];
  // Compares two tries node by node only if they have the same equivalence, and so hash their keys in the same way.
  if (a instanceof Trie && b instanceof Trie && a.equivalence === b.equivalence) return unsharedPairs(a.root, b.root);
  return [before.toArray(), after.toArray()];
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
    // Answers "not found" if a sorted map threw because it cannot order the key, such as `null`.
    return ifIncomparable(error, false, storeOf(map));
  }
}

/**
 * Returns the pairs that must be added to and removed from `before` to get `after`. The two maps may be of different
 * classes, and their order is not compared. A key whose value has changed is in both lists. For equal maps, both lists
 * are empty.
 *
 * It normally reads both maps in full. For two versions of one {@link ImmutableBidiMap} it skips the parts that they
 * share, and so takes time in proportion to their difference.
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
  // Remembers which pairs of `after` were matched, instead of looking them up in `before`, whose equality may differ.
  const keptKeys = new IdentitySet<K | undefined>();
  for (const pair of oldPairs) {
    if (holdsPair(after, pair)) keptKeys.add(after.storedKey(pair[0]));
    else removed.push(pair);
  }
  return { added: newPairs.filter(([key]) => !keptKeys.has(key)), removed };
}
