/**
 * The elements of the calls. A plain element is null, a number or a letter. A tagged element, written "a#1" or "7#2", is
 * an object that compares by the plain element before the "#", so that only printing tells equal objects apart.
 */

/** Java's hash code of null, a small integer or a single letter. */
const plainHash = (id) => (typeof id === 'string' ? id.charCodeAt(0) : (id ?? 0));

class Tagged {
  constructor(id, tag) {
    Object.assign(this, { id, tag });
  }

  equals(other) {
    return other instanceof Tagged && this.id === other.id;
  }

  hashCode() {
    return plainHash(this.id);
  }

  compareTo(other) {
    return this.id < other.id ? -1 : this.id > other.id ? 1 : 0;
  }

  toString() {
    return `${this.id}#${this.tag}`;
  }
}

const taggedByWord = new Map();

/** Parses a word into an element. The same word always gives the very same object, as in Oracle.java. */
export function element(word) {
  const [, id, tag] = /^(\w+)#(\d)$/.exec(word) ?? [];
  if (id === undefined) return word === 'null' ? null : /^-?\d+$/.test(word) ? Number(word) : word;
  if (!taggedByWord.has(word)) taggedByWord.set(word, new Tagged(element(id), tag));
  return taggedByWord.get(word);
}

export const idOf = (x) => (x instanceof Tagged ? x.id : x);
export const areEqual = (a, b) => idOf(a) === idOf(b);
export const hashOf = (x) => plainHash(idOf(x));

/** Prints an element or an entry so that equal ones give the same text. */
export const withoutTags = (x) => String(x).replace(/#\d/g, '');

/** Returns the candidate that equals `x`, or `x` itself if there is none. */
export const equalAmong = (candidates, x) => candidates.find((candidate) => areEqual(candidate, x)) ?? x;
