import type { Equivalence, MapEntry, Pair } from '../interfaces/elements';
import type { ViewIterator } from '../interfaces/iterators';
import { EntryIterator, KeyIterator, ValueIterator } from '../iterators/cursor-iterators';
import { ABSENT, type Absent } from '../lang/absent';
import { readElements } from '../lang/arguments';
import { asPair } from '../lang/entry';
import { hashCodeOf } from '../lang/hash-code';
import { ElementSet, IdentitySet } from '../storage/hash-table/element-sets';
import { pairsOf } from '../storage/walks';
import { CollectionView } from './collection-view';

function sumOfHashes<T>(elements: Iterable<T>, equivalence: Equivalence<T> | undefined): number {
  let sum = 0;
  for (const element of elements) sum = (sum + hashCodeOf(element, equivalence)) | 0;
  return sum;
}

export class KeySet<K, V> extends CollectionView<K, V, K> {
  iterator(): ViewIterator<K> {
    return this.map.$hooks?.createKeySetIterator(this.plainIterator()) ?? this.plainIterator();
  }

  hashCode(): number {
    return sumOfHashes(this.plainIterator(), this.map.$store.equivalence);
  }

  override contains(key: K): boolean {
    return this.map.$store.has(key);
  }

  protected keyOf(key: K): K | Absent {
    return this.map.$store.storedKey(key, ABSENT);
  }

  protected plainIterator(): KeyIterator<K, V> {
    return new KeyIterator(this.map);
  }
}

export class EntrySet<K, V> extends CollectionView<K, V, MapEntry<K, V>, Pair<K, V>> {
  iterator(): ViewIterator<MapEntry<K, V>> {
    return this.map.$hooks?.createEntrySetIterator(this.plainIterator()) ?? this.plainIterator();
  }

  hashCode(): number {
    return this.map.$hash();
  }

  protected keyOf(element: Pair<K, V>): K | Absent {
    const pair = asPair<K, V>(element);
    return pair !== undefined && this.map.$holds(pair[0], pair[1])
      ? this.map.$store.storedKey(pair[0], ABSENT)
      : ABSENT;
  }

  protected plainIterator(): EntryIterator<K, V> {
    return new EntryIterator(this.map);
  }
}

/** The `values()` view of a bidi map. It is a set, and finds a value by a lookup in the reverse direction. */
export class ValueSet<K, V> extends CollectionView<K, V, V> {
  iterator(): ViewIterator<V> {
    return this.map.$hooks?.createValuesIterator(this.plainIterator()) ?? this.plainIterator();
  }

  hashCode(): number {
    return sumOfHashes(this.plainIterator(), this.map.$reverse?.equivalence);
  }

  override contains(value: V): boolean {
    return this.map.$hasValue(value);
  }

  protected override side(): object | undefined {
    return this.map.$reverse;
  }

  protected keyOf(value: V): K | Absent {
    return this.map.$keyOf(value);
  }

  protected plainIterator(): ValueIterator<K, V> {
    return new ValueIterator(this.map);
  }
}

/**
 * The `values()` view of a one-way map, whose values can repeat and have no index. Bulk methods such as `containsAll`
 * build a temporary hash set, so that they take linear time instead of scanning the map for each element.
 */
export class ValueCollection<K, V> extends ValueSet<K, V> {
  override containsAll(elements: Iterable<V>): boolean {
    const values = new ElementSet(this.plainIterator());
    return readElements(elements, 'elements').every((element) => values.has(element));
  }

  protected override isSet(): boolean {
    return false;
  }

  protected override keysFor(elements: Iterable<V>): IdentitySet<K> {
    const listed = new ElementSet(readElements(elements, 'elements'));
    const keys = new IdentitySet<K>();
    for (const [key, value] of pairsOf(this.map.$store)) if (listed.has(value)) keys.add(key);
    return keys;
  }
}
