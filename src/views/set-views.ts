import type { Equivalence, MapEntry, Pair } from '../interfaces/elements';
import type { ViewIterator } from '../interfaces/iterators';
import { EntryIterator, KeyIterator, ValueIterator } from '../iterators/cursor-iterators';
import { collect } from '../iterators/host';
import { ABSENT, type Absent } from '../lang/absent';
import { readElements } from '../lang/arguments';
import { asPair } from '../lang/entry';
import { areEqual } from '../lang/equality';
import { hashCodeOf } from '../lang/hash-code';
import { tableHash } from '../storage/hash-table/table-hash';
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

/** The values of a bidi map. */
export class ValueSet<K, V> extends CollectionView<K, V, V> {
  iterator(): ViewIterator<V> {
    return this.map.$hooks?.createValuesIterator(this.plainIterator()) ?? this.plainIterator();
  }

  hashCode(): number {
    return sumOfHashes(this.plainIterator(), this.map.$reverse?.equivalence);
  }

  protected keyOf(value: V): K | Absent {
    return this.map.$keyOf(value);
  }

  protected plainIterator(): ValueIterator<K, V> {
    return new ValueIterator(this.map);
  }
}

/** A fast membership test over `elements`, by the default equality. */
function memberOf<T>(elements: readonly T[]): (element: T) => boolean {
  const buckets = new Map<number, T[]>();
  const has = (element: T): boolean =>
    buckets.get(tableHash(element, undefined, 0))?.some((other) => areEqual(element, other)) ?? false;
  for (const element of elements) {
    if (has(element)) continue;
    const hash = tableHash(element, undefined, 0);
    buckets.set(hash, [...(buckets.get(hash) ?? []), element]);
  }
  return has;
}

/** The values of a one-way map. They can repeat and have no index, so a bulk method builds one to stay linear. */
export class ValueCollection<K, V> extends ValueSet<K, V> {
  override containsAll(elements: Iterable<V>): boolean {
    return readElements(elements, 'elements').every(memberOf(this.toArray()));
  }

  protected override isSet(): boolean {
    return false;
  }

  protected override keysFor(elements: Iterable<V>): Set<K> {
    const isListed = memberOf(readElements(elements, 'elements'));
    const keys = collect(this.map.$store, ({ key, value }) => (isListed(value) ? key : ABSENT));
    return new Set(keys.filter((key): key is K => key !== ABSENT));
  }
}
