import type { MapEntry, Pair } from '../interfaces/elements';
import { areEqual } from './equality';
import { hashCodeOf } from './hash-code';
import { hasMethods } from './kinds';
import { readOnlyRefusal } from './read-only';
import { INSPECT, stringOf } from './strings';

/** `item` as a pair, if it is a two-element array or an entry. */
export function asPair<K, V>(item: unknown): Pair<K, V> | undefined {
  if (Array.isArray(item)) return item.length === 2 ? (item as [K, V]) : undefined;
  if (!hasMethods(item, 'getKey', 'getValue')) return undefined;
  return [(item as MapEntry<K, V>).getKey(), (item as MapEntry<K, V>).getValue()];
}

/**
 * A detached, read-only entry, and the base of live ones. With `0`, `1`, `length` and the array methods it is a
 * read-only tuple in all but `Array.isArray`, and far cheaper to create than a subclass of `Array`.
 */
export class Entry<K, V> {
  static {
    Object.setPrototypeOf(this.prototype, Array.prototype);
  }

  constructor(
    protected readonly key: K,
    protected value: V,
  ) {}

  get $readOnly(): boolean {
    return true;
  }

  get 0(): K {
    return this.key;
  }

  get 1(): V {
    return this.getValue();
  }

  get length(): number {
    return 2;
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(_value: V): V {
    throw readOnlyRefusal();
  }

  equals(other: unknown): boolean {
    const pair = Array.isArray(other) ? undefined : asPair<K, V>(other);
    return pair !== undefined && areEqual(this.key, pair[0]) && areEqual(this.getValue(), pair[1]);
  }

  hashCode(): number {
    return hashCodeOf(this.key) ^ hashCodeOf(this.getValue());
  }

  toString(): string {
    return `${stringOf(this.key)}=${stringOf(this.getValue())}`;
  }

  toJSON(): [K, V] {
    return [this.key, this.getValue()];
  }

  [Symbol.iterator](): Iterator<K | V> {
    return this.toJSON()[Symbol.iterator]();
  }

  [INSPECT](): unknown {
    return this.toJSON();
  }
}

/**
 * A detached, read-only entry: Java's `Map.entry`, but `null` is allowed.
 *
 * @example
 * ```ts
 * new DualHashBidiMap({ a: 1 }).entrySet().contains(entry('a', 1)); // => true
 * ```
 */
export function entry<K, V>(key: K, value: V): MapEntry<K, V> {
  return new Entry(key, value) as unknown as MapEntry<K, V>;
}
