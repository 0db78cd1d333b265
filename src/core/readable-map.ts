import type { MapEntry, Pair } from '../interfaces/elements';
import type { MapIterator } from '../interfaces/iterators';
import type { ReadonlyIterableMap } from '../interfaces/maps';
import type { ReadableStore } from '../interfaces/readable-store';
import type { ReadonlySetView } from '../interfaces/views';
import { type Inspect, type InspectOptions, inspectPairs } from '../interop/inspect';
import { pairsToObject, requireJsonSafe } from '../interop/json';
import { KeyIterator } from '../iterators/cursor-iterators';
import { iteratePairs } from '../iterators/native-iterators';
import { ABSENT, type Absent } from '../lang/absent';
import { requireFunction } from '../lang/arguments';
import { cached, CacheHolder } from '../lang/cache';
import { areEqual, ifIncomparable } from '../lang/equality';
import { concurrentChange } from '../lang/exceptions';
import { hashCodeOf } from '../lang/hash-code';
import { isNativeMap } from '../lang/kinds';
import { explainOverflow } from '../lang/nesting';
import { readOnlyRefusal } from '../lang/read-only';
import { guardCycle, INSPECT, stringOf } from '../lang/strings';
import { collect, pairsOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import { NativeView } from '../views/native-view';
import { EntrySet, KeySet, ValueCollection, ValueSet } from '../views/set-views';
import type { IteratorHooks } from '../views/viewed-map';
import { withLock } from '../writes/write';

/**
 * The base class of every map, with the methods that only read. Internal members have names that start with `$`, so
 * that they cannot clash with the members of a user's subclass.
 *
 * @privateRemarks
 * Some methods are shorthand for `size`, `get`, `containsKey`, `put` or `remove`. They call those public methods, so a
 * subclass's override affects them. For example, `getOrDefault` calls `get`. Other reads, such as iterating and
 * printing, use `$store` directly and ignore overrides.
 *
 * Methods that store pairs normally call an overridden `put`. Copying a map, restoring old pairs and writing through
 * the inverse do not call it.
 */
export abstract class ReadableMap<K, V> extends CacheHolder implements ReadonlyIterableMap<K, V> {
  /** @internal */
  abstract readonly $store: ReadableStore<K, V>;
  /**
   * The store from values to keys, or `undefined` on a one-way map. On a range view, such as a `headMap`, this store
   * also holds the pairs outside the range.
   *
   * @internal
   */
  abstract readonly $reverse: ReadableStore<V, K> | undefined;

  size(): number {
    return this.$store.size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  get(key: K): V | undefined {
    return this.$store.lookup(key, undefined);
  }

  getOrDefault<D = V>(key: K, fallback: D): V | D {
    const value = this.get(key);
    return value !== undefined || this.containsKey(key) ? (value as V) : fallback;
  }

  containsKey(key: K): boolean {
    return this.$store.has(key);
  }

  containsValue(value: V): boolean {
    return this.$hasValue(value);
  }

  storedKey(key: K): K | undefined {
    return this.$store.storedKey(key, undefined);
  }

  forEach(action: (key: K, value: V) => void): void {
    requireFunction(action, 'action');
    this.$some((key, value) => {
      action(key, value);
    });
  }

  some(predicate: (key: K, value: V) => boolean): boolean {
    requireFunction(predicate, 'predicate');
    return this.$withLock(() => this.$some(predicate));
  }

  every(predicate: (key: K, value: V) => boolean): boolean {
    requireFunction(predicate, 'predicate');
    return this.$withLock(() => !this.$some((key, value) => !predicate(key, value)));
  }

  keySet(): ReadonlySetView<K> {
    return cached(this, 'keySet', () => new KeySet(this));
  }

  values(): ReadonlySetView<V> {
    return cached(this, 'values', () => (this.$reverse ? new ValueSet(this) : new ValueCollection(this)));
  }

  entrySet(): ReadonlySetView<MapEntry<K, V>, Pair<K, V>> {
    return cached(this, 'entrySet', () => new EntrySet(this));
  }

  mapIterator(): MapIterator<K, V> {
    return new KeyIterator(this);
  }

  asMap(): ReadonlyMap<K, V> {
    return cached(this, 'asMap', () => new NativeView(this));
  }

  toArray(): [K, V][] {
    return pairsOf(this.$store);
  }

  toMap(): Map<K, V> {
    return new Map(iteratePairs(this.$store));
  }

  toObject(): Record<string, V> {
    return pairsToObject(iteratePairs(this.$store));
  }

  toJSON(): [K, V][] {
    const pairs = pairsOf(this.$store);
    requireJsonSafe(this, pairs);
    return pairs;
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (other instanceof ReadableMap) {
      const theirs = other.$store as ReadableStore<K, V>;
      const differs = (key: K, value: V): boolean => !this.$sameValue(value, theirs.lookup(key, ABSENT));
      try {
        return theirs.size() === this.$store.size() && !this.$some(differs);
      } catch (error) {
        return ifIncomparable(explainOverflow(error), false, theirs);
      }
    }
    // `other` may still be a native `Map` or an `asMap()` view. If so, its pairs are looked up in this map, and not the
    // other way round. A native `Map` compares keys by identity, so it would miss an equal key that is a different
    // object, such as a second `Date` for the same time.
    const isNative = isNativeMap(other) || other instanceof NativeView;
    return isNative && other.size === this.$store.size() && new EntrySet(this).equals(new Set<unknown>(other));
  }

  hashCode(): number {
    return this.$hash();
  }

  /**
   * Returns the pairs as text, in the form `{a=1, b=2}`. If the map contains itself, the inner occurrence is printed as
   * `(this Map)`.
   */
  override toString(): string {
    return guardCycle(this, '(this Map)', () => {
      return `{${collect(this.$store, ({ key, value }) => `${stringOf(key)}=${stringOf(value)}`).join(', ')}}`;
    });
  }

  /**
   * Iterates over the pairs as `[key, value]` arrays. If keys are added, removed or reordered during the iteration, the
   * iterator's next step throws `ConcurrentModificationException`. To change the map during a loop, iterate over
   * `asMap()` instead.
   */
  [Symbol.iterator](): IterableIterator<[K, V]> {
    return iteratePairs(this.$store);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect?: Inspect): string {
    return inspectPairs(this, this.$reverse ? '<=>' : '=>', depth, options, inspect);
  }

  /** @internal */
  get $readOnly(): boolean {
    return true;
  }

  /** The map's lock, undo log and listeners. It is `undefined` for an immutable map, which needs none. @internal */
  get $state(): WriteState | undefined {
    return undefined;
  }

  /** @internal */
  get $hooks(): IteratorHooks<K, V> | undefined {
    return undefined;
  }

  /** @internal */
  $remove(_key: K): V | Absent {
    throw readOnlyRefusal();
  }

  /** @internal */
  $setValue(_key: K, _value: V): V {
    throw readOnlyRefusal();
  }

  /**
   * Returns the key that holds `value`, or `ABSENT`. A one-way map is scanned, and the first match is returned.
   *
   * @internal
   */
  $keyOf(value: V): K | Absent {
    if (this.$reverse !== undefined) return this.$reverse.lookup(value, ABSENT);
    let found: K | Absent = ABSENT;
    this.$some((key, held) => {
      if (areEqual(value, held)) found = key;
      return found !== ABSENT;
    });
    return found;
  }

  /** @internal */
  $hasValue(value: V): boolean {
    return this.$reverse ? this.$reverse.has(value) : this.$keyOf(value) !== ABSENT;
  }

  /** @internal */
  $holds(key: K, value: V): boolean {
    return this.$sameValue(value, this.$store.lookup(key, ABSENT));
  }

  /**
   * Whether a lookup has found a value that equals `value`. `found` is the lookup's result, which may be `ABSENT`.
   *
   * The map's value equivalence decides, if the map has one. A value comparator is never used, because Java's maps also
   * compare values with `equals` in methods such as `remove(key, value)`.
   *
   * @internal
   */
  $sameValue(value: V, found: V | Absent): boolean {
    return found !== ABSENT && areEqual(value, found, this.$reverse?.equivalence);
  }

  /** @internal */
  $hash(): number {
    return guardCycle(this.$store, 0, () => {
      let sum = 0;
      try {
        this.$some((key, value) => {
          sum = (sum + (hashCodeOf(key, this.$store.equivalence) ^ hashCodeOf(value, this.$reverse?.equivalence))) | 0;
        });
      } catch (error) {
        throw explainOverflow(error);
      }
      return sum;
    });
  }

  /**
   * Runs `action`, which calls a user's callback, with the map locked. Any write to the map meanwhile throws.
   *
   * @internal
   */
  $withLock<T>(action: () => T): T {
    const state = this.$state;
    return state ? withLock(state, action) : action();
  }

  /**
   * Calls `test` with each pair until it returns a truthy value, and returns whether it did. Throws
   * `ConcurrentModificationException` if `test` adds, removes or moves a key.
   *
   * @internal
   */
  $some(test: (key: K, value: V) => unknown): boolean {
    const store = this.$store;
    const structureVersion = store.structureVersion;
    const cursor = store.cursor();
    for (let left = store.size(); left > 0; left--) {
      cursor.next();
      const result = test(cursor.key, cursor.value);
      if (store.structureVersion !== structureVersion) throw concurrentChange(store);
      if (result) return true;
    }
    return false;
  }
}
