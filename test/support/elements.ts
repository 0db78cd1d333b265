/** An element with Java's `equals`, `hashCode` and `compareTo`. Pass the same `hash` to make two ids collide. */
export class Id {
  constructor(id, hash = id) {
    this.id = id;
    this.hash = hash;
  }

  equals(other) {
    return other instanceof Id && other.id === this.id;
  }

  hashCode() {
    return this.hash;
  }

  compareTo(other) {
    return this.id - other.id;
  }

  toString() {
    return `#${this.id}`;
  }
}

export const anyCase = {
  equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
  hash: (text) => [...text.toLowerCase()].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) | 0, 0),
};

export const anyCaseOrder = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());

export const range = (count, make = (i) => i) => Array.from({ length: count }, (_, i) => make(i));

/** Returns the numbers from 0 to `count - 1` in a shuffled order, which is the same in every run. */
export const scattered = (count) => range(count, (i) => (i * 1000003) % count);

/** Returns the error that `action` throws, and fails if it throws nothing. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** Returns the pairs of both directions in order, so that a test can check that a failed call changed nothing. */
export const snapshot = (map) => [map.toArray(), map.inverseBidiMap().toArray()];
