import type { Equivalence } from '../../interfaces/elements';
import { isObject } from '../../lang/kinds';
import { HashTable } from './hash-table';

/**
 * A hash set that compares elements as the maps do: by `equivalence` if one is given, and otherwise by the library's
 * default equality. Unlike a native `Set`, this set stays fast on bigints and long strings. It can also hold more
 * elements, unless they are compared by identity.
 */
export class ElementSet<T> extends HashTable<T, true> {
  constructor(elements: Iterable<T> = [], equivalence?: Equivalence<T>) {
    super(equivalence);
    for (const element of elements) this.add(element);
  }

  /** Adds `element` to the set. Returns `true` if the element was new, and `false` if the set already held it. */
  add(element: T): boolean {
    const location = this.findForWrite(element);
    if (location < 0) this.write(location, element, true);
    // A map raises its table's `writeCount` after each write, but this set belongs to no map. So raise the count here.
    // If it stayed at 0, `find` would treat the set as empty.
    this.writeCount++;
    return location < 0;
  }

  delete(element: T): void {
    const location = this.find(element);
    if (location >= 0) this.erase(location);
  }
}

/**
 * A set that compares objects by identity and ignores their `equals` methods. It is meant for the key objects that a
 * map has stored, where two different objects are always two different keys.
 */
export class IdentitySet<T> extends ElementSet<T> {
  protected override isComparedByIdentity(element: T): boolean {
    return isObject(element) || super.isComparedByIdentity(element);
  }
}

/** A table that compares keys as a native `Map` does, but stays fast on bigints and long strings. */
export class IdentityTable<K, V> extends HashTable<K, V> {
  constructor() {
    super(undefined);
  }

  protected override isComparedByIdentity(key: K): boolean {
    return isObject(key) || super.isComparedByIdentity(key);
  }
}
