import type { Cursor } from '../interfaces/seam';
import { isValueObject } from '../lang/equality';
import { IllegalStateException } from '../lang/exceptions';
import { isDate } from '../lang/kinds';
import { HashTable, MIN_CAPACITY, TableCursor } from './hash-table';

/** The position of a key that belongs in the native `Map`. */
const NATIVE = -2;
/** V8 hashes a longer string by its length alone. */
const LONGEST_NATIVE_STRING = 16383;

/** `map.set`, with a clear error when the engine refuses to grow the map. */
export function setNative<K, V>(map: Map<K, V>, key: K, value: V): void {
  try {
    map.set(key, value);
  } catch (cause) {
    if ((cause as Error | undefined)?.name !== 'RangeError') throw cause;
    const message = `the map is full: a native Map has reached its limit at ${map.size} entries. Use HashBidiMap.`;
    throw new IllegalStateException(message, { cause });
  }
}

/**
 * The storage of `HashMap`. Strings and keys compared by identity go into a native `Map`, where the engine caches
 * their hashes; all other keys into the table. Iteration takes the table first.
 */
export class HashStore<K, V> extends HashTable<K, V> {
  native: Map<K, V> | undefined = undefined;
  /** Saves a second native lookup on every miss, until `undefined` is stored as a value. */
  private holdsUndefined = false;

  override size(): number {
    return this.count + (this.native?.size ?? 0);
  }

  override lookup<D>(key: K, fallback: D): V | D {
    return this.isNative(key) ? this.lookupNative(key, fallback) : super.lookup(key, fallback);
  }

  override storedKey<D>(key: K, fallback: D): K | D {
    if (!this.isNative(key)) return super.storedKey(key, fallback);
    return this.native?.has(key) ? key : fallback;
  }

  override cursor(): Cursor<K, V> {
    return new HashCursor(this);
  }

  override seek<D>(key: K, fallback: D): V | D {
    if (!this.isNative(key)) return super.seek(key, fallback);
    this.sought = NATIVE;
    return this.lookupNative(key, fallback);
  }

  override mark<D>(key: K, fallback: D): V | D {
    if (!this.isNative(key)) return super.mark(key, fallback);
    this.marked = NATIVE;
    return this.lookupNative(key, fallback);
  }

  /** A native key cannot get lost, which saves a lookup. */
  override markHeld(key: K): boolean {
    this.marked = this.isNative(key) ? NATIVE : this.positionOf(key);
    return this.marked !== -1;
  }

  override insert(key: K, value: V): void {
    if (this.sought !== NATIVE) return super.insert(key, value);
    this.writeNative(key, value);
    this.mods++;
  }

  override replace(key: K, value: V): void {
    if (this.sought !== NATIVE) super.replace(key, value);
    else this.writeNative(key, value);
  }

  override erase(key: K): void {
    if (this.marked === NATIVE) {
      if (this.journal) this.logNative(key, false);
      this.native?.delete(key);
      this.restructured();
    } else {
      super.erase(key);
      const capacity = this.hashes.length;
      if (this.count < capacity >> 3 && capacity > 4 * MIN_CAPACITY) this.resize(capacity >> 2);
    }
  }

  override clear(): void {
    super.clear();
    this.native = undefined;
  }

  private isNative(key: K): boolean {
    if (this.equivalence !== undefined || typeof key === 'number') return false;
    if (typeof key === 'string') return key.length <= LONGEST_NATIVE_STRING;
    // V8 hashes a bigint by its low 64 bits alone.
    return typeof key !== 'bigint' && !isValueObject(key) && !isDate(key);
  }

  private lookupNative<D>(key: K, fallback: D): V | D {
    const native = this.native;
    if (native === undefined) return fallback;
    const value = native.get(key);
    return value !== undefined || (this.holdsUndefined && native.has(key)) ? (value as V) : fallback;
  }

  private writeNative(key: K, value: V): void {
    if (this.journal) this.logNative(key, true);
    if (this.native === undefined) this.native = new Map();
    setNative(this.native, key, value);
    if (value === undefined) this.holdsUndefined = true;
    this.writes++;
  }

  private logNative(key: K, keepsOrder: boolean): void {
    const had = this.native?.has(key);
    const value = this.native?.get(key) as V;
    this.log(() => (had ? this.native?.set(key, value) : this.native?.delete(key)), keepsOrder);
  }
}

class HashCursor<K, V> extends TableCursor<K, V> {
  declare protected readonly table: HashStore<K, V>;
  private entries: Iterator<[K, V]> | undefined = undefined;

  override next(): void {
    if (this.position < this.table.count) return super.next();
    this.entries ??= (this.table.native as Map<K, V>).entries();
    const pair = this.entries.next().value as [K, V];
    this.key = pair[0];
    this.value = pair[1];
  }

  override removed(): void {
    if (this.entries === undefined) super.removed();
  }
}
