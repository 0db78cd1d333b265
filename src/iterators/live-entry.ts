import type { MapEntry } from '../interfaces/elements';
import type { ReadableStore } from '../interfaces/readable-store';
import { Entry } from '../lang/entry';
import type { IteratedMap } from './iterated-map';

/**
 * An entry whose `getValue` returns the value that its key has in the map now, or the last value that the entry saw if
 * the key has been removed. It caches the value, and looks the key up again only if the map may have changed.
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
    // Caches the new value only if the store was written to, because an overridden `put` may have ignored the call.
    if (store.writeCount !== writeCount) this.value = value;
    return oldValue;
  }
}

export function liveEntry<K, V>(map: IteratedMap<K, V>, key: K, value: V): MapEntry<K, V> {
  return new LiveEntry(map, key, value) as unknown as MapEntry<K, V>;
}
