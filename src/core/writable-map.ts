import type { IterableMap } from '../interfaces/maps';
import type { MapSource } from '../interfaces/sources';
import type { EntrySetView, NativeMapView, SetView } from '../interfaces/views';
import { type FlatPairs, forEachPair, readPairs } from '../interop/sources';
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { badArgument, requireFunction } from '../lang/arguments';
import { IllegalStateException, lostElement } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { isCache, isSorted } from '../lang/store-kinds';
import { describe } from '../lang/strings';
import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import { tryBulkLoad } from '../writes/bulk-load';
import { CheckedPut } from '../writes/checked-put';
import type { Refuses } from '../writes/collisions';
import {
  applyReplacement,
  planReplacement,
  putNewValue,
  type Replaceable,
  type Replacement,
} from '../writes/replace-values';
import { atomically, isInTransaction } from '../writes/transaction';
import { putPair, clearAll, putOneWay, removeOneWay, write } from '../writes/write';
import { ReadableMap } from './readable-map';

/**
 * The base class of every mutable map. It implements the writing methods of Java's `Map`, such as `putAll`, `compute`
 * and `merge`. If a subclass overrides `put`, these methods store their new pairs by calling that override.
 */
export abstract class WritableMap<K, V> extends ReadableMap<K, V> implements IterableMap<K, V> {
  /** @internal */
  abstract override readonly $reverse: Store<V, K> | undefined;

  put(key: K, value: V): V | undefined {
    requireWritable(this);
    return write(putOneWay, this.$wholeStore, undefined, key, value);
  }

  putAll(source: MapSource<K, V>): void {
    requireWritable(this);
    this.$putEach(readPairs(source), (key, value) => this.put(key, value));
  }

  putIfAbsent(key: K, value: V): V | undefined {
    requireWritable(this);
    return this.$undoUseOnFailure(() => this.get(key) ?? this.$put(key, value));
  }

  remove(key: K): V | undefined;
  remove(key: K, value: V): boolean;
  remove(key: K, value?: V): V | undefined | boolean {
    requireWritable(this);
    // `remove` compares the value only when it is called with exactly two arguments. With any other number, it removes
    // by key alone. That keeps `keys.forEach(map.remove, map)` working, where `forEach` passes three arguments: the
    // key, an index and the array.
    if (arguments.length !== 2) return orUndefined(this.$remove(key));
    return this.$sameValue(value as V, this.getOrDefault(key, ABSENT)) && this.$remove(key) !== ABSENT;
  }

  replace(key: K, value: V): V | undefined;
  replace(key: K, oldValue: V, value: V): boolean;
  replace(key: K, first: V, second?: V): V | undefined | boolean {
    requireWritable(this);
    if (arguments.length < 3) return this.containsKey(key) ? this.$put(key, first) : undefined;
    return this.$undoUseOnFailure(() => {
      const isHeld = this.$sameValue(first, this.getOrDefault(key, ABSENT));
      if (isHeld) this.$put(key, second as V);
      return isHeld;
    });
  }

  replaceAll(replacer: (key: K, value: V) => V): void {
    this.$requireCallback(replacer, 'replacer');
    const replacement = planReplacement(this, replacer);
    this.$atomically(() => this.$withoutUse(() => this.$applyReplacement(this, replacement)));
  }

  compute(key: K, remap: (key: K, value: V | undefined) => V | null | undefined): V | undefined {
    this.$requireCallback(remap, 'remap');
    return this.$update(key, (oldValue) => remap(key, oldValue));
  }

  computeIfAbsent(key: K, create: (key: K) => V): V;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | undefined;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | undefined {
    this.$requireCallback(create, 'create');
    return this.$undoUseOnFailure(() => {
      const oldValue = this.get(key);
      if (oldValue != null) return oldValue;
      const value = this.$withLock(() => create(key));
      if (value != null) this.$put(key, value);
      return value ?? undefined;
    });
  }

  computeIfPresent(key: K, remap: (key: K, value: V) => V | null | undefined): V | undefined {
    this.$requireCallback(remap, 'remap');
    return this.$update(key, (oldValue) => remap(key, oldValue as V), true);
  }

