import type { ReadableStore } from '../interfaces/readable-store';
import { ElementSet, IdentitySet } from './hash-table/element-sets';
import { HashIndex } from './hash-table/hash-index';

/**
 * A loop that tolerates changes remembers at most this many keys that have left the store, plus as many as the store
 * holds. Its memory is then bounded by the store's size, however long the loop runs.
 */
export const SPARE_KEYS = 32;

/** The keys that a loop over `store` has visited. It may forget a key that has left the store. */
export class VisitedKeys<K> {
  private keys: ElementSet<K>;

  constructor(private readonly store: ReadableStore<K, unknown>) {
    this.keys = this.emptySet();
  }

  size(): number {
    return this.keys.size();
  }

  has(key: K): boolean {
    return this.keys.has(key);
  }

  /** Remembers `key`, and returns whether it is new. */
  add(key: K): boolean {
    if (this.keys.size() > 2 * this.store.size() + SPARE_KEYS) this.forgetRemovedKeys();
    return this.keys.add(key);
  }

  private forgetRemovedKeys(): void {
    const kept = this.emptySet();
    for (const [key] of this.keys.table.walk()) if (this.store.has(key)) kept.add(key);
    this.keys = kept;
  }

  /**
   * If the store is a hash table, the set uses the table's equality. This matters when a write through the inverse map
   * replaces a key with an equal object, such as a second `Date`. The loop must not mistake that object for a new key.
   * For any other store, the set compares objects by identity.
   */
  private emptySet(): ElementSet<K> {
    const { store } = this;
    return store instanceof HashIndex ? new ElementSet<K>([], this.store.equivalence) : new IdentitySet<K>();
  }
}
