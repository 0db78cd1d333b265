/**
 * Temporary sets of keys or values. They hold a `HashTable` instead of extending it, because V8 keeps a method fast for
 * at most four classes of object, and the methods of `HashIndex` already serve four.
 */
import type { Equivalence } from '../../interfaces/elements';
import { HashTable } from './hash-table';

/** Creates a table that compares keys as a native `Map` does, but stays fast on bigints and long strings. */
export function identityTable<K, V>(): HashTable<K, V> {
  return new HashTable(undefined, true);
}

/**
 * A hash set that compares elements as the maps do: by `equivalence` if one is given, and otherwise by the library's
 * default equality. Unlike a native `Set`, this set stays fast on bigints and long strings. It can also hold more
 * elements, unless they are compared by identity.
 */
export class ElementSet<T> {
  constructor(
    elements: Iterable<T> = [],
    equivalence?: Equivalence<T>,
    readonly table = new HashTable<T, true>(equivalence),
  ) {
    for (const element of elements) this.add(element);
  }

  size(): number {
    return this.table.size();
  }

  has(element: T): boolean {
    return this.table.has(element);
  }

  /** Adds `element` to the set. Returns `true` if the element was new, and `false` if the set already held it. */
  add(element: T): boolean {
    const { table } = this;
    const location = table.findForWrite(element);
    if (location < 0) table.write(location, element, true);
    // A map raises its table's `writeCount` after each write, but this set belongs to no map. So raise the count here.
    // If it stayed at 0, `find` would treat the set as empty.
    table.writeCount++;
    return location < 0;
  }

  delete(element: T): void {
    const location = this.table.find(element);
    if (location >= 0) this.table.erase(location);
  }
}

/**
 * A set that compares objects by identity and ignores their `equals` methods. It is meant for the key objects that a
 * map has stored, where two different objects are always two different keys.
 */
export class IdentitySet<T> extends ElementSet<T> {
  constructor(elements?: Iterable<T>) {
    super(elements, undefined, identityTable());
  }
}