  merge(key: K, value: V, combine: (oldValue: V, value: V) => V | null | undefined): V | undefined {
    this.$requireCallback(combine, 'combine');
    if (value == null) throw badArgument('value', 'something to merge', value);
    return this.$update(key, (oldValue) => (oldValue == null ? value : combine(oldValue, value)));
  }

  clear(): void {
    requireWritable(this);
    const clear = (): void => write(clearAll, this.$wholeStore, this.$reverse);
    // Inside a transaction, a map is normally cleared one pair at a time, and a removal can throw halfway through. So
    // the clearing gets a nested transaction of its own. That brings the removed pairs back even if the caller catches
    // the error and carries on with the outer transaction.
    if (isInTransaction(this)) this.$atomically(clear);
    else clear();
  }

  override keySet(): SetView<K> {
    return super.keySet() as SetView<K>;
  }

  override values(): SetView<V> {
    return super.values() as SetView<V>;
  }

  override entrySet(): EntrySetView<K, V> {
    return super.entrySet() as EntrySetView<K, V>;
  }

  /**
   * Returns a live view of this map with the interface of a native `Map`. Every call returns the same view. The view's
   * `set` calls `put`, so on a bidi map it removes any other pair that holds the value.
   */
  override asMap(): NativeMapView<K, V> {
    return super.asMap() as NativeMapView<K, V>;
  }

  /** @internal */
  override get $readOnly(): boolean {
    return false;
  }

  /**
   * The store that holds all the map's pairs. It differs from `$store` only on a range view, such as a `headMap`, whose
   * `$store` shows just the keys in the range.
   *
   * @internal
   */
  get $wholeStore(): Store<K, V> {
    return this.$store as Store<K, V>;
  }

  /** @internal */
  override get $state(): WriteState {
    return this.$wholeStore.state;
  }

  /**
   * Whether `put` is known to write straight to the stores. It is false if a subclass overrides `put`, and on every
   * decorator. When it is true, callers need no transaction to undo a `put` that throws.
   *
   * @internal
   */
  get $isPutDirect(): boolean {
    return this.put === WritableMap.prototype.put;
  }

  /**
   * Whether this map's contents can change without the library seeing the write. That is true in three cases:
   *
   * - The map is a decorator that overrides `decorated()`.
   * - The map is a decorator around a user's own map, which extends none of this library's classes.
   * - The map is a decorator or a range view on top of one of those two, or is the inverse of one.
   *
   * @internal
   */
  get $hasHiddenStorage(): boolean {
    return false;
  }

  /** Calls `put`. An overridden `put` runs in a transaction, so that its writes are undone if it throws. @internal */
  $put(key: K, value: V): V | undefined {
    return this.$isPutDirect ? this.put(key, value) : atomically([this], () => this.put(key, value));
  }

  /**
   * Puts a pair, unless its key or value is already taken in a way that `refuses` forbids. A refusal does not throw.
   * Instead, the returned `CheckedPut` tells whether the pair was stored, and which existing pairs were in its way.
   *
   * On a one-way map nothing is checked, and only the `result` field of the `CheckedPut` is filled in.
   *
   * @internal
   */
  $checkedPut(key: K, value: V, refuses: Refuses): CheckedPut<K, V> {
    requireWritable(this);
    const checkedPut = new CheckedPut(this, key, value, refuses);
    const reverse = this.$reverse;
    if (reverse === undefined) checkedPut.result = this.$put(key, value);
    else if (this.$isPutDirect) checkedPut.result = write(putPair, this.$wholeStore, reverse, key, value, checkedPut);
    else return checkedPut.callPut() ?? checkedPut.judgeSkippedPut();
    return checkedPut;
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    return write(removeOneWay, this.$wholeStore, undefined, key);
  }

