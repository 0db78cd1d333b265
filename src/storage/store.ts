import type { Equivalence } from '../interfaces/elements';
import type { Cursor, ReadableStore } from '../interfaces/readable-store';
import { ABSENT, type Absent } from '../lang/absent';
import { isObject } from '../lang/kinds';
import { WriteState } from './write-state';

/** Holds an element for a moment, in `unwrap`. */
const box: unknown[] = [undefined];

/**
 * One writable direction. A write has two phases. `find` and `findForWrite` run the user's comparator or hash, change nothing
 * and return a place. The other methods take such places and run no user code, so they cannot fail halfway.
 *
 * @typeParam Place - where a key is or would go, valid until the next write
 */
export abstract class Store<K, V, Location = unknown> implements ReadableStore<K, V> {
  writeCount = 0;
  structuralChanges = 0;
  structureVersion = 0;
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
  abstract emptyLike<T>(): Store<K, T>;

  abstract find(key: K): Location;
  /** `find` for a key that is about to be stored. It throws if that would fail. */
  abstract findForWrite(key: K): Location;
  abstract valueAt(location: Location): V | Absent;

  /** Makes the key that was sought hold `value`, and erases the pair at `stale`, if there is one. */
  abstract write(location: Location, key: K, value: V, stale?: Location): void;
  /** Puts `key` in place of `storedKey`, an object that equals it. The pair keeps its position. */
  abstract replaceKey(location: Location, key: K, storedKey: K): void;
  abstract erase(location: Location): void;
  /** Keeps no journal. */
  abstract clear(): void;

  /** Makes this empty storage a copy of `original`, which is of the same kind, without looking at an element. */
  copyFrom?(original: ReadableStore<K, V>): void;
  /** Notes that the pair at `location` was put again from the other direction, or used. It may go last for that. */
  moveToEnd?(location: Location): void;
  /** Runs `action` with no pair counting as used. A storage has this if, and only if, its order is that of use. */
  withoutUse?<T>(action: () => T): T;
  /** Gives back memory that removals have freed, unless a journal relies on the positions. */
  reclaimMemory?(): void;

  has(key: K): boolean {
    return this.lookup(key, ABSENT) !== ABSENT;
  }

  /** `find` for a key that the other direction holds as the value at `_other`. */
  findOtherHalf(key: K, _other: unknown): Location {
    return this.find(key);
  }

  /** Gives the pair at `location` the value object that the other direction has just taken through `replaceKey`. */
  replaceValue(location: Location, key: K, value: V): void {
    this.write(location, key, value);
  }

  /** Stores a pair in both directions. A storage that keeps each pair once for both does this, and `unbind`, its way. */
  writePair(
    reverse: Store<V, K>,
    key: K,
    value: V,
    atKey: Location,
    atValue: unknown,
    atOldKey: Location | undefined,
    atOldValue: unknown,
  ): void {
    this.write(atKey, key, value, atOldKey);
    reverse.write(atValue, value, key, atOldValue);
  }

  erasePair(reverse: Store<V, K>, atKey: Location, atValue: unknown): void {
    this.erase(atKey);
    reverse.erase(atValue);
  }

  /** Ends a rollback to the time of `structureVersion`. */
  restoreVersion(structureVersion: number): void {
    this.structureVersion = structureVersion;
    this.writeCount++;
  }

  /**
   * Returns `element` without the proxy that Vue has put around it, if this store is being used through Vue's `reactive`.
   * Vue then wraps `this.box` too, and unwraps whatever is stored through that wrapper (Vue rule: elements are wrapped).
   */
  unwrap<T>(element: T): T {
    if (!isObject(element)) return element;
    this.box[0] = element;
    const unwrapped = box[0] as T;
    box[0] = undefined;
    return unwrapped;
  }

  private get box(): unknown[] {
    return box;
  }

  protected noteStructuralChange(): void {
    this.structureVersion = ++this.structuralChanges;
  }

  /** Callers keep this call in a method of its own: a closure costs its method an allocation even with no journal. */
  protected logUndo(undo: () => void): void {
    this.state.undoLog?.push(undo);
  }
}
