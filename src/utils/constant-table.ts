/**
 * The map that `bidiMapOf` and `fromEnum` return. It keeps its pairs in two native `Map`s, for two reasons:
 *
 * - A program looks its constants up with the same strings again and again, and a native `Map` hashes a string only once.
 * - Applications often deep-freeze their constants, and `Object.freeze` throws on the typed arrays of a hash table.
 */
import type { AbstractBidiMapDecorator } from '../decorators/abstract-bidi-map-decorator';
import { UnmodifiableBidiMap } from '../decorators/unmodifiable-bidi-map';
import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { BidiMap } from '../interfaces/bidi-maps';
import { areEqual, isComparedByIdentity } from '../lang/equality';
import { hashCodeOf } from '../lang/hash-code';
import { isObject } from '../lang/kinds';

function isComparedByValue(element: unknown): boolean {
  return isObject(element) && !isComparedByIdentity(element);
}

/** A native `Map` whose `get` and `has` also find a date or a value object that only equals one of its keys. */
class MapOfValueObjects<K, V> extends Map<K, V> {
  private readonly pairsByHash = new Map<number, [K, V][]>();

  constructor(pairs: Iterable<[K, V]> = []) {
    super(pairs);
    for (const pair of this) {
      const hash = hashCodeOf(pair[0]);
      this.pairsByHash.set(hash, [...(this.pairsByHash.get(hash) ?? []), pair]);
    }
  }

  override get(key: K): V | undefined {
    return isComparedByValue(key) ? this.pairOf(key)?.[1] : super.get(key);
  }

  override has(key: K): boolean {
    return isComparedByValue(key) ? this.pairOf(key) !== undefined : super.has(key);
  }

  private pairOf(key: K): [K, V] | undefined {
    return this.pairsByHash.get(hashCodeOf(key))?.find(([stored]) => areEqual(key, stored));
  }
}

function nativeMapOf<K, V>(map: BidiMap<K, V>): Map<K, V> {
  return map.some(isComparedByValue) ? new MapOfValueObjects(map) : map.toMap();
}

/** `UnmodifiableBidiMap`, under a type that shows its constructor, which is private to users. */
const Unmodifiable = UnmodifiableBidiMap as unknown as typeof AbstractBidiMapDecorator;

/** Answers lookups straight from the two `Map`s, and leaves all else to a bidi map that is backed by the same two. */
class ConstantTable<K, V> extends Unmodifiable<K, V> {
  static {
    // To users a table is simply an `UnmodifiableBidiMap`, and it prints under that name.
    this.prototype.constructor = UnmodifiableBidiMap;
  }

  constructor(
    map: BidiMap<K, V>,
    private readonly $byKey: Map<K, V>,
    private readonly $byValue: Map<V, K>,
  ) {
    super(map);
  }

  override get(key: K): V | undefined {
    return this.$byKey.get(key);
  }

  override getKey(value: V): K | undefined {
    return this.$byValue.get(value);
  }

  override containsKey(key: K): boolean {
    return this.$byKey.has(key);
  }

  override containsValue(value: V): boolean {
    return this.$byValue.has(value);
  }

  override [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.$byKey.entries();
  }

  override clone(): BidiMap<K, V> {
    return new DualLinkedHashBidiMap(this);
  }

  override filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V> {
    return this.clone().filter(predicate);
  }

  protected override $decorateInverse(inverse: BidiMap<V, K>): AbstractBidiMapDecorator<V, K> {
    return new ConstantTable(inverse, this.$byValue, this.$byKey);
  }
}

/** Returns an unmodifiable copy of `map`. */
export function constantTableOf<K, V>(map: BidiMap<K, V>): BidiMap<K, V> {
  const byKey = nativeMapOf(map);
  const byValue = nativeMapOf(map.inverseBidiMap());
  return new ConstantTable(new DualLinkedHashBidiMap(byKey, byValue, undefined), byKey, byValue);
}
