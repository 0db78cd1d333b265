/**
 * The net effect of one call or transaction. Deleting `removed` from a copy of the map and then setting `added` makes it
 * equal to the map again. A key that got a new value is in both.
 */
export interface BidiMapChange<K, V> {
  /** The pairs that are in the map now, and were not before. */
  added: [K, V][];
  /** The pairs that were in the map before, and are not now. */
  removed: [K, V][];
}
