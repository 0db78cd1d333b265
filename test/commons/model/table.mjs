/** One direction of the model. As java.util.LinkedHashMap does, it keeps the first of equal keys and the last value. */
import { idOf } from '../elements.mjs';

export class Table {
  #pairsById = new Map();

  /** How often a key has been added or deleted. */
  changes = 0;

  constructor(pairs) {
    for (const [key, value] of pairs) this.set(key, value);
  }

  [Symbol.iterator] = () => this.#pairsById.values();
  keys = () => [...this].map(([key]) => key);
  has = (key) => this.#pairsById.has(idOf(key));
  get = (key) => this.#pairsById.get(idOf(key))?.[1];
  storedKey = (key) => this.#pairsById.get(idOf(key))[0];

  set(key, value) {
    this.overwrite(this.has(key) ? this.storedKey(key) : key, value);
  }

  /** Stores a pair as `set` does, except that `key` replaces an equal key object that is already stored. */
  overwrite(key, value) {
    if (!this.has(key)) this.changes++;
    this.#pairsById.set(idOf(key), [key, value]);
  }

  delete(key) {
    if (this.#pairsById.delete(idOf(key))) this.changes++;
  }
}
