import type { BidiMap, InsertResult } from '../interfaces/bidi-maps';
import type { WritableSource } from '../interfaces/seam';
import type { MapSource } from '../interfaces/sources';
import { forEachPair, readPairs } from '../interop/sources';
import { ABSENT } from '../lang/absent';
import { DuplicateKeyException } from '../lang/exceptions';
import { requireWritable } from '../lang/read-only';
import { WritableMap } from './writable-map';

/** The ways to write that look before they `put`, shared by the template and the decorators. */
export abstract class BaseBidiMap<K, V> extends WritableMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  declare readonly $reverse: WritableSource<V, K>;

  abstract getKey(value: V): K | undefined;
  abstract removeValue(value: V): K | undefined;
  abstract inverseBidiMap(): BidiMap<V, K>;
  abstract filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V>;
  abstract clone(): BidiMap<K, V>;

  insert(key: K, value: V): InsertResult<K, V> {
    requireWritable(this);
    const ofKey = this.$pairOf(key);
    const holder = this.$keyOf(value);
    const ofValue = holder === ABSENT ? undefined : this.$pairOf(holder);
    this.put(key, value);
    if (!ofKey) return ofValue ? { kind: 'value', displaced: [ofValue] } : { kind: 'neither', displaced: [] };
    if (!ofValue) return { kind: 'key', displaced: [ofKey] };
    if (Object.is(ofKey[1], ofValue[1])) return { kind: 'pair', displaced: [ofKey] };
    return { kind: 'both', displaced: [ofKey, ofValue] };
  }

  putUnique(key: K, value: V): V | undefined {
    requireWritable(this);
    this.$requireValueFree(key, value);
    return this.put(key, value);
  }

  add(key: K, value: V): void {
    requireWritable(this);
    this.$add(key, value);
  }

  tryAdd(key: K, value: V): boolean {
    requireWritable(this);
    if (this.containsKey(key) || this.containsValue(value)) return false;
    this.put(key, value);
    return true;
  }

  addAll(source: MapSource<K, V>): void {
    requireWritable(this);
    const pairs = readPairs(source);
    this.$atomically(() => forEachPair<K, V>(pairs, (key, value, position) => this.$add(key, value, position)));
  }

  retain(predicate: (key: K, value: V) => boolean): boolean {
    this.$requireCallback(predicate, 'predicate');
    return this.entrySet().removeIf((pair) => !predicate(pair.getKey(), pair.getValue()));
  }

  /** @internal */
  private $add(key: K, value: V, position?: number): void {
    const existing = this.$pairOf(key);
    if (existing) throw new DuplicateKeyException(key, value, existing, position);
    this.$requireValueFree(key, value, position);
    this.put(key, value);
  }

  /** The stored pair of `key`. @internal */
  private $pairOf(key: K): [K, V] | undefined {
    const value = this.$store.lookup(key, ABSENT);
    return value === ABSENT ? undefined : [this.$store.storedKey(key, key), value];
  }
}
