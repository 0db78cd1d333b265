import { ReadableMap } from '../core/readable-map';
import type { MapSource } from '../interfaces/sources';
import { forEachPair, readPairs } from '../interop/sources';
import { ABSENT } from '../lang/absent';
import { readElements, requireFunction } from '../lang/arguments';
import { cached } from '../lang/cache';
import type { Collision } from '../writes/collisions';
import { Builder } from './builder';
import type { PersistentStore, Structure } from './structure';

/**
 * The base class of `ImmutableBidiMap` and `ImmutableSortedBidiMap`, with the updates that they share. `M` is the type
 * of the subclass, which each update returns.
 */
export abstract class PersistentBidiMap<K, V, M> extends ReadableMap<K, V> {
  /** @internal */
  abstract override readonly $store: PersistentStore<K, V>;
  /** @internal */
  abstract override readonly $reverse: PersistentStore<V, K>;

  /** Returns the key that has `value`, or `undefined` if no key has it. This is a lookup like `get`, not a scan. */
  getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /**
   * Returns a map in which `key` has `value`. Any other pair that held `value` is left out of the result.
   *
   * If `key` already has that very value, returns this same map. A value that equals the old one but is another object,
   * such as a second `Date` for the same time, gives a new map.
   */
  with(key: K, value: V): M {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    this.$structure.put(normal, reverse, key, value);
    return this.$version(normal, reverse);
  }

  /** Returns a map in which `key` has `value`. Throws {@link DuplicateValueException} if another key holds `value`. */
  withUnique(key: K, value: V): M {
    return this.$edit((builder) => builder.$putUnique(key, value, 'Use with() to evict it.'));
  }

  /** Returns the map that results from calling `with` for each pair of `source`, in order. */
  withAll(source: MapSource<K, V>): M {
    const pairs = readPairs(source);
    const result = this.$edit((builder) => forEachPair<K, V>(pairs, (key, value) => builder.put(key, value)));
    const { $store: after } = result as PersistentBidiMap<K, V, M>;
    // The pairs of `source` can cancel out, as when they set a=2 and then restore a=1. In that case, return this same
    // map instead of an equal copy. To detect a real change, it is enough to compare the sizes and what the two maps
    // store for each key of `source`.
    let changed = after.size() !== this.size();
    forEachPair<K, V>(pairs, (key) => {
      changed ||=
        !Object.is(this.$store.lookup(key, ABSENT), after.lookup(key, ABSENT)) ||
        !Object.is(this.$store.storedKey(key, ABSENT), after.storedKey(key, ABSENT));
    });
    return changed ? result : this.$self();
  }

  /** Returns a map without the pair of `key`, or this same map if the key is absent. */
  without(key: K): M {
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    this.$structure.remove(normal, reverse, key);
    return this.$version(normal, reverse);
  }

  /** Returns a map without the pair that holds `value`, or this same map if no pair holds that value. */
  withoutValue(value: V): M {
    return this.withoutValues([value]);
  }

  /** Returns a map without the pairs whose keys are in `keys`. Keys that are absent are ignored. */
  withoutKeys(keys: Iterable<K>): M {
    return this.$edit((builder) => readElements(keys, 'keys').forEach((key) => builder.remove(key)));
  }

  /** Returns a map without the pairs whose values are in `values`. Values that are absent are ignored. */
  withoutValues(values: Iterable<V>): M {
    return this.$edit((builder) => readElements(values, 'values').forEach((value) => builder.removeValue(value)));
  }

  /**
   * Returns a map in which the value of `key` is replaced with `update(value)`. Any other pair that held the new value
   * is left out. If `key` is absent, returns this same map.
   */
  updateValue(key: K, update: (value: V) => V): M {
    requireFunction(update, 'update');
    const value = this.$store.lookup(key, ABSENT);
    return value === ABSENT ? this.$self() : this.with(key, update(value));
  }

  /**
   * Returns a map in which the key that holds `value` is replaced with `update(key)`. Any other pair that had the new
   * key is left out. If `value` is absent, returns this same map.
   */
  updateKey(value: V, update: (key: K) => K): M {
    requireFunction(update, 'update');
    const key = this.$reverse.lookup(value, ABSENT);
    if (key === ABSENT) return this.$self();
    const normal = this.$store.fork();
    const reverse = this.$reverse.fork();
    // The new key may be a different object that equals the old key. An ordinary put would keep the old key object. So
    // put the pair with its sides swapped, which stores the new key object and keeps the old value object.
    this.$structure.put(reverse, normal, value, update(key));
    return this.$version(normal, reverse);
  }

  /** Returns a map of only those pairs for which `predicate` returns true. */
  filter(predicate: (key: K, value: V) => boolean): M {
    requireFunction(predicate, 'predicate');
    return this.$edit((builder) => this.forEach((key, value) => predicate(key, value) || builder.remove(key)));
  }

  /** Returns this same map. An immutable map needs no copy, because nothing can change it. */
  clone(): this {
    return this;
  }

  /** Returns the first pair in iteration order, or `undefined` if the map is empty. */
  first(): [K, V] | undefined {
    return this[Symbol.iterator]().next().value as [K, V] | undefined;
  }

  /**
   * Returns the Java-style hash code of the pairs. The code is computed once and cached, so immutable maps make cheap
   * keys. Two immutable maps that hold equal pairs count as the same key.
   */
  override hashCode(): number {
    return cached(this, 'hashCode', () => super.hashCode());
  }

  /** @internal */
  abstract get $structure(): Structure;

  /** Creates a map of this map's class over two stores. @internal */
  abstract $create(normal: PersistentStore<K, V>, reverse: PersistentStore<V, K>): M;

  /** @internal */
  $builder(): Builder<K, V, M> {
    return new Builder(this.$structure, this.$store, this.$reverse, (normal, reverse) =>
      this.$version(normal, reverse),
    );
  }

  /**
   * Returns a map of the pairs of `source` that has the options of this map, which must be empty. `decide` is called for
   * each pair that repeats a key or a value.
   *
   * @internal
   */
  $fill(source: MapSource<K, V>, decide: (collision: Collision<K, V>, position: number) => 'skip' | 'evict'): M {
    const pairs = readPairs(source);
    const stores = this.$structure.load(this.$store, this.$reverse, pairs);
    if (stores) return this.$create(...stores);
    return this.$edit((builder) =>
      forEachPair<K, V>(pairs, (key, value, position) => {
        if (!builder.tryAdd(key, value) && decide(builder.$collision(key, value), position) === 'evict') {
          builder.put(key, value);
        }
      }),
    );
  }

  /** @internal */
  private $self(): M {
    return this as unknown as M;
  }

  /** @internal */
  private $version(normal: PersistentStore<K, V>, reverse: PersistentStore<V, K>): M {
    return normal.root === this.$store.root ? this.$self() : this.$create(normal, reverse);
  }

  /** @internal */
  private $edit(edit: (builder: Builder<K, V, M>) => void): M {
    const builder = this.$builder();
    edit(builder);
    return builder.build();
  }
}
