/** The kinds of pair, and the elements that they are made of. */
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/**
 * `key` and `value` name an entry of `makers`, or are `id`: 0, 1, 2... in load order. `strings` is `reused` if every
 * pass sees the same string objects, and `parsed` if each gets new ones.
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

const scratch = Buffer.alloc(256);

/**
 * An equal string as a file or socket would give it: a new object, flat, not hashed and not internalized. JSON.parse
 * would internalize a short string, and `slice` would point into a long one.
 */
export const reparsed = (text) => scratch.toString('latin1', 0, scratch.latin1Write(text));

const hasher = new Set(['']);

/** A flat string that carries its hash, as one does that a native Map has seen. */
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

/** Scatters the integers below 2^30. Each step can be undone, so no two give the same result. */
function scattered(n) {
  for (const odd of [0x2c1b3c6d, 0x297a2d39, 0x1b873593]) {
    n = Math.imul(n, odd) & (2 ** 30 - 1);
    n ^= n >>> 15;
  }
  return n;
}

/** Array.from is slower, and `map` gives packed or holey arrays depending on whether its caller is optimized. */
export function arrayOf(length, make) {
  const array = [];
  for (let i = 0; i < length; i++) array.push(make(i));
  return array;
}

let drawn = 0;

/** `count` elements in no order, distinct from each other and from those of earlier calls. */
export const elements = (type, count) => arrayOf(count, () => makers[type](scattered(++drawn)));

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
