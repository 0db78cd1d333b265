/**
 * A hash storage in insertion order. Each pair has a slot; slots in use form a ring through `HEAD`, and free slots a
 * stack through `next`. Links are numbers, not objects, so that deep equality and cloning tools do not recurse along
 * the whole list.
 */
import type { Equivalence } from '../../interfaces/elements';
import type { Cursor, Journal } from '../../interfaces/seam';
import { EMPTY } from '../arrays';
import { Store } from '../store';
import { HashStore } from './hash-store';

/** The slot that holds no pair: its `next` is the first one, and its `previous` the last. It also means "none". */
const HEAD = 0;

export class LinkedStore<K, V> extends Store<K, V> {
  /** Slot → key, value and neighbours. */
  keys: K[] = [EMPTY];
  values: V[] = [EMPTY];
  next = [HEAD];
  private previous = [HEAD];
  private free = HEAD;
  /** Key → slot. */
  private readonly slots: HashStore<K, number>;
  private sought = HEAD;
  private marked = HEAD;

  constructor(equivalence: Equivalence<K> | undefined) {
    super(equivalence);
    this.slots = new HashStore(equivalence);
  }

  size(): number {
    return this.slots.size();
  }

  lookup<D>(key: K, fallback: D): V | D {
    return this.valueIn(this.slots.lookup(key, HEAD), fallback);
  }

  storedKey<D>(key: K, fallback: D): K | D {
    return this.slots.storedKey(key, fallback);
  }

  cursor(): Cursor<K, V> {
    return new LinkedCursor(this);
  }

  seek<D>(key: K, fallback: D): V | D {
    return this.valueIn((this.sought = this.slots.seek(key, HEAD)), fallback);
  }

  mark<D>(key: K, fallback: D): V | D {
    return this.valueIn((this.marked = this.slots.mark(key, HEAD)), fallback);
  }

  insert(key: K, value: V): void {
    const slot = this.free === HEAD ? this.keys.length : this.free;
    this.slots.insert(key, slot);
    this.occupy(slot, key, value, HEAD);
    if (this.journal) this.logInsert(slot);
  }

  replace(_key: K, value: V): void {
    if (this.journal) this.logValue(this.sought);
    this.values[this.sought] = value;
    this.writes++;
  }

  erase(key: K): void {
    if (this.journal) this.logErase(this.marked);
    this.slots.erase(key);
    this.vacate(this.marked);
    if (this.next[HEAD] === HEAD && !this.journal) this.clear();
  }

  /** Commons moves the value of a pair that is put again to the end of the inverse. */
  override renew(): void {
    const slot = this.sought;
    const [key, value] = [this.keys[slot], this.values[slot]];
    this.logErase(slot);
    this.vacate(slot);
    this.occupy(slot, key, value, HEAD);
    this.logInsert(slot);
  }

  clear(): void {
    if (this.size() > 0) this.restructured();
    this.slots.clear();
    this.keys = [EMPTY];
    this.values = [EMPTY];
    this.next = [HEAD];
    this.previous = [HEAD];
    this.free = HEAD;
  }

  scratch(): HashStore<K, V> {
    return new HashStore(this.equivalence);
  }

  override record(journal: Journal | undefined): void {
    super.record(journal);
    this.slots.record(journal);
  }

  private valueIn<D>(slot: number, fallback: D): V | D {
    return slot === HEAD ? fallback : this.values[slot];
  }

  /** Fills `slot`, which is new or on top of the free stack, and links it in before `after`. */
  private occupy(slot: number, key: K, value: V, after: number): void {
    const { next, previous } = this;
    if (slot === this.free) this.free = next[slot];
    this.keys[slot] = key;
    this.values[slot] = value;
    const before = previous[after];
    next[slot] = after;
    previous[slot] = before;
    next[before] = previous[after] = slot;
    this.restructured();
  }

  private vacate(slot: number): void {
    const { next, previous } = this;
    next[previous[slot]] = next[slot];
    previous[next[slot]] = previous[slot];
    this.keys[slot] = this.values[slot] = EMPTY;
    next[slot] = this.free;
    this.free = slot;
    this.restructured();
  }

  private logInsert(slot: number): void {
    this.log(() => this.vacate(slot));
  }

  private logValue(slot: number): void {
    const value = this.values[slot];
    this.log(() => (this.values[slot] = value));
  }

  private logErase(slot: number): void {
    const [key, value, after] = [this.keys[slot], this.values[slot], this.next[slot]];
    this.log(() => this.occupy(slot, key, value, after));
  }
}

class LinkedCursor<K, V> implements Cursor<K, V> {
  key: K = EMPTY;
  value: V = EMPTY;
  private upcoming: number;

  constructor(private readonly store: LinkedStore<K, V>) {
    this.upcoming = store.next[HEAD];
  }

  next(): void {
    const { store, upcoming } = this;
    this.key = store.keys[upcoming];
    this.value = store.values[upcoming];
    this.upcoming = store.next[upcoming];
  }
}
