import type { MapIterator, OrderedMapIterator } from '../interfaces/iterators';
import type { ReadableStore } from '../interfaces/readable-store';
import type { IteratedMap } from '../iterators/iterated-map';
import { IteratorBridge } from '../iterators/native-iterators';
import { requireWritable } from '../lang/read-only';
import { INSPECT, stringOf } from '../lang/strings';

/**
 * The iterator that a decorator's `mapIterator()` returns. It reads from the decorated map's own iterator, but sends
 * `setValue` and `remove` through the decorator, so that the decorator can check or refuse those writes. If a user
 * wrote the inner iterator, `remove` goes to that iterator instead, unless the decorator is read-only.
 */
export class DecoratedIterator<K, V> implements OrderedMapIterator<K, V> {
  private inner: MapIterator<K, V> & { $failFast?(): void; $removeThrough?(map: IteratedMap<K, V>): void };
  /**
   * The decorator's store at the time when `inner` was created. If the decorator has another store later, it has
   * switched to another map, and `inner` is still iterating over the old map.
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
   * Removes the current pair by way of `map`, the outermost decorator, so that every decorator in a stack sees the
   * removal. An iterator that a user wrote has no `$removeThrough`, so its own `remove` is called instead.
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
