import { WritableMap } from '../core/writable-map';
import type { BackingMap } from '../interfaces/sources';
import { badArgument } from '../lang/arguments';
import { cached } from '../lang/cache';
import { hasMethods, isIterable } from '../lang/kinds';
import { UserMapStore } from '../storage/user-map/user-map-store';
import type { Store } from '../storage/store';

/** The two directions of a bidi map. */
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

/** Whether `map` is a one-way map of this library with no override that going straight to its storage would skip. */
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

/** The storage behind a backing map. A map and its inverse get the same one, and so share its change counts. */
export function storeOf<K, V>(
  map: BackingMap<K, V>,
  name: string,
  Adapter: typeof UserMapStore = UserMapStore,
): Store<K, V> {
  if (isPlain(map)) return map.$wholeStore;
  if (!isBackingMap(map)) throw badArgument(name, 'a map', map);
  return cached(map, 'store', () => new Adapter(map));
}

/** Makes two storages the directions of one map. */
export function joinStores<K, V>(normal: Store<K, V>, reverse: Store<V, K>): void {
  if (normal.state === reverse.state) return;
  reverse.state = normal.state;
  reverse.isFlipped = !normal.isFlipped;
  if (normal instanceof UserMapStore) normal.reverse = reverse;
  if (reverse instanceof UserMapStore) reverse.reverse = normal;
  normal.state.isBidi = true;
  normal.state.canFailHalfway = normal instanceof UserMapStore || reverse instanceof UserMapStore;
}

/** One direction of a single pair store, as a backing map. It is read-only: a write has to change both. */
export class DirectionalIndex<K, V> extends WritableMap<K, V> {
  declare readonly $reverse: undefined;

  constructor(readonly $store: Store<K, V>) {
    super();
  }

  override get $readOnly(): boolean {
    return true;
  }
}
