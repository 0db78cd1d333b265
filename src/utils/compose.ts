import { ReadableMap } from '../core/readable-map';
import { AbstractDualBidiMap } from '../dual/abstract-dual-bidi-map';
import type { BidiMap, ReadonlyBidiMap } from '../interfaces/bidi-maps';
import type { ReadableStore } from '../interfaces/readable-store';
import type { BackingMap } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { IllegalArgumentException } from '../lang/exceptions';
import { hasMethods } from '../lang/kinds';
import { isSorted } from '../lang/store-kinds';
import { describe } from '../lang/strings';
import { LinkedHashMap } from '../maps/linked-hash-map';
import { TreeMap } from '../maps/tree-map';

/**
 * Creates an empty one-way map that compares keys as `map` does: with the same comparator or the same equivalence. If
 * `map` is a user's own implementation, whose equality is unknown, the new map uses the default equality.
 */
function keyedLike<K, V>(map: unknown): BackingMap<K, V> {
  const store: ReadableStore<K, unknown> | undefined = map instanceof ReadableMap ? map.$store : undefined;
  if (store && isSorted(store)) return new TreeMap(store.comparator);
  return new LinkedHashMap(undefined, { equivalence: store?.equivalence });
}

/**
 * The class of the map that `compose` returns. That map may need sorted keys with hashed values, or the reverse. No
 * ready-made class offers that mix, so this class takes any two backing maps.
 */
class ComposedBidiMap<K, V> extends AbstractDualBidiMap<K, V> {
  constructor(normalMap: BackingMap<K, V>, reverseMap: BackingMap<V, K>, inverse?: BidiMap<V, K>) {
    super(normalMap, reverseMap, inverse);
  }

  protected createBidiMap(
    normalMap: BackingMap<V, K>,
    reverseMap: BackingMap<K, V>,
    inverse: BidiMap<K, V>,
  ): BidiMap<V, K> {
    return new ComposedBidiMap(normalMap, reverseMap, inverse);
  }

  protected override createBackingMaps(): [BackingMap<K, V>, BackingMap<V, K>] {
    return [keyedLike(this.normalMap), keyedLike(this.reverseMap)];
  }
}

/**
 * Chains two maps into a new map `c`, such that `c.get(x) === outer.get(inner.get(x))` for each key `x` of `inner`.
 * Later changes to the two maps do not affect the new map.
 *
 * The new map orders and compares its keys as `inner` does, and compares its values as `outer` does. If either map is
 * your own implementation of `BidiMap`, the default equality is used in place of that map's equality.
 *
 * @throws {@link IllegalArgumentException} if `outer` lacks one of the values of `inner`
 * @example
 * ```ts
 * const german = new DualHashBidiMap({ cat: 'katze' });
 * const french = new DualHashBidiMap({ katze: 'chat' });
 * compose(french, german).getKey('chat'); // => 'cat'
 * ```
 */
export function compose<A, B, C>(outer: ReadonlyBidiMap<B, C>, inner: ReadonlyBidiMap<A, B>): BidiMap<A, C> {
  if (!hasMethods(outer, 'inverseBidiMap')) throw badArgument('outer', 'a bidi map', outer);
  if (!hasMethods(inner, 'inverseBidiMap')) throw badArgument('inner', 'a bidi map', inner);
  const composed = new ComposedBidiMap<A, C>(keyedLike(inner), keyedLike(outer.inverseBidiMap()));
  for (const [key, link] of inner) {
    if (!outer.containsKey(link)) {
      throw new IllegalArgumentException(`outer has no key ${describe(link)}, the value of ${describe(key)} in inner`);
    }
    // `outer` may be an `LRUBidiMap`, whose `get` marks a pair as recently used. Composing must not reorder that cache.
    // So `get` is called with `outer` locked, because a locked cache leaves its order alone.
    const lookUp = (): C => outer.get(link) as C;
    const value = outer instanceof ReadableMap ? outer.$withLock(lookUp) : lookUp();
    composed.$checkedPut(key, value, 'anything').orThrow(undefined, 'Give inner and outer the same equality.');
  }
  return composed;
}
