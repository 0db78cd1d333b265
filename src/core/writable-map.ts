import type { IterableMap } from '../interfaces/maps';
import type { Source, WritableSource } from '../interfaces/seam';
import type { MapSource } from '../interfaces/sources';
import type { EntrySetView, NativeMapView, SetView } from '../interfaces/views';
import { forEachPair, readPairs } from '../interop/sources';
import { keysOf } from '../iterators/host';
import { ABSENT, type Absent, orUndefined } from '../lang/absent';
import { badArgument, requireFunction } from '../lang/arguments';
import { concurrentChange, DuplicateValueException, IllegalStateException, lostElement } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { describe } from '../lang/strings';
import { ReadableMap } from './readable-map';
import { atomically, lock } from './transaction';

/** Java's default methods, for every map that can be written to. Each stores through the public `put`. */
export abstract class WritableMap<K, V> extends ReadableMap<K, V> implements IterableMap<K, V> {
  /** The storage of the whole map, of which `$store` may show only a range. @internal */
  readonly $base: WritableSource<K, V>;
  /** @internal */
  declare readonly $reverse: WritableSource<V, K> | undefined;

  /** @internal */
  constructor(base: WritableSource<K, V>, reverse?: WritableSource<V, K>, store: Source<K, V> = base) {
    super(store, reverse);
    this.$base = base;
  }

  put(key: K, value: V): V | undefined {
    requireWritable(this);
    const store = this.$base;
    lock(store, undefined);
    try {
      const oldValue = store.seek(key, ABSENT);
      if (oldValue === ABSENT) store.insert(key, value);
      else store.replace(key, value);
      return orUndefined(oldValue);
    } finally {
      store.locked = false;
    }
  }

  putAll(source: MapSource<K, V>): void {
    requireWritable(this);
    const pairs = readPairs(source);
    this.$atomically(() => forEachPair<K, V>(pairs, (key, value) => this.put(key, value)));
  }

  putIfAbsent(key: K, value: V): V | undefined {
    requireWritable(this);
    return this.get(key) ?? this.put(key, value);
  }

  remove(key: K): V | undefined;
  remove(key: K, value: V): boolean;
  remove(key: K, value?: V): V | undefined | boolean {
    requireWritable(this);
    if (arguments.length < 2) return orUndefined(this.$remove(key));
    if (!this.$sameValue(value as V, this.getOrDefault(key, ABSENT))) return false;
    this.$remove(key);
    return true;
  }

  replace(key: K, value: V): V | undefined;
  replace(key: K, oldValue: V, value: V): boolean;
  replace(key: K, first: V, second?: V): V | undefined | boolean {
    requireWritable(this);
    if (arguments.length < 3) return this.containsKey(key) ? this.put(key, first) : undefined;
    if (!this.$sameValue(first, this.getOrDefault(key, ABSENT))) return false;
    this.put(key, second as V);
    return true;
  }

  replaceAll(replacer: (key: K, value: V) => V): void {
    this.$requireCallback(replacer, 'replacer');
    const results = this.$locked(() => this.toArray().map(([key, value]): [K, V] => [key, replacer(key, value)]));
    const evicts = this.$judge(results);
    this.$atomically(() => {
      // Emptying first keeps put from evicting keys that are still to come, which would change their order.
      if (evicts) this.$removeKeys(results.map(([key]) => key));
      for (const [key, value] of results) {
        this.$requireValueFree(key, value);
        this.put(key, value);
      }
    });
  }

  compute(key: K, remap: (key: K, value: V | undefined) => V | null | undefined): V | undefined {
    this.$requireCallback(remap, 'remap');
    const oldValue = this.get(key);
    return this.$settle(key, () => remap(key, oldValue));
  }

  computeIfAbsent(key: K, create: (key: K) => V): V;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | undefined;
  computeIfAbsent(key: K, create: (key: K) => V | null | undefined): V | undefined {
    this.$requireCallback(create, 'create');
    const oldValue = this.get(key);
    if (oldValue != null) return oldValue;
    const value = this.$locked(() => create(key));
    if (value != null) this.put(key, value);
    return value ?? undefined;
  }

