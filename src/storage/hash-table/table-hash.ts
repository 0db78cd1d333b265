/**
 * Hashes for tables and tries. Java's hash codes will not do there: "Aa" and "BB" collide, and so do all their
 * concatenations, and integers that differ only in their high bits would share a bucket.
 */
import type { Equivalence } from '../../interfaces/elements';
import { doubleWords, hashCodeOf, splitDouble } from '../../lang/hash-code';

/** Spreads every input bit over the whole word. No two integers get the same result. */
export function hashInteger(integer: number, seed: number): number {
  let hash = integer ^ seed;
  hash = Math.imul(hash ^ (hash >>> 16), 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 16);
}

export function hashString(text: string, seed: number): number {
  const length = text.length;
  let even = seed ^ Math.imul(length, 0x85ebca6b);
  let odd = ~seed;
  // Two lanes halve the chain of multiplications that each wait for the last. Packing two code units into one word
  // would too, but a difference in its top bit survives a multiplication, and could be cancelled under every seed.
  for (let i = 1; i < length; i += 2) {
    even = Math.imul(even ^ (even >>> 15) ^ text.charCodeAt(i - 1), 0x9e3779b1);
    odd = Math.imul(odd ^ (odd >>> 15) ^ text.charCodeAt(i), 0x85ebca6b);
  }
  if (length & 1) even = Math.imul(even ^ (even >>> 15) ^ text.charCodeAt(length - 1), 0x9e3779b1);
  return hashInteger((even + odd) | 0, 0);
}

/** The library's own equivalences have a second hash, which spreads elements better than their public, Java-style one. */
export interface SeededEquivalence<T> extends Equivalence<T> {
  $seededHash?(element: T, seed: number): number;
}

export function tableHash<T>(element: T, equivalence: SeededEquivalence<T> | undefined, seed: number): number {
  if (equivalence === undefined) {
    if (typeof element === 'string') return hashString(element, seed);
    if (typeof element === 'number') {
      if ((element | 0) === element) return hashInteger(element, seed);
      splitDouble(element);
      return hashInteger(doubleWords[0], hashInteger(doubleWords[1], seed));
    }
    if (typeof element === 'bigint') return hashString(element.toString(16), seed);
  } else if (equivalence.$seededHash && Object.hasOwn(equivalence, '$seededHash')) {
    return equivalence.$seededHash(element, seed);
  }
  return hashInteger(hashCodeOf(element, equivalence), seed);
}