  /** @internal */
  override $setValue(key: K, value: V): V {
    requireWritable(this);
    const oldValue = this.$store.lookup(key, ABSENT);
    if (oldValue === ABSENT) {
      const otherCause = isSorted(this.$store) ? ', or the comparator does not return 0 for equal keys' : '';
      throw new IllegalStateException(`cannot set a value: ${describe(key)} has left the map${otherCause}`);
    }
    const store = (): unknown => putNewValue(this, key, oldValue, value).orThrow();
    // Most maps store the new value directly, which is fastest. Two kinds of map need a transaction:
    // - A map with an overridden `put`. If the override throws, its writes must be undone.
    // - An LRU cache. Setting a value must not mark the pair as recently used, so marking
    //   is switched off meanwhile. The transaction holds the listeners back until marking is on again, so that a
    //   listener's own `get` works as usual.
    if (this.$isPutDirect && !isCache(this.$wholeStore)) store();
    else atomically([this], () => this.$withoutUse(store));
    return oldValue;
  }

  /**
   * Stores the new values of a `replaceAll` in `target`, which is this map or a range view of this map. It is a method
   * so that decorators can override it.
   *
   * @internal
   */
  $applyReplacement(target: Replaceable<K, V>, replacement: Replacement<K, V>): void {
    applyReplacement(target, replacement);
  }

  /**
   * Removes `keys`, which must all be in the map. If a removal throws, the earlier removals are undone. Returns `true`
   * unless `keys` is empty.
   *
   * @internal
   */
  $removeKeys(keys: readonly K[]): boolean {
    this.$atomically(() => {
      for (const key of keys) if (this.$remove(key) === ABSENT) throw lostElement(key);
    });
    return keys.length > 0;
  }

  /**
   * Stores `pairs` by calling the `put` callback for each pair. If a call throws, the earlier writes are undone.
   *
   * An empty map can often be filled faster by `tryBulkLoad`, provided that `pairs` has no duplicates. In that case the
   * callback is not called at all.
   *
   * @internal
   */
  $putEach(pairs: FlatPairs<K, V>, put: (key: K, value: V, position: number) => void): void {
    // A bulk load fills the stores without calling `put`, so two kinds of map cannot use it. A map with an overridden
    // `put` must show each pair to the override. A range view must check each key against its bounds. Only in a range
    // view does `$store` differ from `$wholeStore`.
    const canLoad = this.$isPutDirect && this.$store === this.$wholeStore;
    if (canLoad && tryBulkLoad(this.$wholeStore, this.$reverse, pairs)) return;
    this.$atomically(() => forEachPair(pairs, put));
  }

  /** Runs `action` in a transaction on this map, so that its writes are undone if it throws. @internal */
  $atomically<T>(action: () => T): T {
    return atomically([this], action);
  }

  /** @internal */
  $requireCallback(callback: unknown, name: string): void {
    requireWritable(this);
    requireFunction(callback, name);
  }

  /**
   * Implements `compute`, `computeIfPresent` and `merge`. It passes the key's current value to `remap`, and stores the
   * result. A result of `null` or `undefined` removes the key instead.
   *
   * With `needsValue` set, `remap` is not called if the current value is missing, `null` or `undefined`.
   *
   * @internal
   */
  private $update(key: K, remap: (value: V | undefined) => V | null | undefined, needsValue = false): V | undefined {
    return this.$undoUseOnFailure(() => {
      const oldValue = this.get(key);
      if (needsValue && oldValue == null) return undefined;
      const value = this.$withLock(() => remap(oldValue));
      if (value != null) this.$put(key, value);
      else if (this.containsKey(key)) this.remove(key);
      return value ?? undefined;
    });
  }

  /**
   * Runs `action` without letting it mark any pair of an `LRUBidiMap` as recently used. On other maps it just runs
   * `action`.
   *
   * Call this inside a transaction, which holds the listeners back until `action` is over. Otherwise they would run
   * while marking is switched off, and a listener's own `get` would not mark its pair as used.
   *
   * @internal
   */
  private $withoutUse<T>(action: () => T): T {
    const store = this.$wholeStore;
    return isCache(store) ? store.withoutUse(action) : action();
  }

  /**
   * Runs `action`. On an LRU cache, it does so in a transaction. In a cache even `get` reorders the pairs, and the old
   * order must come back if `action` then throws.
   *
   * @internal
   */
  private $undoUseOnFailure<T>(action: () => T): T {
    return isCache(this.$wholeStore) ? atomically([this], action) : action();
  }
}
