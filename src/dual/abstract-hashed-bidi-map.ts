import type { Absent } from '../lang/absent';
import type { HashIndex } from '../storage/hash-table/hash-index';
import { allowsShortWrite, removeHashedPair, tryPutNewPair } from '../writes/short-writes';
import { AbstractDualBidiMap } from './abstract-dual-bidi-map';

/**
 * The base class of `DualHashBidiMap`, `DualLinkedHashBidiMap` and `HashBidiMap`. It changes only their speed.
 *
 * @privateRemarks
 * The JavaScript engine optimizes each call for the classes that it has seen there. The inherited methods see every map
 * class that a program uses, while these see only maps on hash tables. That is why `get` and `getKey` repeat the
 * inherited code, which halves the time of a lookup in such a program.
 */
export abstract class AbstractHashedBidiMap<K, V> extends AbstractDualBidiMap<K, V> {
  override get(key: K): V | undefined {
    return this.$store.lookup(key, undefined);
  }

  override getKey(value: V): K | undefined {
    return this.$reverse.lookup(value, undefined);
  }

  /** @internal */
  protected override $putPair(key: K, value: V): V | undefined {
    const normal = this.$store as HashIndex<K, V>;
    const isAdded =
      allowsShortWrite(normal.state) && tryPutNewPair(normal, this.$reverse as HashIndex<V, K>, key, value);
    return isAdded ? undefined : super.$putPair(key, value);
  }

  /** @internal */
  override $remove(key: K): V | Absent {
    const normal = this.$store as HashIndex<K, V>;
    if (!allowsShortWrite(normal.state)) return super.$remove(key);
    return removeHashedPair(normal, this.$reverse as HashIndex<V, K>, key);
  }
}
