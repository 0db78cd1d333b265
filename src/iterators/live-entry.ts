import type { MapEntry } from '../interfaces/elements';
import type { Source } from '../interfaces/seam';
import { Entry } from '../lang/entry';
import type { IteratorHost } from './host';

/** An entry that follows its key: it looks the value up again only if the map has been written to since. */
class LiveEntry<K, V> extends Entry<K, V> {
  private source: Source<K, V>;
  private writes: number;

  constructor(
    private readonly host: IteratorHost<K, V>,
    key: K,
    value: V,
  ) {
    super(key, value);
    this.source = host.$store;
    this.writes = this.source.writes;
  }

  override get $readOnly(): boolean {
    return this.host.$readOnly;
  }

  override getValue(): V {
    const source = this.host.$store;
    if (this.source !== source || this.writes !== source.writes) {
      this.value = source.lookup(this.key, this.value);
      this.source = source;
      this.writes = source.writes;
    }
    return this.value;
  }

  override setValue(value: V): V {
    const { $store: source } = this.host;
    const writes = source.writes;
    const oldValue = this.host.$setValue(this.key, value);
    // An overridden `put` may have ignored it.
    if (source.writes !== writes) this.value = value;
    return oldValue;
  }
}

export function liveEntry<K, V>(map: IteratorHost<K, V>, key: K, value: V): MapEntry<K, V> {
  return new LiveEntry(map, key, value) as unknown as MapEntry<K, V>;
}
