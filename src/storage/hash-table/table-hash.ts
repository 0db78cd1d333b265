/**
 * The seeded hash functions that the hash tables and the trie use internally.
 *
 * Java-style hash codes collide too easily for that job. For example, "Aa" and "BB" have the same code, and so do
 * "AaAa", "AaBB", "BBAa" and "BBBB". Integers that differ only in their high bits would also compete for one slot.
 */
import type { Equivalence } from '../../interfaces/elements';
import { doubleWords, hashCodeOf, splitDouble } from '../../lang/hash-code';

/**
 * Hashes a 32-bit integer so that every input bit affects the whole result. Under one seed, no two integers collide.
 */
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
  // Each step takes two characters, and mixes one into `even` and the other into `odd`. The two multiplications are
  // independent, so the processor can run them at once.
  //
  // Do not pack the two characters into one 32-bit word instead. A difference in the word's top bit would pass through
  // a multiplication unchanged. An attacker could use that to build strings that collide under every seed.
  for (let i = 1; i < length; i += 2) {
    even = Math.imul(even ^ (even >>> 15) ^ text.charCodeAt(i - 1), 0x9e3779b1);
    odd = Math.imul(odd ^ (odd >>> 15) ^ text.charCodeAt(i), 0x85ebca6b);
  }
  if (length & 1) even = Math.imul(even ^ (even >>> 15) ^ text.charCodeAt(length - 1), 0x9e3779b1);
  return hashInteger((even + odd) | 0, 0);
}

/**
 * An `Equivalence` that may offer a second, seeded hash function for tables to use. The library's own equivalences
 * offer `$seededHash`, because their public, Java-style `hash` collides too easily.
 */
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
