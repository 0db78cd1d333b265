import type { MapIterator, OrderedMapIterator } from '../interfaces/iterators';
import type { ReadableStore } from '../interfaces/readable-store';
import type { IteratedMap } from '../iterators/iterated-map';
import { IteratorBridge } from '../iterators/native-iterators';
import { requireWritable } from '../lang/read-only';
import { INSPECT, stringOf } from '../lang/strings';

/**
 * The iterator that a decorator's `mapIterator()` returns. It reads from `inner`, the decorated map's own iterator.
 * Writes go through the decorator, so a read-only decorator refuses them, and an overridden `put` sees `setValue`.
 *
 * There is one exception. If `inner` is a user's own iterator, `remove` checks that the decorator is writable and then
 * calls `inner.remove()`.
 */
export class DecoratedIterator<K, V> implements OrderedMapIterator<K, V> {
  private inner: MapIterator<K, V> & { $failFast?(): void; $removeThrough?(map: IteratedMap<K, V>): void };
  /**
   * The store that the decorator had when the iterator `inner` was created. A decorator can switch to another map, and
   * comparing its current store with this field detects that. After a switch, `inner` is still iterating over the old
   * map.
   */
  private store: ReadableStore<K, V>;

  constructor(
    private readonly decorator: IteratedMap<K, V>,
    private readonly create: () => MapIterator<K, V>,
  ) {
    this.inner = create();
    this.store = decorator.$store;
  }

  get $readOnly(): boolean {
    return this.decorator.$readOnly;
  }

  hasNext(): boolean {
    return this.inner.hasNext();
  }

  next(): K {
    return this.inner.next();
  }

  hasPrevious(): boolean {
    return (this.inner as OrderedMapIterator<K, V>).hasPrevious();
  }

  previous(): K {
    return (this.inner as OrderedMapIterator<K, V>).previous();
  }

  getKey(): K {
    return this.inner.getKey();
  }

  getValue(): V {
    const value = this.inner.getValue();
    return this.decorator.$store === this.store ? value : this.decorator.$store.lookup(this.getKey(), value);
  }

  setValue(value: V): V {
    requireWritable(this);
    const key = this.getKey();
    this.$failFast();
    return this.decorator.$setValue(key, value);
  }

  remove(): void {
    this.$removeThrough(this.decorator);
  }

  reset(): void {
    if (this.decorator.$store === this.store) return this.inner.reset();
    this.inner = this.create();
    this.store = this.decorator.$store;
  }

  toString(): string {
    return stringOf(this.inner);
  }

  [Symbol.iterator](): Iterator<K> {
    return new IteratorBridge(this);
  }

  [INSPECT](): string {
    return this.toString();
  }

  /**
   * Removes the current pair from `map`. When decorators wrap each other, `map` is the outermost decorator, so the
   * removal passes through all of them.
   *
   * If `inner` is a user's own iterator, it has no `$removeThrough`. Its `remove` is then called, and `map` is not
   * used.
   */
  $removeThrough(map: IteratedMap<K, V>): void {
    requireWritable(this);
    if (this.inner.$removeThrough) this.inner.$removeThrough(map);
    else this.inner.remove();
  }

  $failFast(): void {
    this.inner.$failFast?.();
  }
}
