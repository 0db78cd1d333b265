import type { Pair } from '../../interfaces/elements';
import type { Cursor, ReadableStore } from '../../interfaces/readable-store';
import type { BackingMap } from '../../interfaces/sources';
import { ABSENT, type Absent } from '../../lang/absent';
import { EMPTY } from '../../lang/arrays';
import { mapFull } from '../../lang/exceptions';
import { isNativeMap } from '../../lang/kinds';
import { Store } from '../store';
import { type AddedKey, noteAddedKey, type ReorderingStore, walkByKeys } from '../walks';

/** A key, and what it held when it was looked up. */
interface Lookup<K, V> {
  readonly key: K;
  readonly value: V | Absent;
}

/** Adapts a native `Map`, or a map of the user's own, to the seam. Its writes run that map's code, and so can fail. */
export class UserMapStore<K, V> extends Store<K, V, Lookup<K, V>> implements ReorderingStore<K, V> {
  /** The other direction, which is the only one that can tell which key object this one holds. */
  reverse: ReadableStore<V, K> | undefined = undefined;
  addedKeys: AddedKey<K> | null | undefined = undefined;
  /** The `structureVersion` after a rollback last put a key back, which the map may have done in another place. */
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

  /** Identity is the finest equality that a map can have, so what collides here collides in any. */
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

  write({ value: oldValue }: Lookup<K, V>, key: K, value: V, stale?: Lookup<K, V>): void {
    this.set(key, value);
    this.logUndo(() => this.set(key, oldValue));
    if (oldValue === ABSENT) this.added(key);
    if (stale) this.erase(stale);
  }

  /** A map's own `put` keeps the key object that it has, so the pair is removed and put again. That may move it. */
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

  /** Only a native iterator is known to survive a removal. From any other, the rest is read beforehand, once. */
  willRemove(): void {
    if (this.isCopy || isNativeMap(this.map)) return;
    const pairs = this.pairs;
    this.pairs = [...{ [Symbol.iterator]: () => pairs }].values();
    this.isCopy = true;
  }
}
