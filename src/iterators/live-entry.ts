import type { MapEntry } from '../interfaces/elements';
import { Entry } from '../lang/entry';
import type { IteratorHost } from './host';

/** An entry that follows its key: it looks the value up again only if the map has been written to since. */
class LiveEntry<K, V> extends Entry<K, V> {
  private writes: number;

  constructor(
    private readonly host: IteratorHost<K, V>,
    key: K,
    value: V,
  ) {
    super(key, value);
    this.writes = host.$store.writes;
  }

  override get $readOnly(): boolean {
    return this.host.$readOnly;
  }

  override getValue(): V {
    const store = this.host.$store;
    if (this.writes !== store.writes) {
      this.value = store.lookup(this.key, this.value);
      this.writes = store.writes;
    }
    return this.value;
  }

  override setValue(value: V): V {
    const oldValue = this.host.$setValue(this.key, value);
    this.value = value;
    return oldValue;
  }
}

export function liveEntry<K, V>(map: IteratorHost<K, V>, key: K, value: V): MapEntry<K, V> {
  return new LiveEntry(map, key, value) as unknown as MapEntry<K, V>;
}
