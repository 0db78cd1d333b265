import type { IterableMap } from '../interfaces/maps';
import type { MapSource } from '../interfaces/sources';
import type { EntrySetView, NativeMapView, SetView } from '../interfaces/views';
import { type FlatPairs, forEachPair, readPairs } from '../interop/sources';
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { badArgument, requireFunction } from '../lang/arguments';
import { IllegalStateException, lostElement } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { describe } from '../lang/strings';
import type { Store } from '../storage/store';
import type { WriteState } from '../storage/write-state';
import { CheckedPut } from './checked-put';
import type { Refuses } from './collisions';
import { ReadableMap } from './readable-map';
import { applyReplacement, planReplacement, putNewValue, type Replaceable, type Replacement } from './replace-values';
import { atomically, isInTransaction } from './transaction';
import { putPair, clearAll, putOneWay, removeOneWay, write } from './write';

/** Java's default methods, for every map that can be written to. Each stores through the public `put`. */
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
    // `keys.forEach(map.remove, map)` passes three.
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
    // In a transaction it goes pair by pair, and so can fail halfway.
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

  /** The live, cached view for code that wants a native `Map`. Its `set` is `put`, which on a bidi map can evict. */
  override asMap(): NativeMapView<K, V> {
    return super.asMap() as NativeMapView<K, V>;
  }

  /** @internal */
  override get $readOnly(): boolean {
    return false;
  }

  /** The storage of the whole map, of which `$store` may show only a range. @internal */
  get $wholeStore(): Store<K, V> {
    return this.$store as Store<K, V>;
  }

  /** @internal */
  override get $state(): WriteState {
    return this.$wholeStore.state;
  }

  /** Whether `put` goes straight to the storage, with no code of a subclass or decorator in between. @internal */
  get $isPutDirect(): boolean {
    return this.put === WritableMap.prototype.put;
  }

  /** Whether this map can change in ways that the library does not see. Only a decorator can. @internal */
  get $hasHiddenStorage(): boolean {
    return false;
  }

  /** `put`, undone if an override of it throws. @internal */
  $put(key: K, value: V): V | undefined {
    return this.$isPutDirect ? this.put(key, value) : atomically([this], () => this.put(key, value));
  }

  /** `$put`, unless the pair that reaches the storage collides in a way that `refuses` names. @internal */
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
    if (oldValue === ABSENT) throw new IllegalStateException(`cannot set a value: ${describe(key)} has left the map`);
    const store = (): unknown => putNewValue(this, key, oldValue, value).orThrow();
    // Only an overridden `put` or a cache needs a transaction, which would slow an ordinary map down.
    if (this.$isPutDirect && !this.$wholeStore.withoutUse) store();
    else atomically([this], () => this.$withoutUse(store));
    return oldValue;
  }

  /** Stores the results of `replaceAll` on `target`, which is this map or a range view of it. @internal */
  $applyReplacement(target: Replaceable<K, V>, replacement: Replacement<K, V>): void {
    applyReplacement(target, replacement);
  }

  /** Removes stored keys, all or none, and returns whether there were any. @internal */
  $removeKeys(keys: readonly K[]): boolean {
    this.$atomically(() => {
      for (const key of keys) if (this.$remove(key) === ABSENT) throw lostElement(key);
    });
    return keys.length > 0;
  }

  /** Stores all of `pairs` through `put`, or none. @internal */
  $putEach(pairs: FlatPairs<K, V>, put: (key: K, value: V, position: number) => void): void {
    this.$atomically(() => forEachPair(pairs, put));
  }

  /** Runs a bulk write: all of it or nothing. @internal */
  $atomically<T>(action: () => T): T {
    return atomically([this], action);
  }

  /** @internal */
  $requireCallback(callback: unknown, name: string): void {
    requireWritable(this);
    requireFunction(callback, name);
  }

  /** Puts what `remap` makes of the key's value, or removes the key if that is no value. @internal */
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
   * Runs `action` so that, in a cache, the pairs that it stores keep their position in the order of use. It must run in a
   * transaction, which holds the listeners back until their own lookups count as use again. @internal
   */
  private $withoutUse<T>(action: () => T): T {
    const store = this.$wholeStore;
    return store.withoutUse ? store.withoutUse(action) : action();
  }

  /** Where the order is that of use, even `get` has something to undo if `action` then fails. @internal */
  private $undoUseOnFailure<T>(action: () => T): T {
    return this.$wholeStore.withoutUse ? atomically([this], action) : action();
  }
}
