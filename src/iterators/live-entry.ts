import type { MapEntry } from '../interfaces/elements';
import type { ReadableStore } from '../interfaces/readable-store';
import { Entry } from '../lang/entry';
import type { IteratedMap } from './iterated-map';

/**
 * An entry that follows changes to its map: `getValue` returns the key's current value. If the key has been removed, it
 * returns the last value that the entry saw. The entry caches the value, and looks the key up again only if the map may
 * have changed.
 */
class LiveEntry<K, V> extends Entry<K, V> {
  private store: ReadableStore<K, V>;
  private writeCount: number;

  constructor(
    private readonly owner: IteratedMap<K, V>,
    key: K,
    value: V,
  ) {
    super(key, value);
    this.store = owner.$store;
    this.writeCount = this.store.writeCount;
  }

  override get $readOnly(): boolean {
    return this.owner.$readOnly;
  }

  override getValue(): V {
    const store = this.owner.$store;
    if (this.store !== store || this.writeCount !== store.writeCount) {
      this.value = store.lookup(this.key, this.value);
      this.store = store;
      this.writeCount = store.writeCount;
    }
    return this.value;
  }

  override setValue(value: V): V {
    const { $store: store } = this.owner;
    const writeCount = store.writeCount;
    const oldValue = this.owner.$setValue(this.key, value);
    // `$setValue` calls the map's `put`, and an overridden `put` may ignore the call. So the entry caches the new value
    // only if the store was really written to.
    if (store.writeCount !== writeCount) this.value = value;
    return oldValue;
  }
}

export function liveEntry<K, V>(map: IteratedMap<K, V>, key: K, value: V): MapEntry<K, V> {
  return new LiveEntry(map, key, value) as unknown as MapEntry<K, V>;
}
