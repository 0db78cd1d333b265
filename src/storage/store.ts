import type { Equivalence } from '../interfaces/elements';
import type { Cursor, Source } from '../interfaces/seam';
import { ABSENT, type Absent } from '../lang/absent';
import { WriteState } from './write-state';

/**
 * One writable direction. A write has two phases. `find` and `seek` run the user's comparator or hash, change nothing
 * and return a place. The other methods take such places and run no user code, so they cannot fail halfway.
 *
 * @typeParam Place - where a key is or would go, valid until the next write
 */
export abstract class Store<K, V, Place = unknown> implements Source<K, V> {
  writes = 0;
  changes = 0;
  shape = 0;
  state = new WriteState();
  /** Tells the two directions that share a `state` apart, also behind a proxy. */
  isFlipped = false;

  constructor(readonly equivalence: Equivalence<K> | undefined) {}

  abstract size(): number;
  abstract lookup<D>(key: K, fallback: D): V | D;
  abstract storedKey<D>(key: K, fallback: D): K | D;
  abstract cursor(): Cursor<K, V>;
  abstract walk(): Iterator<[K, V]>;
  /** An empty, independent storage that tells keys apart as this one does. */
  abstract scratch<T>(): Store<K, T>;

  abstract find(key: K): Place;
  /** `find` for a key that is about to be stored. It throws if that would fail. */
  abstract seek(key: K): Place;
  abstract valueAt(place: Place): V | Absent;

  /** Makes the key that was sought hold `value`, and erases the pair at `stale`, if there is one. */
  abstract write(place: Place, key: K, value: V, stale?: Place): void;
  /** Puts `key` in place of `storedKey`, an object that equals it. The pair keeps its position. */
  abstract replaceKey(place: Place, key: K, storedKey: K): void;
  abstract erase(place: Place): void;
  /** Keeps no journal. */
  abstract clear(): void;

  /** Makes this empty storage a copy of `source`, which is of the same kind, without looking at an element. */
  copyFrom?(source: Source<K, V>): void;
  /** Notes that the pair at `place` was put again from the other direction, or used. It may go last for that. */
  renew?(place: Place): void;
  /** Runs `action` with no pair counting as used. A storage has this if, and only if, its order is that of use. */
  withoutUse?<T>(action: () => T): T;
  /** Gives back memory that removals have freed, unless a journal relies on the positions. */
  tidy?(): void;

  has(key: K): boolean {
    return this.lookup(key, ABSENT) !== ABSENT;
  }

  /** `find` for a key that the other direction holds as the value at `_other`. */
  findHeld(key: K, _other: unknown): Place {
    return this.find(key);
  }

  /** Gives the pair at `place` the value object that the other direction has just taken through `replaceKey`. */
  replaceValue(place: Place, key: K, value: V): void {
    this.write(place, key, value);
  }

  /** Stores a pair in both directions. A storage that keeps each pair once for both does this, and `unbind`, its way. */
  bind(
    reverse: Store<V, K>,
    key: K,
    value: V,
    atKey: Place,
    atValue: unknown,
    atOldKey: Place | undefined,
    atOldValue: unknown,
  ): void {
    this.write(atKey, key, value, atOldKey);
    reverse.write(atValue, value, key, atOldValue);
  }

  unbind(reverse: Store<V, K>, atKey: Place, atValue: unknown): void {
    this.erase(atKey);
    reverse.erase(atValue);
  }

  /** Ends a rollback to the time of `shape`. */
  rewind(shape: number): void {
    this.shape = shape;
    this.writes++;
  }

  protected restructured(): void {
    this.shape = ++this.changes;
  }

  /** Callers keep this call in a method of its own: a closure costs its method an allocation even with no journal. */
  protected log(undo: () => void): void {
    this.state.journal?.push(undo);
  }
}
