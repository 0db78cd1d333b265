import { BaseBidiMap } from '../core/base-bidi-map';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { MapIterator } from '../interfaces/iterators';
import { PairIterator } from '../iterators/native-iterators';
import { ABSENT, type Absent } from '../lang/absent';
import { badArgument } from '../lang/arguments';
import { cached } from '../lang/cache';
import { concurrentChange } from '../lang/exceptions';
import { hasMethods, isIterable } from '../lang/kinds';
import { requireWritable } from '../lang/read-only';
import { stringOf } from '../lang/strings';
import type { Store } from '../storage/store';
import type { IteratorHooks } from '../views/viewed-map';
import { CheckedPut, isInCheckedPut } from '../writes/checked-put';
import type { Refuses } from '../writes/collisions';
import type { Replaceable, Replacement } from '../writes/replace-values';
import { DecoratedIterator } from './decorated-iterator';
import { isFromScratch, storesOf } from './decorated-stores';
import {
  applyReplacementOnHiddenStorage,
  checkPutOnHiddenStorage,
  judgeBeforeHandingOver,
  restoringOnFailure,
} from './hidden-storage';

/**
 * The base class for a map that wraps another bidi map and forwards its calls to that map. Override `put` to see or
 * check new pairs: methods such as `putAll`, `add` and `merge` store their pairs by calling it.
 *
 * As in Commons Collections, a write through `inverseBidiMap()` does not call the decorator's `put`. It goes to the
 * wrapped map's inverse. Copying the map or undoing a failed write does not call the decorator's `put` either.
 *
 * @remarks
 * Storing a pair through one of the decorator's entries or range views also calls its `put`. The inverse of its inverse
 * is the decorator itself.
 *
 * The wrapped map can be your own implementation of {@link BidiMap} that extends none of this library's classes. A
 * decorator around such a map differs in these ways:
 *
 * - Before each bulk write, such as `putAll`, the decorator copies the whole wrapped map, so that it can undo the write
 *   if the write fails.
 * - `add` looks for a collision before it calls your `put`. So if the map holds the key `'A'`, then `add('A', 1)` is
 *   refused, even if your `put` would have changed the key to `'a'`.
 * - When `replaceAll` moves values between keys, it first makes one trial call of your `put`, and undoes that call.
 * - {@link observe} and {@link snapshotStore} refuse the decorator.
 *
 * @example
 * ```ts
 * class Positive extends AbstractBidiMapDecorator<string, number> {
 *   constructor() {
 *     super(new DualHashBidiMap());
 *   }
 *   override put(key: string, value: number): number | undefined {
 *     if (value <= 0) throw new IllegalArgumentException('not positive');
 *     return super.put(key, value);
 *   }
 * }
 * new Positive().putAll({ a: 1, b: 0 }); // throws IllegalArgumentException: not positive
 * ```
 */
