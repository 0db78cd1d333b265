import type { BidiMap, InsertResult } from '../interfaces/bidi-maps';
import type { MapSource } from '../interfaces/sources';
import { type FlatPairs, readPairs } from '../interop/sources';
import { requireWritable } from '../lang/read-only';
import type { Store } from '../storage/store';
import { isSamePair } from '../writes/collisions';
import { WritableMap } from './writable-map';

/**
 * The base class of `AbstractDualBidiMap` and of the decorators. It implements the writes that check whether the key or
 * the value is already taken, such as `insert`, `putUnique` and `add`.
 */
export abstract class BaseBidiMap<K, V> extends WritableMap<K, V> implements BidiMap<K, V> {
  /** @internal */
  abstract override readonly $reverse: Store<V, K>;

  abstract getKey(value: V): K | undefined;
  abstract removeValue(value: V): K | undefined;
  abstract inverseBidiMap(): BidiMap<V, K>;
  abstract filter(predicate: (key: K, value: V) => boolean): BidiMap<K, V>;
  abstract clone(): BidiMap<K, V>;

  insert(key: K, value: V): InsertResult<K, V> {
    const { collision } = this.$checkedPut(key, value, 'nothing');
    const { ofKey, ofValue } = collision;
    if (!ofKey) return ofValue ? { kind: 'value', displaced: [ofValue] } : { kind: 'neither', displaced: [] };
    if (!ofValue || isSamePair(collision)) return { kind: ofValue ? 'pair' : 'key', displaced: [ofKey] };
    return { kind: 'both', displaced: [ofKey, ofValue] };
  }

  putUnique(key: K, value: V): V | undefined {
    return this.$checkedPut(key, value, 'eviction').orThrow();
  }

  add(key: K, value: V): void {
    this.$checkedPut(key, value, 'anything').orThrow();
  }

  tryAdd(key: K, value: V): boolean {
    return this.$checkedPut(key, value, 'anything').outcome === 'stored';
  }

  addAll(source: MapSource<K, V>): void {
    requireWritable(this);
    this.$addEach(readPairs(source), 'Use putAll() to replace that pair.');
  }

  retain(predicate: (key: K, value: V) => boolean): boolean {
    this.$requireCallback(predicate, 'predicate');
    return this.$removeKeys(this.$select((key, value) => !predicate(key, value)).map(([key]) => key));
  }

  /** Does the work of `addAll` once its source has been read. `advice` ends the error for a duplicate. @internal */
  $addEach(pairs: FlatPairs<K, V>, advice: string): void {
    this.$putEach(pairs, (key, value, position) => this.$checkedPut(key, value, 'anything').orThrow(position, advice));
  }

  /**
   * Returns the pairs for which `predicate` is true. The map is locked meanwhile, so `predicate` cannot write to it.
   *
   * @internal
   */
  protected $select(predicate: (key: K, value: V) => boolean): [K, V][] {
    const pairs: [K, V][] = [];
    this.$withLock(() =>
      this.$some((key, value) => {
        if (predicate(key, value)) pairs.push([key, value]);
      }),
    );
    return pairs;
  }
}
