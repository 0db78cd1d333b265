import type { Pair } from '../../interfaces/elements';
import type { Cursor, ReadableStore } from '../../interfaces/readable-store';
import type { BackingMap } from '../../interfaces/sources';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY } from '../../lang/arrays';
import { mapFull } from '../../lang/exceptions';
import { isNativeMap } from '../../lang/kinds';
import { identityTable } from '../hash-table/element-sets';
import { Store } from '../store';
import { type AddedKey, noteAddedKey, type ReorderingStore, walkByKeys } from '../walk-by-keys';

/**
 * What `UserMapStore.find` returns: a key and the value that was found for it. `value` is `ABSENT` for a missing key.
 */
interface Lookup<K, V> {
  readonly key: K;
  readonly value: V | Absent;
}

/**
 * Adapts a backing map that the user supplied, such as a native `Map`, to the `Store` interface. Unlike in the
 * library's own stores, a write calls the methods of the user's map, and so may throw halfway.
 */
export class UserMapStore<K, V> extends Store<K, V, Lookup<K, V>> implements ReorderingStore<K, V> {
  /**
   * The store of the opposite direction. `find` needs the key object that the user's map holds, which may be equal to
   * the given key without being the same object. The user's map has no method that returns it. So `find` looks up the
   * key's value in `reverse`, which gives the stored key object.
   */
  reverse: ReadableStore<V, K> | undefined = undefined;
  addedKeys: AddedKey<K> | null | undefined = undefined;
  /**
   * When a rollback puts a removed key back, the user's map may give the key a new place in its order. This field holds
   * the `structureVersion` from just after the last time that a key was put back. `restoreVersion` checks it, so that
   * iterators from before the rollback fail instead of going on in a changed order.
   */
  private reordered = 0;

  constructor(readonly map: BackingMap<K, V>) {
    super(undefined);
  }

  size(): number {
    const map = this.map;
    return 'put' in map ? map.size() : map.size;
  }

  override has(key: K): boolean {
    const map = this.map;
    return 'put' in map ? map.containsKey(key) : map.has(key);
  }

  lookup<D>(key: K, fallback: D): V | D {
    return this.has(key) ? (this.map.get(key) as V) : fallback;
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const found = this.find(key);
    return found.value === ABSENT ? fallback : found.key;
  }

  cursor(): Cursor<K, V> {
    return new UserMapCursor(this.map);
  }

  walk(): Iterator<[K, V]> {
    return walkByKeys(this);
  }

  /**
   * Returns an empty store that compares objects by identity, because the library does not know how the user's map
   * compares keys. Two objects that are one key in the user's map may be two keys there.
   */
  emptyLike<T>(): Store<K, T> {
    return identityTable();
  }

  find(key: K): Lookup<K, V> {
    const value = this.lookup(key, ABSENT);
    return { key: value !== ABSENT && this.reverse ? this.reverse.lookup(value, key) : key, value };
  }

  findForWrite(key: K): Lookup<K, V> {
    return { key, value: this.lookup(key, ABSENT) };
  }

  valueAt(location: Lookup<K, V>): V | Absent {
    return location.value;
  }

  write({ value: oldValue }: Lookup<K, V>, key: K, value: V, atEvicted?: Lookup<K, V>): void {
    this.set(key, value);
    this.logUndo(() => {
      this.set(key, oldValue);
      if (oldValue === ABSENT) this.noteStructuralChange();
    });
    if (oldValue === ABSENT) this.added(key);
    if (atEvicted) this.erase(atEvicted);
  }

  /**
   * Replaces the key object `storedKey` with the equal object `key`. A map's `put` keeps the key object that it already
   * has, so the pair is removed and put again, which may move the pair in the map's order.
   */
  replaceKey({ value }: Lookup<K, V>, key: K, storedKey: K): void {
    this.erase({ key: storedKey, value });
    this.set(key, value);
    this.logUndo(() => this.set(key, ABSENT));
  }

  erase({ key, value }: Lookup<K, V>): void {
    this.set(key, ABSENT);
    this.noteStructuralChange();
    this.logUndo(() => {
      this.set(key, value);
      this.added(key);
      this.reordered = this.structureVersion;
    });
  }

  clear(): void {
    if (this.size() > 0) this.noteStructuralChange();
    this.map.clear();
  }

  override restoreVersion(structureVersion: number): void {
    super.restoreVersion(this.reordered > structureVersion ? this.structureVersion : structureVersion);
  }

  private added(key: K): void {
    this.noteStructuralChange();
    noteAddedKey(this, key);
  }

  private set(key: K, value: V | Absent): void {
    const map = this.map;
    if ('put' in map) {
      if (value === ABSENT) map.remove(key);
      else map.put(key, value);
    } else if (value === ABSENT) {
      map.delete(key);
    } else {
      setInNativeMap(map, key, value);
    }
  }
}

/** Calls `map.set`, and replaces the `RangeError` of a full `Map` with the library's own error. */
function setInNativeMap<K, V>(map: Map<K, V>, key: K, value: V): void {
  try {
    map.set(key, value);
  } catch (error) {
    throw (error as Error | undefined)?.name === 'RangeError' ? mapFull(map.size, error) : error;
  }
}

class UserMapCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private pairs: Iterator<Pair<K, V>>;
  private isCopy = false;

  constructor(private readonly map: BackingMap<K, V>) {
    this.pairs = map[Symbol.iterator]();
  }

  next(): void {
    [this.key, this.value] = this.pairs.next().value as Pair<K, V>;
    if (this.isCopy) this.value = this.map.get(this.key) as V;
  }

  /**
   * Called before the cursor's current pair is removed. A removal might break the iterator of the user's map, so the
   * first call copies the remaining pairs into an array. A native `Map` needs no copy, because its iterator survives
   * removals.
   */
  willRemove(): void {
    if (this.isCopy || isNativeMap(this.map)) return;
    const pairs = this.pairs;
    this.pairs = [...{ [Symbol.iterator]: () => pairs }].values();
    this.isCopy = true;
  }
}