  computeIfPresent(key: K, remap: (key: K, value: V) => V | null | undefined): V | undefined {
    this.$requireCallback(remap, 'remap');
    const oldValue = this.get(key);
    return oldValue == null ? undefined : this.$settle(key, () => remap(key, oldValue));
  }

  merge(key: K, value: V, combine: (oldValue: V, value: V) => V | null | undefined): V | undefined {
    this.$requireCallback(combine, 'combine');
    if (value == null) throw badArgument('value', 'something to merge', value);
    const oldValue = this.get(key);
    return this.$settle(key, () => (oldValue == null ? value : combine(oldValue, value)));
  }

  clear(): void {
    requireWritable(this);
    const store = this.$base;
    // Inside a transaction, removing pair by pair is what can be undone.
    if (store.journal !== undefined) return void this.$removeKeys(keysOf(store));
    lock(store, this.$reverse);
    try {
      store.clear();
      this.$reverse?.clear();
    } finally {
      store.locked = false;
    }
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

  override asMap(): NativeMapView<K, V> {
    return super.asMap() as NativeMapView<K, V>;
  }

  /** @internal */
  override get $readOnly(): boolean {
    return false;
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    const store = this.$base;
    lock(store, undefined);
    try {
      const value = store.mark(key, ABSENT);
      if (value !== ABSENT) store.erase(key);
      return value;
    } finally {
      store.locked = false;
    }
  }

  /** @internal */
  override $setValue(key: K, value: V): V {
    requireWritable(this);
    const oldValue = this.$store.lookup(key, ABSENT);
    if (oldValue === ABSENT) throw new IllegalStateException(`cannot set a value: ${describe(key)} has left the map`);
    this.$requireValueFree(key, value);
    this.put(key, value);
    return oldValue;
  }

  /** Removes stored keys, all or none, and returns whether there were any. @internal */
  $removeKeys(keys: readonly K[]): boolean {
    this.$atomically(() => {
      for (const key of keys) if (this.$remove(key) === ABSENT) throw lostElement(key);
    });
    return keys.length > 0;
  }

  /** Runs a user's callback, during which any write to the map is refused. @internal */
  $locked<T>(action: () => T): T {
    const store = this.$base;
    const wasLocked = store.locked;
    const mods = store.mods;
    store.locked = true;
    try {
      const result = action();
      // A decorated map of the user's own making does not honour the lock.
      if (store.mods !== mods) throw concurrentChange();
      return result;
    } finally {
      store.locked = wasLocked;
    }
  }

  /** @internal */
  $atomically<T>(action: () => T): T {
    return atomically(this.$reverse ? [this.$base, this.$reverse] : [this.$base], action);
  }

  /** @internal */
  $requireCallback(callback: unknown, name: string): void {
    requireWritable(this);
    requireFunction(callback, name);
  }

  /** Throws if a key other than `key`, anywhere in a bidi map, holds `value`. @internal */
  $requireValueFree(key: K, value: V, position?: number): void {
    const holder = this.$reverse ? this.$reverse.lookup(value, ABSENT) : ABSENT;
    if (holder === ABSENT) return;
    const held = this.$base.lookup(holder, value);
    if (Object.is(held, this.$base.lookup(key, ABSENT))) return;
    throw new DuplicateValueException(key, value, [holder, held], position);
  }

  /** Puts what `compute` returns, or removes the key if that is no value. @internal */
  private $settle(key: K, compute: () => V | null | undefined): V | undefined {
    const value = this.$locked(compute);
    if (value != null) this.put(key, value);
    else if (this.containsKey(key)) this.remove(key);
    return value ?? undefined;
  }

  /** Throws unless `results` leave a bidi map one to one. Returns whether putting them in order would evict. @internal */
  private $judge(results: readonly [K, V][]): boolean {
    const reverse = this.$reverse;
    if (reverse === undefined) return false;
    const claimed = reverse.scratch();
    const done = new Set<K>();
    let evicts = false;
    for (const [key, value] of results) {
      const rival = claimed.seek(value, ABSENT);
      if (rival !== ABSENT) throw new DuplicateValueException(key, value, [rival, value]);
      claimed.insert(value, key);
      done.add(key);
      const holder = this.$keyOf(value);
      if (holder === ABSENT) this.$requireValueFree(key, value);
      else evicts ||= !done.has(holder);
    }
    return evicts;
  }
}
