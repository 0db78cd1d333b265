import type { ViewIterator } from '../interfaces/iterators';
import type { SetView } from '../interfaces/views';
import type { CursorIterator } from '../iterators/cursor-iterators';
import { IteratorBridge } from '../iterators/native-iterators';
import { ABSENT, type Absent } from '../lang/absent';
import { readElements, requireFunction } from '../lang/arguments';
import { ifIncomparable } from '../lang/equality';
import { UnsupportedOperationException } from '../lang/exceptions';
import { isNativeSet } from '../lang/kinds';
import { requireWritable } from '../lang/read-only';
import { guardCycle, INSPECT, stringOf } from '../lang/strings';
import { IdentitySet } from '../storage/hash-table/element-sets';
import { keysOf } from '../storage/walks';
import type { WriteState } from '../storage/write-state';
import type { ViewedMap, WritableViewedMap } from './viewed-map';

/**
 * The base class of the views that `keySet()`, `values()` and `entrySet()` return. A subclass implements `keyOf`, which
 * takes an element of the view and finds the key of its pair. Methods such as `contains` and `remove` use `keyOf` by
 * default.
 */
export abstract class CollectionView<K, V, T, Query = T> implements SetView<T, Query> {
  constructor(protected readonly map: ViewedMap<K, V>) {}

  /** Returns the map's key for the pair that `element` belongs to, or `ABSENT` if `element` is not in this view. */
  protected abstract keyOf(element: Query): K | Absent;

  /**
   * Returns the library's own iterator over this view. Unlike `iterator()`, it does not call hooks such as
   * `createKeySetIterator`, with which a subclass of the map can wrap the iterator.
   */
  protected abstract plainIterator(): CursorIterator<K, V, T>;

  abstract iterator(): ViewIterator<T>;

  abstract hashCode(): number;

  get $readOnly(): boolean {
    return this.map.$readOnly;
  }

  get $state(): WriteState | undefined {
    return this.map.$state;
  }

  size(): number {
    return this.map.$store.size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(element: Query): boolean {
    return this.keyOf(element) !== ABSENT;
  }

  containsAll(elements: Iterable<Query>): boolean {
    return readElements(elements, 'elements').every((element) => this.contains(element));
  }

  remove(element: Query): boolean {
    const map = this.writableMap();
    const key = this.keyOf(element);
    return key !== ABSENT && map.$remove(key) !== ABSENT;
  }

  removeAll(elements: Iterable<Query>): boolean {
    return this.writableMap().$removeKeys(keysOf(this.keysFor(elements).table));
  }

  retainAll(elements: Iterable<Query>): boolean {
    const map = this.writableMap();
    const kept = this.keysFor(elements, true);
    return map.$removeKeys(keysOf(map.$store).filter((key) => !kept.has(key)));
  }

  removeIf(predicate: (element: T) => boolean): boolean {
    const map = this.writableMap();
    requireFunction(predicate, 'predicate');
    const doomed: K[] = [];
    map.$withLock(() => {
      const iterator = this.plainIterator();
      while (iterator.hasNext()) if (predicate(iterator.next())) doomed.push(iterator.cursor.key);
    });
    return map.$removeKeys(doomed);
  }

  clear(): void {
    this.writableMap().clear();
  }

  add(): never {
    throw new UnsupportedOperationException('a view cannot add: use put() on the map');
  }

  addAll(): never {
    return this.add();
  }

  forEach(action: (element: T) => void): void {
    requireFunction(action, 'action');
    for (const element of this) action(element);
  }

  toArray(): T[] {
    return [...this];
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    const size = this.size();
    const otherSize = isNativeSet(other)
      ? other.size
      : other instanceof CollectionView && other.isSet() && other.size();
    // Equal sizes and `containsAll` are not enough here. In a map that ignores case, the keys {'a', 'b'} would then
    // equal the set {'a', 'A'}. So this counts the distinct pairs that the other set's elements match.
    return this.isSet() && otherSize === size && this.keysFor(other as [], true).size() === size;
  }

  toString(): string {
    return guardCycle(this, '(this Collection)', () => `[${this.toArray().map(stringOf).join(', ')}]`);
  }

  toJSON(): T[] {
    return this.toArray();
  }

  [Symbol.iterator](): Iterator<T> {
    return new IteratorBridge(this.iterator());
  }

  [INSPECT](): unknown {
    return this.toArray();
  }

  /**
   * Returns the store in which this view looks its elements up. By default that is the store of keys. `ValueSet`
   * overrides this method to return the store of values.
   */
  protected side(): object | undefined {
    return this.map.$store;
  }

  protected isSet(): boolean {
    return true;
  }

  /**
   * Finds the pair of each of `elements`, and returns the keys of those pairs. A sorted map throws for an element that
   * it cannot order, such as `null`. If `ignoresIncomparable` is true, such an element is skipped instead.
   */
  protected keysFor(elements: Iterable<Query>, ignoresIncomparable = false): IdentitySet<K> {
    const keys = new IdentitySet<K>();
    for (const element of readElements(elements, 'elements')) {
      try {
        const key = this.keyOf(element);
        if (key !== ABSENT) keys.add(key);
      } catch (error) {
        if (!ignoresIncomparable) throw error;
        ifIncomparable(error, undefined, this.side());
      }
    }
    return keys;
  }

  private writableMap(): WritableViewedMap<K, V> {
    requireWritable(this.map);
    return this.map as WritableViewedMap<K, V>;
  }
}
