import type { MapEntry, Pair } from '../interfaces/elements';
import { areEqual } from './equality';
import { hashCodeOf } from './hash-code';
import { hasMethods } from './kinds';
import { readOnlyRefusal } from './read-only';
import { INSPECT, stringOf } from './strings';

/** Returns `item` as a `[key, value]` pair if it is a two-element array or an entry, and `undefined` otherwise. */
export function asPair<K, V>(item: unknown): Pair<K, V> | undefined {
  if (Array.isArray(item)) return item.length === 2 ? (item as [K, V]) : undefined;
  if (!hasMethods(item, 'getKey', 'getValue')) return undefined;
  return [(item as MapEntry<K, V>).getKey(), (item as MapEntry<K, V>).getValue()];
}

/**
 * A read-only entry that belongs to no map. It is also the base class of `LiveEntry`, which `entrySet()` yields.
 *
 * An entry can be used as a `[key, value]` tuple, because it has `0`, `1` and `length` and inherits the array methods.
 * It is not a real array, because an instance of a subclass of `Array` is far slower to create.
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
 * Creates a read-only entry that belongs to no map. It is like Java's `Map.entry`, but it allows `null`.
 *
 * @example
 * ```ts
 * new DualHashBidiMap({ a: 1 }).entrySet().contains(entry('a', 1)); // => true
 * ```
 */
export function entry<K, V>(key: K, value: V): MapEntry<K, V> {
  return new Entry(key, value) as unknown as MapEntry<K, V>;
}
