import type { MapSource } from '../interfaces/sources';
import { forEachPair, readPairs } from '../interop/sources';
import { type Absent, orUndefined } from '../lang/absent';
import { concurrentChange } from '../lang/exceptions';
import { INSPECT } from '../lang/strings';
import { type Collision, collisionOf, isRefused, refusalOf } from '../writes/collisions';
import type { PersistentStore, Stores, Structure } from './structure';

/**
 * Implements the builders of both immutable maps. `M` is the type of map that `build` returns.
 *
 * The builder shares nodes with the maps that it has built, and those maps must never change. So it copies a
 * shared node before it writes to it. Only a node created since the last call of `snapshot` can be changed in place.
 */
export class Builder<K, V, M> {
  private owner = {};
  private locked = false;
  private normal: PersistentStore<K, V>;
  private reverse: PersistentStore<V, K>;

  constructor(
    private readonly structure: Structure,
    normal: PersistentStore<K, V>,
    reverse: PersistentStore<V, K>,
    private readonly finish: (normal: PersistentStore<K, V>, reverse: PersistentStore<V, K>) => M,
  ) {
    this.normal = normal.fork();
    this.reverse = reverse.fork();
  }

  size(): number {
    return this.normal.size();
  }

  get(key: K): V | undefined {
    return this.normal.lookup(key, undefined);
  }

  getKey(value: V): K | undefined {
    return this.reverse.lookup(value, undefined);
  }

  containsKey(key: K): boolean {
    return this.normal.has(key);
  }

  containsValue(value: V): boolean {
    return this.reverse.has(value);
  }

  putUnique(key: K, value: V): V | undefined {
    return this.$putUnique(key, value, undefined);
  }

  add(key: K, value: V): void {
    if (!this.tryAdd(key, value)) throw refusalOf(this.$collision(key, value), 'anything');
  }

  tryAdd(key: K, value: V): boolean {
    if (isRefused(this.$collision(key, value), 'anything')) return false;
    this.put(key, value);
    return true;
  }

  put(key: K, value: V): V | undefined {
    return this.write(() => this.structure.put(this.normal, this.reverse, key, value, this.owner));
  }

  putAll(source: MapSource<K, V>): void {
    const pairs = readPairs(source);
    const [normal, reverse] = this.snapshot();
    try {
      forEachPair<K, V>(pairs, (key, value) => this.put(key, value));
    } catch (error) {
      this.normal = normal;
      this.reverse = reverse;
      throw error;
    }
  }

  remove(key: K): V | undefined {
    return this.write(() => this.structure.remove(this.normal, this.reverse, key, this.owner));
  }

  removeValue(value: V): K | undefined {
    return this.write(() => this.structure.remove(this.reverse, this.normal, value, this.owner));
  }

  build(): M {
    return this.finish(...this.snapshot());
  }

  [INSPECT](): string {
    return `${this.structure.builderName}(${this.size()})`;
  }

  /** Does what `putUnique` does. If `advice` is given, it replaces the error's usual advice to call `put`. */
  $putUnique(key: K, value: V, advice: string | undefined): V | undefined {
    const collision = this.$collision(key, value);
    if (isRefused(collision, 'eviction')) throw refusalOf(collision, 'eviction', undefined, advice);
    return this.put(key, value);
  }

  /** Finds the pairs that already hold `key` or `value`, and changes nothing. */
  $collision(key: K, value: V): Collision<K, V> {
    return this.write(() => collisionOf(this.normal, this.reverse, key, value)) as Collision<K, V>;
  }

  /**
   * Returns copies of both stores in O(1). The copies share their nodes with the builder, so the builder gives up the
   * right to change those nodes in place. It does that by replacing `owner`, the token that marks a node as its own.
   */
  private snapshot(): Stores<K, V> {
    if (this.locked) throw concurrentChange();
    this.owner = {};
    return [this.normal.fork(), this.reverse.fork()];
  }

  /**
   * Runs `action` with the builder locked, so that a user's `equals` or hash function cannot write to the builder in
   * the middle of another write. Returns the result of `action`, with `ABSENT` turned into `undefined`.
   */
  private write<T>(action: () => T | Absent): T | undefined {
    if (this.locked) throw concurrentChange();
    this.locked = true;
    try {
      return orUndefined(action());
    } finally {
      this.locked = false;
    }
  }
}
