/** Connects the backing maps that are passed to `AbstractDualBidiMap` with the stores that the library works on. */
import { WritableMap } from '../core/writable-map';
import type { BackingMap } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { cached } from '../lang/cache';
import { hasMethods, isIterable } from '../lang/kinds';
import { UserMapStore } from '../storage/user-map/user-map-store';
import type { Store } from '../storage/store';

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
 * Whether `map` is one of this library's one-way maps and overrides none of `put`, `get`, `containsKey`, `remove` and
 * `clear`. Only then may the library use the map's store directly, since doing so would bypass an override.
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
 * Returns the store through which a bidi map reads and writes the backing map `map`. A plain map of this library has a
 * store already, and any other map is wrapped in an `Adapter`. The adapter is cached, so that a bidi map and its
 * inverse share it and see each other's changes. `name` is the argument's name, for the error message.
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
  normal.state.canFailHalfway = normal instanceof UserMapStore || reverse instanceof UserMapStore;
}

/**
 * Presents one direction of a map that stores each pair only once, such as `HashBidiMap` or `TreeBidiMap`, as a backing
 * map for `AbstractDualBidiMap`. It is read-only, because a write must change both directions together.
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
