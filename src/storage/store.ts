import type { Equivalence } from '../interfaces/elements';
import type { Cursor, ReadableStore } from '../interfaces/readable-store';
import { ABSENT, type Absent } from '../lang/absent';
import { isObject } from '../lang/kinds';
import { WriteState } from './write-state';

/** A one-cell scratch array that `Store.unwrap` passes an element through. It is empty between calls. */
const box: unknown[] = [undefined];

/**
 * The base class of the data structures that hold one direction of a mutable map. A bidi map has two stores.
 *
 * A write has two phases. First `find` or `findForWrite` runs the user's comparator or hash function, changes nothing,
 * and returns a location. Then methods such as `write` and `erase` take that location and run no user code, so they
 * cannot fail halfway. The exception is `UserMapStore`, whose writes call a map that the user supplied.
 *
 * @typeParam Location - says where a key is, or where it would be inserted. A location is valid until the next write.
 */
export abstract class Store<K, V, Location = unknown> implements ReadableStore<K, V> {
  writeCount = 0;
  structuralChanges = 0;
  structureVersion = 0;
  state = new WriteState();
  /**
   * Tells apart the two stores of a bidi map: it is `true` in one and `false` in the other. Comparing the stores by
   * identity would fail, because a store and Vue's proxy of that store are different objects. See the wrapping rule
   * under "Vue's proxies" in docs/architecture.md.
   */
  isFlipped = false;

  constructor(readonly equivalence: Equivalence<K> | undefined) {}

  abstract size(): number;
  abstract lookup<D>(key: K, fallback: D): V | D;
  abstract storedKey<D>(key: K, fallback: D): K | D;
  abstract cursor(): Cursor<K, V>;
  abstract walk(): Iterator<[K, V]>;
  /**
   * Creates an empty, independent store that compares keys in the same way as this store. The exception is
   * `UserMapStore`, which does not know how the user's map compares keys, and compares objects by identity.
   */
  abstract emptyLike<T>(): Store<K, T>;

  abstract find(key: K): Location;
  /**
   * Returns the location of `key`, as `find` does, for a caller that is about to store the key. Throws if the store can
   * already tell that it cannot take the key, for example because it is full.
   */
  abstract findForWrite(key: K): Location;
  abstract valueAt(location: Location): V | Absent;

  /**
   * Stores `value` under `key`, at the `location` that `findForWrite` returned for `key`. If `atEvicted` is given, also
   * erases the pair at that location, which is the pair that the write evicts.
   */
  abstract write(location: Location, key: K, value: V, atEvicted?: Location): void;
  /**
   * Replaces the key object `storedKey` at `location` with `key`, an object that equals it. The pair keeps its place in
   * the iteration order, except in a backing map that the user supplied, where it may move.
   */
  abstract replaceKey(location: Location, key: K, storedKey: K): void;
  abstract erase(location: Location): void;
  /** Removes all pairs. Unlike the other writes, `clear` adds no step to the undo log. */
  abstract clear(): void;

  /**
   * Fills this empty store with the pairs of `original`, a store of the same class, without hashing or comparing any
   * key.
   */
  copyFrom?(original: ReadableStore<K, V>): void;
  /**
   * Prepares to fill this empty store with all of `pairs` at once, but does not change the store yet. Returns a
   * function that does the filling and cannot fail. Returns `undefined` if the pairs have to be put one by one instead.
   *
   * @param pairs - a flat array with two elements for each pair. The store may keep this array.
   * @param side - 0 if this store's key comes first in each pair, and 1 if it comes second
   */
  prepareLoad?(pairs: unknown[], side: number): (() => void) | undefined;
  /**
   * Moves the pair at `location` to the end of the iteration order. Only the stores of linked maps and caches have this
   * method. A cache uses it to mark a pair as recently used. When a bidi map is given a pair that it already holds,
   * `putPair` calls this method on the reverse store.
   */
  moveToEnd?(location: Location): void;
  /**
   * Shrinks the store if removals have left much of it unused. The store does not shrink while there is an undo log,
   * because the undo steps rely on pairs staying where they are.
   */
  reclaimMemory?(): void;

  has(key: K): boolean {
    return this.lookup(key, ABSENT) !== ABSENT;
  }

  /**
   * Returns the location of `key`, as `find` does. `_other` is the location of the same pair in the opposite direction
   * of the map. A subclass can use `_other` as a hint to skip the search.
   */
  findOtherHalf(key: K, _other: unknown): Location {
    return this.find(key);
  }

  /**
   * Replaces the value at `location` with `value`, an equal object. The opposite direction has just stored that object
   * as a key through `replaceKey`, and both directions must hold the same object.
   */
  replaceValue(location: Location, key: K, value: V): void {
    this.write(location, key, value);
  }

  /**
   * Stores a pair in this store and in `reverse`, the opposite direction. Any old pair that holds `key` or `value` is
   * removed. A subclass whose two directions share their data overrides this method and `erasePair`.
   *
   * @param atOldKey - the location in this store of the key that held `value` before, if any
   * @param atOldValue - the location in `reverse` of the value that `key` held before, if any
   */
  writePair(
    reverse: Store<V, K>,
    key: K,
    value: V,
    atKey: Location,
    atValue: unknown,
    atOldKey: Location | undefined,
    atOldValue: unknown,
  ): void {
    this.write(atKey, key, value, atOldKey);
    reverse.write(atValue, value, key, atOldValue);
  }

  erasePair(reverse: Store<V, K>, atKey: Location, atValue: unknown): void {
    this.erase(atKey);
    reverse.erase(atValue);
  }

  /**
   * Called at the end of a rollback. Sets `structureVersion` back to its value from before the undone writes, so that
   * iterators from that time can go on. `UserMapStore` keeps the newer version if its order may have changed.
   */
  restoreVersion(structureVersion: number): void {
    this.structureVersion = structureVersion;
    this.writeCount++;
  }

  /**
   * Returns `element` without the proxy that Vue has put around it, if this store is used through Vue's `reactive`.
   * Otherwise returns `element` unchanged.
   *
   * `box` is a plain array of this module, and the getter `this.box` returns that same array. But when `this` is Vue's
   * proxy of the store, Vue hands out a proxy of the array instead, and unwraps whatever is stored through that proxy.
   * Writing to `this.box` and reading back from `box` therefore gives the original object. See the wrapping rule under
   * "Vue's proxies" in docs/architecture.md.
   */
  unwrap<T>(element: T): T {
    if (!isObject(element)) return element;
    this.box[0] = element;
    const unwrapped = box[0] as T;
    box[0] = undefined;
    return unwrapped;
  }

  private get box(): unknown[] {
    return box;
  }

  protected noteStructuralChange(): void {
    this.structuralChanges++;
    this.structureVersion = this.structuralChanges;
  }

  /**
   * Adds the step `undo` to the undo log, if there is a log.
   *
   * On a hot path, create the `undo` closure in a small separate method, and call that method only if there is a log. A
   * method that contains a closure pays for an allocation on every call, even when the closure is not needed.
   */
  protected logUndo(undo: () => void): void {
    this.state.undoLog?.push(undo);
  }
}
