/** Connects the backing maps that are passed to `AbstractDualBidiMap` with the stores that the library works on. */
import { WritableMap } from '../core/writable-map';
import type { BackingMap } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { cached } from '../lang/cache';
import { hasMethods, isIterable } from '../lang/kinds';
import type { Store } from '../storage/store';
import { UserMapStore } from '../storage/user-map/user-map-store';
import { suitsShortWrites } from '../writes/short-writes';

/** The two stores of a bidi map: `$store` maps keys to values, and `$reverse` maps values to keys. */
export interface TwoStores<K, V> {
  readonly $store: Store<K, V>;
  readonly $reverse: Store<V, K>;
}

export function isBackingMap(map: unknown): boolean {
  return (
    map instanceof WritableMap ||
    (isIterable(map) &&
      hasMethods(map, 'get', 'clear') &&
      (hasMethods(map, 'put', 'remove', 'containsKey', 'size') || hasMethods(map, 'set', 'delete', 'has')))
  );
}

/**
 * Whether a bidi map may use the store of the backing map `map` directly. That requires `map` to be one of this
 * library's one-way maps. It also must not override `put`, `get`, `containsKey`, `remove` or `clear`, because using the
 * store would bypass the override.
 */
function isPlain<K, V>(map: BackingMap<K, V>): map is WritableMap<K, V> {
  const plain = WritableMap.prototype;
  return (
    map instanceof WritableMap &&
    map.put === plain.put &&
    map.get === plain.get &&
    map.containsKey === plain.containsKey &&
    map.remove === plain.remove &&
    map.clear === plain.clear
  );
}

/**
 * Returns the store through which a bidi map reads and writes the backing map `map`. This library's one-way maps
 * normally supply their own store. Any other map is wrapped in an `Adapter`, and so is a subclass that overrides a
 * method such as `put`. The adapter is cached, so that a bidi map and its inverse share it and see each other's
 * changes.
 *
 * `name` is the argument's name, for the error message.
 */
export function storeOf<K, V>(
  map: BackingMap<K, V>,
  name: string,
  Adapter: typeof UserMapStore = UserMapStore,
): Store<K, V> {
  if (isPlain(map)) return map.$wholeStore;
  if (!isBackingMap(map)) throw badArgument(name, 'a map', map);
  return cached(map, 'store', () => new Adapter(map));
}

/**
 * Links two stores as the two directions of one bidi map, so that they share a lock, an undo log and listeners. Does
 * nothing if they are linked already.
 */
export function joinStores<K, V>(normal: Store<K, V>, reverse: Store<V, K>): void {
  if (normal.state === reverse.state) return;
  reverse.state = normal.state;
  reverse.isFlipped = !normal.isFlipped;
  if (normal instanceof UserMapStore) normal.reverse = reverse;
  if (reverse instanceof UserMapStore) reverse.reverse = normal;
  normal.state.isBidi = true;
  normal.state.hasShortWrites = suitsShortWrites(normal) && suitsShortWrites(reverse);
  normal.state.canFailHalfway = normal instanceof UserMapStore || reverse instanceof UserMapStore;
}

/**
 * Wraps a store so that it can be passed to `AbstractDualBidiMap` as a backing map. `HashBidiMap`, `LRUBidiMap` and
 * `TreeBidiMap` need this: they keep each pair only once, so they have no separate one-way maps to pass. The wrapper is
 * read-only, because a write must change both directions together.
 */
export class DirectionalIndex<K, V> extends WritableMap<K, V> {
  declare readonly $reverse: undefined;

  constructor(readonly $store: Store<K, V>) {
    super();
  }

  override get $readOnly(): boolean {
    return true;
  }
}
