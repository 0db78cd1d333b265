import type { MapIterator, OrderedMapIterator } from '../interfaces/iterators';
import type { IteratorHost } from '../iterators/host';
import { IteratorBridge } from '../iterators/native-iterators';
import { requireWritable } from '../lang/read-only';
import { stringOf } from '../lang/strings';

/** The decorated map's own iterator, except that writes answer to the decorator. */
export class DecoratedIterator<K, V> implements OrderedMapIterator<K, V> {
  constructor(
    private readonly decorator: IteratorHost<K, V>,
    private readonly inner: MapIterator<K, V> & { $failFast?(): void },
  ) {}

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
    return this.inner.getValue();
  }

  setValue(value: V): V {
    requireWritable(this);
    const key = this.getKey();
    this.$failFast();
    return this.decorator.$setValue(key, value);
  }

  remove(): void {
    requireWritable(this);
    this.inner.remove();
  }

  reset(): void {
    this.inner.reset();
  }

  toString(): string {
    return stringOf(this.inner);
  }

  [Symbol.iterator](): Iterator<K> {
    return new IteratorBridge(this);
  }

  $failFast(): void {
    this.inner.$failFast?.();
  }
}
