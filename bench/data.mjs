import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const random = xoroshiro128plus(1);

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

/** Strings pass through a buffer so that they are flat, as those read from a file or socket are. */
const makers = {
  integer: (n) => n,
  string: (n) => Buffer.from(`item-${n.toString(36)}`).toString(),
  object: (n) => new Id(n),
};

/** `count` distinct random elements of a kind. */
export function elements(kind, count) {
  const numbers = new Set();
  while (numbers.size < count) numbers.add(uniformInt(random, 0, 2 ** 30) | 0);
  return Array.from(numbers, makers[kind]);
}

/** The same pairs in a new random order. */
export function shuffled({ keys, values }) {
  [keys, values] = [keys.slice(), values.slice()];
  for (let i = keys.length - 1; i > 0; i--) {
    const j = uniformInt(random, 0, i);
    [keys[i], keys[j], values[i], values[j]] = [keys[j], keys[i], values[j], values[i]];
  }
  return { keys, values };
}
