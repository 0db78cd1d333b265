/** Gives each pass its pairs and its loaded map, outside the timed part. */
import { arrayOf, elements, inOrder, kinds, permutation, realPairs, reparsed } from './data.mjs';

/**
 * Passes cycle through as many random orders as it takes to cover this many pairs. With a single order, the processor's
 * branch predictor would memorize a whole pass over a small map.
 */
const PAIRS_IN_ROTATION = 30_000;

/** A pass repeats its workload on a small real table until it covers this many pairs, which is long enough to time. */
const PAIRS_IN_PASS = 2000;

export function load(subject, { keys, values }, comparator) {
  let map = subject.create(comparator, keys.length);
  for (let i = 0; i < keys.length; i++) map = subject.put(map, keys[i], values[i]);
  return map;
}

export class Fixture {
  #kind;
  #loadOrders;
  #useOrders;
  #turn = 0;
  #loaded;
  #absentKeys;
  #inOwnOrder;
  #json;

  constructor(subject, kind, count, comparator) {
    this.subject = subject;
    this.count = count;
    this.comparator = comparator;
    this.#kind = kinds[kind];
    const { table } = this.#kind;
    this.repeats = table ? Math.ceil(PAIRS_IN_PASS / count) : 1;
    this.#inOwnOrder = table && realPairs(table, count);

    // A cache needs at least two orders. Read again in the same order, it would only be asked for its eldest pair.
    const turns = Math.max(subject.isCache ? 2 : 1, Math.ceil(PAIRS_IN_ROTATION / count));
    const orders = () => arrayOf(turns, () => permutation(count));
    const side = (type, real) => {
      if (type === 'id') return () => arrayOf(count, (i) => i);
      const all = real ?? elements(type, count);
      return (order) => inOrder(all, order);
    };
    const keysIn = side(this.#kind.key, this.#inOwnOrder?.keys);
    const valuesIn = side(this.#kind.value, this.#inOwnOrder?.values);
    this.#loadOrders = orders().map((order) => ({ keys: keysIn(order), values: valuesIn(order) }));
    this.#useOrders = orders();
  }

  /** The elements as a caller would pass them: new strings if the kind is parsed, and otherwise the same objects. */
  #incoming(array) {
    const isParsed = this.#kind.strings === 'parsed' && typeof array[0] === 'string';
    return isParsed ? arrayOf(array.length, (i) => reparsed(array[i])) : array;
  }

  /** The next pairs to load. `source` holds the originals of parsed strings. */
  pairs() {
    const source = this.#loadOrders[this.#turn++ % this.#loadOrders.length];
    return { keys: this.#incoming(source.keys), values: this.#incoming(source.values), source };
  }

  /** A real table as a program reads it from a JSON file: new `[key, value]` arrays, in the table's own order. */
  parsedEntries() {
    const { keys, values } = this.#inOwnOrder;
    this.#json ??= JSON.stringify(arrayOf(this.count, (i) => [keys[i], values[i]]));
    return JSON.parse(this.#json);
  }

  /** As many keys as the map has pairs, none of which is in the map. Only a synthetic kind has them. */
  absentKeys() {
    return this.#incoming((this.#absentKeys ??= elements(this.#kind.key, this.count)));
  }

  /** Keeps a map that a pass has filled, so that `loaded` can return it and need not fill another. */
  keep(map, pairs) {
    this.#loaded = { map, pairs, gathered: {} };
  }

  /** Drops the loaded map, so that `loaded` fills a new one. */
  release() {
    this.#loaded = undefined;
  }

  /** A map, and the pairs that it holds. */
  loaded() {
    if (!this.#loaded) {
      const pairs = this.pairs();
      this.keep(this.subject.build?.(pairs) ?? load(this.subject, pairs, this.comparator), pairs);
    }
    return this.#loaded;
  }

  /**
   * The loaded map, and up to `limit` of its keys or values to look up, in a random order. `answers` are the very
   * objects that the map holds on the other side, so comparing a result with one never reads a string's characters.
   */
  lookups(side, limit = Infinity) {
    const { map, pairs, gathered } = this.loaded();
    const count = Math.min(limit, this.count);
    const parts = Math.floor(this.count / count);
    const turn = this.#turn++ % (parts * this.#useOrders.length);
    const gather = () => {
      const start = (turn % parts) * count;
      const order = this.#useOrders[Math.floor(turn / parts)].subarray(start, start + count);
      return [inOrder(pairs.source[side], order), inOrder(pairs[side === 'keys' ? 'values' : 'keys'], order)];
    };
    // The probes are gathered once for each order. Doing it for every pass would push the map out of the CPU's caches.
    const [probes, answers] = (gathered[`${side} ${count} ${turn}`] ??= gather());
    return { map, count, probes: this.#incoming(probes), answers };
  }

  /** As `lookups`, for a pass that changes the map. The next pass gets a newly loaded one. */
  writes(side) {
    const input = this.lookups(side);
    this.release();
    return input;
  }
}
