import type { Pair } from '../../interfaces/elements';
import type { Cursor, ReadableStore } from '../../interfaces/readable-store';
import type { BackingMap } from '../../interfaces/sources';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY } from '../../lang/arrays';
import { mapFull } from '../../lang/exceptions';
import { isNativeMap } from '../../lang/kinds';
import { Store } from '../store';
import { type AddedKey, noteAddedKey, type ReorderingStore, walkByKeys } from '../walks';

/**
 * The location type of a `UserMapStore`: a key, with the value that it had when it was looked up, or `ABSENT` for none.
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
   * The store of the opposite direction. A user's map cannot be asked which of several equal key objects it holds, so
   * `find` gets that object by looking the value up in this reverse store.
   */
  reverse: ReadableStore<V, K> | undefined = undefined;
  addedKeys: AddedKey<K> | null | undefined = undefined;
  /**
   * The `structureVersion` just after a rollback last put a removed key back. The user's map may have put that key in
   * another place in its order, so `restoreVersion` must not let older iterators go on.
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
   * Returns an empty store over a native `Map`, because it is unknown how the user's map compares keys. The native
   * `Map` matches only identical keys, so it may miss two different objects that the user's map would find equal.
   */
  emptyLike<T>(): Store<K, T> {
    return new UserMapStore(new Map<K, T>());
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
    if ('put' in map) return void (value === ABSENT ? map.remove(key) : map.put(key, value));
    if (value === ABSENT) return void map.delete(key);
    try {
      map.set(key, value);
    } catch (error) {
      throw (error as Error | undefined)?.name === 'RangeError' ? mapFull(map.size, error) : error;
    }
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
   * Prepares for the removal of the current pair. Only the iterator of a native `Map` is known to survive a removal, so
   * for any other map the remaining pairs are copied into an array before the first removal.
   */
  willRemove(): void {
    if (this.isCopy || isNativeMap(this.map)) return;
    const pairs = this.pairs;
    this.pairs = [...{ [Symbol.iterator]: () => pairs }].values();
    this.isCopy = true;
  }
}
