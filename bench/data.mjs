/** The kinds of pair, and the elements that they are made of. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { pairsOf, tables } from './tables.mjs';

/** The name of the kind that holds a real table's pairs, with `reused` or `parsed` strings. */
export const realKind = (table, strings) => `${table}, ${strings}`;

const realKinds = Object.keys(tables).flatMap((table) =>
  ['reused', 'parsed'].map((strings) => [realKind(table, strings), { table, strings }]),
);

/**
 * A kind says what pairs a map is filled with.
 *
 * - In a synthetic kind, `key` and `value` each name an entry of `makers`, or are `id`: 0, 1, 2... in load order.
 * - In a real kind, `table` names an entry of tables.mjs.
 * - `strings` is `reused` if every pass sees the same string objects, and `parsed` if each pass gets new copies.
 */
export const kinds = {
  integers: { key: 'integer', value: 'integer' },
  'string-id': { key: 'string', value: 'id', strings: 'reused' },
  'string-string': { key: 'string', value: 'string', strings: 'reused' },
  'string-id-parsed': { key: 'string', value: 'id', strings: 'parsed' },
  'string-string-parsed': { key: 'string', value: 'string', strings: 'parsed' },

  objects: { key: 'object', value: 'object' },
  'strings-36': { key: 'string36', value: 'string36', strings: 'reused' },
  'strings-36-parsed': { key: 'string36', value: 'string36', strings: 'parsed' },
  'strings-200': { key: 'string200', value: 'string200', strings: 'reused' },
  'strings-200-parsed': { key: 'string200', value: 'string200', strings: 'parsed' },

  ...Object.fromEntries(realKinds),
};

class Id {
  constructor(id) {
    this.id = id;
  }

  equals(other) {
    return this.id === other.id;
  }

  hashCode() {
    return this.id;
  }
}

/** Holds the longest string of any kind, in UTF-8. */
const scratch = Buffer.alloc(1024);

/**
 * Copies a string as reading it from a file or socket would: the copy is a new, flat object with no cached hash.
 * JSON.parse would not do, as it returns one shared (internalized) object for equal short strings. Nor would `slice`,
 * whose result points into a long original.
 */
export const reparsed = (text) => scratch.utf8Slice(0, scratch.utf8Write(text));

const hasher = new Set(['']);

/** A flat copy of a string with its hash cached, as it is after a native Map has looked the string up. */
function hashed(text) {
  const flat = reparsed(text);
  hasher.has(flat);
  return flat;
}

const ofLength = (length) => (n) => hashed(''.padEnd(length, `${n.toString(36)}-`));

const makers = {
  integer: (n) => n,
  string: (n) => hashed(`item-${n.toString(36)}`),
  string36: ofLength(36),
  string200: ofLength(200),
  object: (n) => new Id(n),
};

/** Maps an integer below 2^30 to one that looks random. Each step is reversible, so distinct inputs stay distinct. */
function scattered(n) {
  for (const odd of [0x2c1b3c6d, 0x297a2d39, 0x1b873593]) {
    n = Math.imul(n, odd) & (2 ** 30 - 1);
    n ^= n >>> 15;
  }
  return n;
}

/**
 * Builds an array with `push`, so that V8 always gives it the same packed layout. Array.from is slower, and `map` gives
 * a packed or a holey array depending on whether its caller is optimized.
 */
export function arrayOf(length, make) {
  const array = [];
  for (let i = 0; i < length; i++) array.push(make(i));
  return array;
}

let drawn = 0;

/** `count` elements in no order, distinct from each other and from those of earlier calls. */
export const elements = (type, count) => arrayOf(count, () => makers[type](scattered(++drawn)));

/** The first `count` pairs of a real table, in the table's order, with strings that are ready to be reused. */
export function realPairs(table, count) {
  const pairs = pairsOf(table);
  const reusable = (element) => (typeof element === 'string' ? hashed(element) : element);
  return { keys: arrayOf(count, (i) => reusable(pairs[i][0])), values: arrayOf(count, (i) => reusable(pairs[i][1])) };
}

const random = xoroshiro128plus(1);

/** The integers below `count` in a new random order. */
export function permutation(count) {
  const order = new Int32Array(count);
  for (let i = 1; i < count; i++) {
    const j = uniformInt(random, 0, i);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

export const inOrder = (array, order) => arrayOf(order.length, (i) => array[order[i]]);
