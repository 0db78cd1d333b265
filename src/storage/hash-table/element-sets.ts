import type { Equivalence } from '../../interfaces/elements';
import type { ReadableStore } from '../../interfaces/readable-store';
import { isObject } from '../../lang/kinds';
import { HashIndex } from './hash-index';
import { HashTable } from './hash-table';

/** A set by the default equality. Unlike a native `Set`, it stays fast on bigints and long strings, and holds more. */
export class ElementSet<T> extends HashTable<T, true> {
  constructor(elements: Iterable<T> = [], equivalence?: Equivalence<T>) {
    super(equivalence);
    for (const element of elements) this.add(element);
  }

  /** Returns whether `element` is new. */
  add(element: T): boolean {
    const location = this.findForWrite(element);
    if (location < 0) this.write(location, element, true);
    // A table that counts no write is taken for empty.
    this.writeCount++;
    return location < 0;
  }

  delete(element: T): void {
    const location = this.find(element);
    if (location >= 0) this.erase(location);
  }
}

/** For the stored keys of a map, which differ by identity whatever their own `equals` says. */
export class IdentitySet<T> extends ElementSet<T> {
  protected override isComparedByIdentity(element: T): boolean {
    return isObject(element) || super.isComparedByIdentity(element);
  }
}

/**
 * A set for the keys that a loop over `store` has visited. A write through the inverse can replace a key object with an
 * equal one, which must not pass for a new key, so the set compares as `store` does where that is a hash table.
 */
export function visitedKeys<K, V>(store: ReadableStore<K, V>, keys: Iterable<K> = []): ElementSet<K> {
  return store instanceof HashIndex
    ? new ElementSet<K>(keys, store.equivalence as Equivalence<K>)
    : new IdentitySet(keys);
}
