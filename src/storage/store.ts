import type { Equivalence } from '../interfaces/elements';
import type { Cursor, Journal, WritableSource } from '../interfaces/seam';
import { ABSENT } from '../lang/absent';

/** What all storages share, and the compound writes that the template needs, with defaults that fit a one-way map. */
export abstract class Store<K, V> implements WritableSource<K, V> {
  mods = 0;
  writes = 0;
  locked = false;
  journal: Journal | undefined = undefined;

  constructor(readonly equivalence: Equivalence<K> | undefined) {}

  abstract size(): number;
  abstract lookup<D>(key: K, fallback: D): V | D;
  abstract storedKey<D>(key: K, fallback: D): K | D;
  abstract cursor(): Cursor<K, V>;
  abstract seek<D>(key: K, fallback: D): V | D;
  abstract mark<D>(key: K, fallback: D): V | D;
  abstract insert(key: K, value: V): void;
  abstract replace(key: K, value: V): void;
  abstract erase(key: K): void;
  abstract clear(): void;
  abstract scratch(): WritableSource<K, V>;

  /** Whether the writing phase runs a user's code after all, so that a single write needs a transaction. */
  get fallible(): boolean {
    return false;
  }

  record(journal: Journal | undefined): void {
    this.journal = journal;
  }

  /** `mark` for a key that the other direction says is here, when its value is not needed. */
  markHeld(key: K): boolean {
    return this.mark(key, ABSENT) !== ABSENT;
  }

  /**
   * Moves `value` from the marked `oldKey` to the sought, absent `key`. `isNewPair` tells that the caller sees this as
   * an eviction and a new pair, not as a key of the other direction that gets a new value.
   */
  rekey(key: K, oldKey: K, value: V, _isNewPair: boolean): void {
    // Inserting can hit a size limit, so it goes first.
    this.insert(key, value);
    this.erase(oldKey);
  }

  /** Gives the sought, present `key` the `value` of the marked key, which is erased next. */
  takeOver(key: K, value: V): void {
    this.replace(key, value);
  }

  /** Notes that the sought key's pair was put again from the other direction. */
  renew(): void {}

  protected restructured(): void {
    this.mods++;
    this.writes++;
  }

  /**
   * Journals how to undo a write. Callers keep this call in a method of its own, because a closure in a hot method
   * costs an allocation even when there is no journal.
   */
  protected log(undo: () => void, keepsOrder = true): void {
    this.journal?.push(() => {
      const mods = this.mods;
      undo();
      this.mods = keepsOrder ? mods : mods + 1;
      this.writes++;
    });
  }
}
