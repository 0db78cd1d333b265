/** An object with Java's equality and order. */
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

/** 0 to count − 1 in a scattered, fixed order. */
export const scattered = (count) => range(count, (i) => (i * 1000003) % count);

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

/** Both directions, in order, for checking that a failed call changed nothing. */
export const snapshot = (map) => [map.toArray(), map.inverseBidiMap().toArray()];
