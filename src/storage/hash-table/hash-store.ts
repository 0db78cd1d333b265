import type { Cursor } from '../../interfaces/seam';
import { ABSENT } from '../../lang/absent';
import { isValueObject } from '../../lang/equality';
import { IllegalStateException } from '../../lang/exceptions';
import { isDate } from '../../lang/kinds';
import { ChurnWatch } from './churn-watch';
import { grownCapacity, HashTable, SMALL_CAPACITY, TableCursor } from './hash-table';
import { IntegerTable } from './integer-table';

/** The three parts of the storage. */
const INTEGERS = 0;
const NATIVE = 1;
const TABLE = 2;
type Part = typeof INTEGERS | typeof NATIVE | typeof TABLE;

/** V8 hashes a longer string by its length alone. */
const LONGEST_NATIVE_STRING = 16383;

/** Shared until a first integer arrives. Its one slot is free, so every search misses. */
const NO_INTEGERS = new IntegerTable<never>(1, 0);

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
 * The storage of `HashMap`, which puts each key where it is found fastest: 32-bit integers in an `IntegerTable`; strings
 * and keys compared by identity in a native `Map`, as the engine caches their hashes; the rest in the inherited table.
 */
export class HashStore<K, V> extends HashTable<K, V> {
  integers: IntegerTable<V> = NO_INTEGERS;
  native: Map<K, V> | undefined = undefined;
  /** Set by a cursor for the next removal, which must not move the integers to another table. */
  keepsIntegers = false;
  /** The parts that `sought` and `marked` refer to. */
  private soughtPart: Part = TABLE;
  private markedPart: Part = TABLE;
  /** Saves a second native lookup on every miss, until `undefined` is stored as a value. */
  private holdsUndefined = false;
  private churnWatch: ChurnWatch | undefined = undefined;
  /** Once strings have churned, new ones go into the inherited table. Those in the native `Map` stay there. */
  private hasChurned = false;

  override size(): number {
    return this.count + this.integers.count + (this.native?.size ?? 0);
  }

  override lookup<D>(key: K, fallback: D): V | D {
    const part = this.partOf(key);
    if (part === TABLE) return super.lookup(key, fallback);
    if (part === NATIVE) return this.lookupNative(key, fallback);
    // Reading `count` lets a reactive proxy, which cannot watch typed arrays, see that a miss may change.
    return this.integers.count === 0 ? fallback : this.integerAt(this.integers.find(key as number), fallback);
  }

  override storedKey<D>(key: K, fallback: D): K | D {
    if (this.partOf(key) === TABLE) return super.storedKey(key, fallback);
    return this.lookup(key, ABSENT) === ABSENT ? fallback : key;
  }

  override cursor(): Cursor<K, V> {
    return new HashCursor(this);
  }

  override seek<D>(key: K, fallback: D): V | D {
    const part = (this.soughtPart = this.partOf(key));
    if (part === INTEGERS) return this.integerAt((this.sought = this.integers.find(key as number)), fallback);
    return part === NATIVE ? this.lookupNative(key, fallback) : super.seek(key, fallback);
  }

  override mark<D>(key: K, fallback: D): V | D {
    const part = (this.markedPart = this.partOf(key));
    if (part === INTEGERS) return this.integerAt((this.marked = this.integers.find(key as number)), fallback);
    return part === NATIVE ? this.lookupNative(key, fallback) : super.mark(key, fallback);
  }

  /** A native key cannot get lost by being changed, which saves a lookup. */
  override markHeld(key: K): boolean {
    return (this.markedPart = this.partOf(key)) === NATIVE || super.markHeld(key);
  }

  override insert(key: K, value: V): void {
    if (this.soughtPart === TABLE) return super.insert(key, value);
    if (this.journal) this.logEntry(key, true);
    if (this.soughtPart === NATIVE) this.writeNative(key, value);
    else this.insertInteger(key as number, value);
    this.restructured();
  }

  override replace(key: K, value: V): void {
    if (this.soughtPart === TABLE) return super.replace(key, value);
    if (this.journal) this.logEntry(key, true);
    if (this.soughtPart === NATIVE) this.writeNative(key, value);
    else this.integers.values[this.sought] = value;
    this.writes++;
  }

  override erase(key: K): void {
    if (this.markedPart === TABLE) {
      super.erase(key);
      const capacity = this.hashes.length;
      if (this.count < capacity >> 3 && capacity > SMALL_CAPACITY) this.resize(capacity >> 2);
      return;
    }
    if (this.journal) this.logEntry(key, false);
    if (this.markedPart === NATIVE) this.eraseNative(key);
    else this.eraseInteger(key as number);
    this.restructured();
  }

