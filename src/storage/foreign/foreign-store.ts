import type { Pair } from '../../interfaces/elements';
import type { Cursor, Source } from '../../interfaces/seam';
import type { BackingMap } from '../../interfaces/sources';
import { ABSENT } from '../../lang/absent';
import { isNativeMap } from '../../lang/kinds';
import { EMPTY } from '../arrays';
import { setNative } from '../hash-table/hash-store';
import { Store } from '../store';

/** Adapts a native `Map`, or a map of the user's own, to the seam. It finds a place by looking the key up again. */
export class ForeignStore<K, V> extends Store<K, V> {
  /** The other direction, which is the only one that can tell which key object this one holds. */
  reverse: Source<V, K> | undefined = undefined;
  /** The stored key that `mark` found, taken while the other direction could still tell. */
  private marked: K = EMPTY;

  constructor(readonly map: BackingMap<K, V>) {
    super(undefined);
  }

  override get fallible(): boolean {
    return true;
  }

  size(): number {
    const map = this.map;
    return 'put' in map ? map.size() : map.size;
  }

  lookup<D>(key: K, fallback: D): V | D {
    const map = this.map;
    return ('put' in map ? map.containsKey(key) : map.has(key)) ? (map.get(key) as V) : fallback;
  }

  storedKey<D>(key: K, fallback: D): K | D {
    const value = this.lookup(key, ABSENT);
    if (value === ABSENT) return fallback;
    return this.reverse ? this.reverse.lookup(value, key) : key;
  }

  cursor(): Cursor<K, V> {
    return new ForeignCursor(this.map);
  }

  seek<D>(key: K, fallback: D): V | D {
    return this.lookup(key, fallback);
  }

  mark<D>(key: K, fallback: D): V | D {
    this.marked = this.storedKey(key, EMPTY);
    return this.lookup(key, fallback);
  }

  insert(key: K, value: V): void {
    this.write(key, value);
    this.restructured();
    this.log(() => this.delete(key));
  }

  replace(key: K, value: V): void {
    const oldValue = this.map.get(key) as V;
    this.write(key, value);
    this.writes++;
    this.log(() => this.write(key, oldValue));
  }

  erase(key: K): void {
    const [stored, value] = [this.marked, this.map.get(key) as V];
    this.delete(key);
    this.marked = EMPTY;
    this.restructured();
    this.log(() => this.write(stored, value), false);
  }

  clear(): void {
    if (this.size() > 0) this.restructured();
    this.map.clear();
    this.marked = EMPTY;
  }

  /** Identity is the finest equality that a map can have, so what collides here collides in any. */
  scratch(): ForeignStore<K, V> {
    return new ForeignStore(new Map<K, V>());
  }

  private delete(key: K): void {
    const map = this.map;
    if ('put' in map) map.remove(key);
    else map.delete(key);
  }

  private write(key: K, value: V): void {
    const map = this.map;
    if ('put' in map) map.put(key, value);
    // A native Map turns the key -0 into 0, and the two directions must agree.
    else setNative(map, key, value === 0 ? (0 as V) : value);
  }
}

class ForeignCursor<K, V> implements Cursor<K, V> {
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