export abstract class AbstractBidiMapDecorator<K, V> extends BaseBidiMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  private readonly $map: BidiMap<K, V>;
  /**
   * If this decorator is the inverse of another decorator, `$origin` is that other decorator. Otherwise it is
   * `undefined`. The inverse asks `$origin` for the current map on each call. So when `$origin` switches to another
   * map, the inverse switches too.
   *
   * @internal
   */
  private $origin: AbstractBidiMapDecorator<V, K> | undefined;

  /**
   * Creates a decorator that forwards to `map`. The map is not copied, so later changes to it show in the decorator.
   */
  constructor(map: BidiMap<K, V>) {
    super();
    if (!hasMethods(map, 'put', 'getKey', 'inverseBidiMap')) throw badArgument('map', 'a BidiMap', map);
    this.$map = map;
  }

  /**
   * Returns the map that this decorator forwards to. Every operation calls this method afresh, so an override may
   * return a different map over time, for example to copy a shared map on the first write.
   *
   * @remarks
   * After a switch to another map, the decorator's views, range views and inverse all use the new map. An iteration
   * that began before the switch finishes on the old map. The library never undoes a switch, even if the call that
   * caused the switch fails. Follow these rules when you switch:
   *
   * - Switch at the very start of your `put`, before you validate the pair. A later switch can lose pairs during
   *   `replaceAll`, which removes some pairs and then puts them back with their new values. A copy of the map that is
   *   made between those two steps lacks the removed pairs, and does not get them back if `replaceAll` fails.
   * - Make `decorated()` return the new map before you write to that map. Otherwise the library cannot undo your write
   *   when a call such as `putAll` fails.
   *
   * Removals through views and iterators, and writes through the inverse, bypass both your `put` and your `remove`. If
   * your decorator has not switched yet, these removals and writes alter the old map.
   *
   * Overriding this method changes the decorator in these ways:
   *
   * - `add` looks for a collision before it calls your `put`. So if the map holds the key `'A'`, then `add('A', 1)` is
   *   refused, even if your `put` would have changed the key to `'a'`.
   * - When `replaceAll` moves values between keys, as in turning `{a=1, b=2}` into `{a=2, b=1}`, it first makes one
   *   trial call of your `put`. That call gives your decorator a chance to switch before any value moves. `replaceAll`
   *   then undoes whatever the trial call wrote.
   * - {@link observe} and {@link snapshotStore} refuse the decorator.
   */
  protected decorated(): BidiMap<K, V> {
    return this.$origin?.decorated().inverseBidiMap() ?? this.$map;
  }

  override size(): number {
    return this.decorated().size();
  }

  override isEmpty(): boolean {
    return this.size === AbstractBidiMapDecorator.prototype.size ? this.decorated().isEmpty() : super.isEmpty();
  }

  override getOrDefault<D = V>(key: K, fallback: D): V | D {
    const plain = AbstractBidiMapDecorator.prototype;
    const isPlain = this.get === plain.get && this.containsKey === plain.containsKey;
    return isPlain ? this.decorated().getOrDefault(key, fallback) : super.getOrDefault(key, fallback);
  }

  override get(key: K): V | undefined {
    return this.decorated().get(key);
  }

  getKey(value: V): K | undefined {
    return this.decorated().getKey(value);
  }

  override containsKey(key: K): boolean {
    return this.decorated().containsKey(key);
  }

  override containsValue(value: V): boolean {
    return this.decorated().containsValue(value);
  }

  override storedKey(key: K): K | undefined {
    return this.decorated().storedKey(key);
  }

  override forEach(action: (key: K, value: V) => void): void {
    this.decorated().forEach(action);
  }

  override toArray(): [K, V][] {
    return this.decorated().toArray();
  }

  override toMap(): Map<K, V> {
    return this.decorated().toMap();
  }

  override toObject(): Record<string, V> {
    return this.decorated().toObject();
  }

  override toJSON(): [K, V][] {
    return this.decorated().toJSON();
  }

  override hashCode(): number {
    return this.decorated().hashCode();
  }

  override some(predicate: (key: K, value: V) => boolean): boolean {
    return this.$withLock(() => this.decorated().some(predicate));
  }

  override every(predicate: (key: K, value: V) => boolean): boolean {
    return this.$withLock(() => this.decorated().every(predicate));
  }

  override equals(other: unknown): boolean {
    return other === this || this.decorated().equals(other);
  }

  override toString(): string {
    const map = this.decorated();
    return map.toString === Object.prototype.toString ? super.toString() : stringOf(map);
  }

  /** Iterates over the pairs of the decorated map as `[key, value]` arrays, in that map's order. */
  override [Symbol.iterator](): IterableIterator<[K, V]> {
    const pairs: unknown = this.decorated()[Symbol.iterator]();
    return isIterable(pairs) ? (pairs as IterableIterator<[K, V]>) : new PairIterator<K, V>(this.$store);
  }

  /**
   * Maps `key` to `value` in the decorated map. If another key already holds `value`, its pair is evicted. The
   * unmodifiable decorators throw {@link UnsupportedOperationException} instead.
   *
   * @returns the value that `key` had before, or `undefined` if the key is new
   */
  override put(key: K, value: V): V | undefined {
    const map = this.$writableTarget();
    if (isInCheckedPut() && isFromScratch(map)) judgeBeforeHandingOver(this, key, value);
    return map.put(key, value);
  }

  removeValue(value: V): K | undefined {
    return this.$writableTarget().removeValue(value);
  }

  override clear(): void {
    this.$writableTarget().clear();
  }

  override mapIterator(): MapIterator<K, V> {
    return new DecoratedIterator(this, () => this.decorated().mapIterator());
  }

  inverseBidiMap(): BidiMap<V, K> {
    return cached(this, 'inverse', () => {
      if (this.$origin) return this.$origin;
      const inverse = this.$decorateInverse(this.decorated().inverseBidiMap());
      inverse.$origin = this;
      return inverse;
    });
  }

  filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V> {
    return this.$withLock(() => this.decorated().filter(predicate));
  }

  clone(): BidiMap<K, V> {
    return this.decorated().clone();
  }

  /** @internal */
  get $store(): Store<K, V> {
    return storesOf(this.decorated()).$store;
  }

  /** @internal */
  get $reverse(): Store<V, K> {
    return storesOf(this.decorated()).$reverse;
  }

  /** @internal */
  override get $hooks(): IteratorHooks<K, V> | undefined {
    const map = this.decorated();
    return map instanceof BaseBidiMap ? map.$hooks : undefined;
  }

  /** @internal */
  override get $isPutDirect(): boolean {
    return false;
  }

  /** @internal */
  override get $hasHiddenStorage(): boolean {
    if (this.$overridesDecorated || this.$origin?.$hasHiddenStorage) return true;
    const map = this.decorated();
    return !(map instanceof BaseBidiMap) || map.$hasHiddenStorage;
  }

  /** @internal */
  override $checkedPut(key: K, value: V, refuses: Refuses): CheckedPut<K, V> {
    if (!this.$hasHiddenStorage) return super.$checkedPut(key, value, refuses);
    requireWritable(this);
    return checkPutOnHiddenStorage(this, new CheckedPut(this, key, value, refuses));
  }

  /** @internal */
  override $applyReplacement(target: Replaceable<K, V>, replacement: Replacement<K, V>): void {
    if (this.$hasHiddenStorage) applyReplacementOnHiddenStorage(target, replacement);
    else super.$applyReplacement(target, replacement);
  }

  /**
   * Whether a user's subclass has overridden `decorated()`, and so might switch to another map at any time.
   *
   * @internal
   */
  protected get $overridesDecorated(): boolean {
    return this.decorated !== AbstractBidiMapDecorator.prototype.decorated;
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    const map = this.$writableTarget();
    const size = map.size();
    const value = map.remove(key);
    return map.size() === size && value === undefined ? ABSENT : (value as V);
  }

  /** @internal */
  override $atomically<T>(action: () => T): T {
    const map = this.decorated();
    const whole = (): T => super.$atomically(action);
    return map instanceof BaseBidiMap ? map.$atomically(whole) : restoringOnFailure(map, whole);
  }

  /**
   * Runs `action` with the map locked, and then checks that the map has not changed. The check is needed because the
   * lock cannot stop every write. For example, it cannot stop a direct write to a user's own `BidiMap` implementation.
   *
   * The check throws `ConcurrentModificationException` in two cases:
   *
   * - `decorated()` has switched to a map with a different store.
   * - A key was added, removed or moved. On a user's own `BidiMap`, this is noticed only if the size has changed.
   *
   * @internal
   */
  override $withLock<T>(action: () => T): T {
    const { $store: store } = this;
    const structureVersion = store.structureVersion;
    const result = super.$withLock(action);
    if (this.$store !== store || store.structureVersion !== structureVersion) throw concurrentChange();
    return result;
  }

  /**
   * Wraps the decorated map's inverse in a decorator, for `inverseBidiMap()` to return. The wrapper is needed so that
   * the inverse's own inverse is this decorator, and not the bare map. The ordered, sorted and unmodifiable decorators
   * override this method to return a wrapper of their own kind.
   *
   * @internal
   */
  protected $decorateInverse(inverse: BidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new InverseDecorator(inverse);
  }

  /**
   * Returns the decorated map for a write. Throws if this decorator is read-only, or if the map is locked because a
   * user's callback is running.
   *
   * @internal
   */
  private $writableTarget(): BidiMap<K, V> {
    requireWritable(this);
    if (this.$state.locked) throw concurrentChange();
    return this.decorated();
  }
}

class InverseDecorator<K, V> extends AbstractBidiMapDecorator<K, V> {}
