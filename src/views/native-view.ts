import type { IterableMap, ReadonlyIterableMap } from '../interfaces/maps';
import { TolerantIterator } from '../iterators/native-iterators';
import { requireFunction } from '../lang/arguments';
import { ifIncomparable, withoutMinusZero } from '../lang/equality';
import { requireWritable } from '../lang/read-only';
import { INSPECT } from '../lang/strings';
import type { WriteState } from '../storage/write-state';
import type { ViewedMap, WritableViewedMap } from './viewed-map';

/**
 * The view that `asMap()` returns, which has the methods of a native `Map`.
 *
 * The class does not declare `implements Map`, because TypeScript releases can change the built-in iterator types. Such
 * a change would break the published declarations of this class. Instead, the return type of `asMap()` builds on the
 * built-in `Map` or `ReadonlyMap`, and so matches the user's TypeScript version.
 */
export class NativeView<K, V> {
  constructor(private readonly map: ViewedMap<K, V> & ReadonlyIterableMap<K, V>) {}

  get $readOnly(): boolean {
    return this.map.$readOnly;
  }

  get $state(): WriteState | undefined {
    return this.map.$state;
  }

  get size(): number {
    return this.map.size();
  }

  /**
   * The tag must not be "Map". Code that recognizes a `Map` by its tag would call `Map.prototype` methods on this view,
   * and those throw on anything but a real `Map`.
   */
  get [Symbol.toStringTag](): string {
    return 'NativeMapView';
  }

  get(key: K): V | undefined {
    try {
      return this.map.get(key);
    } catch (error) {
      return ifIncomparable(error, undefined, this.map.$store);
    }
  }

  has(key: K): boolean {
    try {
      return this.map.containsKey(key);
    } catch (error) {
      return ifIncomparable(error, false, this.map.$store);
    }
  }

  set(key: K, value: V): this {
    this.writableMap().$put(key, value);
    return this;
  }

  delete(key: K): boolean {
    const map = this.writableMap();
    if (!this.has(key)) return false;
    map.remove(key);
    return true;
  }

  clear(): void {
    this.writableMap().clear();
  }

  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const map = this.writableMap();
    requireFunction(compute, 'compute');
    if (!this.has(key)) map.$put(key, compute(withoutMinusZero(key)));
    return this.get(key) as V;
  }

  forEach(action: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    requireFunction(action, 'action');
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }

  keys(): IterableIterator<K> {
    return new TolerantIterator(this.map, (pair) => pair[0]);
  }

  values(): IterableIterator<V> {
    return new TolerantIterator(this.map, (pair) => pair[1]);
  }

  entries(): IterableIterator<[K, V]> {
    return new TolerantIterator(this.map, (pair) => pair);
  }

  toJSON(): [K, V][] {
    return this.map.toJSON();
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries();
  }

  [INSPECT](): unknown {
    return this.map;
  }

  private writableMap(): WritableViewedMap<K, V> & IterableMap<K, V> {
    requireWritable(this.map);
    return this.map as WritableViewedMap<K, V> & IterableMap<K, V>;
  }
}