  override clear(): void {
    super.clear();
    this.integers = NO_INTEGERS;
    this.native = this.churnWatch = undefined;
    this.hasChurned = false;
  }

  private partOf(key: K): Part {
    if (this.equivalence !== undefined) return TABLE;
    if (typeof key === 'number') return (key | 0) === key && key !== 0 ? INTEGERS : TABLE;
    if (typeof key === 'string') {
      return (this.hasChurned ? this.native?.has(key) : key.length <= LONGEST_NATIVE_STRING) ? NATIVE : TABLE;
    }
    // V8 hashes a bigint by its low 64 bits alone.
    return typeof key === 'bigint' || isValueObject(key) || isDate(key) ? TABLE : NATIVE;
  }

  private integerAt<D>(slot: number, fallback: D): V | D {
    return slot < 0 ? fallback : this.integers.values[slot];
  }

  private insertInteger(key: number, value: V): void {
    let table = this.integers;
    let slot = ~this.sought;
    if (2 * table.count >= table.mask || table.isFlooded) {
      const slots = 2 * table.count >= table.mask ? 2 * grownCapacity(table.count) : table.mask + 1;
      // The first key is the seed, so that a copy made in iteration order does not get its keys sorted by slot.
      table = this.integers = table.mask === 0 ? new IntegerTable(slots, key) : table.rehashed(slots);
      slot = ~table.find(key);
    }
    table.insert(slot, key, value);
  }

  private eraseInteger(key: number): void {
    const table = this.integers;
    // The mark is stale if an insertion has rehashed the table since.
    table.erase(table.keys[this.marked] === key ? this.marked : table.find(key));
    const slots = table.mask + 1;
    if (this.keepsIntegers) this.keepsIntegers = false;
    else if (table.count < slots >> 4 && slots > 2 * SMALL_CAPACITY) this.integers = table.rehashed(slots >> 2);
    else if (table.isFlooded) this.integers = table.rehashed(slots);
  }

  private lookupNative<D>(key: K, fallback: D): V | D {
    const native = this.native;
    if (native === undefined) return fallback;
    const value = native.get(key);
    return value !== undefined || (this.holdsUndefined && native.has(key)) ? (value as V) : fallback;
  }

  private writeNative(key: K, value: V): void {
    if (this.native === undefined) this.native = new Map();
    setNative(this.native, key, value);
    if (value === undefined) this.holdsUndefined = true;
  }

  private eraseNative(key: K): void {
    const native = this.native;
    if (
      native?.delete(key) &&
      typeof key === 'string' &&
      native.size > SMALL_CAPACITY &&
      (this.churnWatch ??= new ChurnWatch()).sees(key)
    ) {
      this.hasChurned = true;
    }
  }

  /** Journals what an integer or native key holds now. Going back to the very table restores its order too. */
  private logEntry(key: K, keepsOrder: boolean): void {
    const table = this.integers;
    const value = this.lookup(key, ABSENT);
    this.log(() => {
      if (typeof key !== 'number') return value === ABSENT ? this.native?.delete(key) : this.native?.set(key, value);
      const slot = (this.integers = table).find(key);
      if (value === ABSENT) return slot >= 0 && table.erase(slot);
      return slot < 0 ? table.insert(~slot, key, value) : (table.values[slot] = value);
    }, keepsOrder);
  }
}

/** Takes the inherited table first, then the integers, then the native `Map`. */
class HashCursor<K, V> extends TableCursor<K, V> {
  declare protected readonly table: HashStore<K, V>;
  private part: Part = TABLE;
  private integersLeft: number;
  private slot: number;
  private entries: Iterator<[K, V]> | undefined = undefined;

  constructor(store: HashStore<K, V>) {
    super(store);
    this.integersLeft = store.integers.count;
    this.slot = store.integers.start(store.mods);
  }

  override next(): void {
    const { count, integers, native } = this.table;
    if (this.position < count) return super.next();
    if (this.integersLeft-- > 0) {
      this.part = INTEGERS;
      const slot = (this.slot = integers.below(this.slot));
      this.key = integers.keys[slot] as K;
      this.value = integers.values[slot];
    } else {
      this.part = NATIVE;
      const pair = (this.entries ??= (native as Map<K, V>).entries()).next().value as [K, V];
      this.key = pair[0];
      this.value = pair[1];
    }
  }

  willRemove(): void {
    this.table.keepsIntegers = this.part === INTEGERS;
  }

  override removed(): void {
    if (this.part === TABLE) super.removed();
  }
}
