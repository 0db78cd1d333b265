/**
 * Finds the cases in which Commons and this library keep different ones of two equal objects. differences.mjs uses
 * these functions to ignore only those objects, so that the rest of the answer is still compared with Java's.
 */
import { areEqual, element } from './elements.mjs';

/**
 * Returns the pairs that a call may store. `setValue` and `replaceAll` are left out, as they are given no key object.
 */
function givenPairs(method, words) {
  if (method === 'walk') {
    return words.filter((step) => step.startsWith('put:')).map((step) => step.split(':').slice(1).map(element));
  }
  const args = words.map(element);
  if (method === 'putAll') return args.flatMap((key, i) => (i % 2 ? [] : [[key, args[i + 1]]]));
  if (method === 'merge') return args.slice(1).map((value) => [args[0], value]);
  return /^(put|replace$|compute)/.test(method) ? [[args[0], args.at(-1)]] : [];
}

const areTwins = (a, b) => a !== b && areEqual(a, b);

/**
 * Finds the equal but distinct objects that a call involves, before the call is made. `secondKeys` lists the keys in
 * the call for which the map already holds an equal object. `evictedValues` lists the value objects whose pair the call
 * evicts by storing an equal object. Both lists hold words such as "a#1".
 */
export function twinsOf(root, route, method, words) {
  // A `put` among an iterator's steps always writes to the map itself, even if the iterator is over the inverse.
  const writesInverse = route.startsWith('inverse') && method !== 'walk';
  const stored = [...(writesInverse ? root.inverseBidiMap() : root)];
  const given = givenPairs(method, words);
  const isSecond = (key) => stored.some(([other]) => areTwins(key, other));
  const isEvicted = ([key, value]) => given.some(([k, v]) => !areEqual(k, key) && areTwins(v, value));
  return {
    writesInverse,
    secondKeys: given
      .map(([key]) => key)
      .filter(isSecond)
      .map(String),
    evictedValues: [...stored, ...given].filter(isEvicted).map(([, value]) => String(value)),
  };
}

const TAGGED = /\w+#\d/g;

/** Replaces each of `words` in Java's text with the equal element in our text. */
function withOurTags(ours, java, words) {
  const ourWord = (word) => ours.match(TAGGED)?.find((other) => areEqual(element(other), element(word))) ?? word;
  return java.replace(TAGGED, (word) => (words.includes(word) ? ourWord(word) : word));
}

/** Returns Java's answer with each of `words` replaced by our equal element, in the pairs of both directions. */
export function inBothDirections(ours, java, words) {
  return { ...java, state: withOurTags(ours.state, java.state, words) };
}

/**
 * Returns Java's answer with each of `words` replaced by our equal element, but only in the direction that was not
 * written to, and in the results of an iterator over that direction.
 */
export function inOtherDirection(ours, java, words, { writesInverse, walksInverse }) {
  const directions = java.state.split(' | ');
  const other = writesInverse ? 0 : 1;
  directions[other] = withOurTags(ours.state, directions[other], words);
  // Only an iterator's last step comes after its `put` step, so only the last result can show the other object.
  const result = walksInverse
    ? java.result.replace(/[^,]*$/, (last) => withOurTags(ours.state, last, words))
    : java.result;
  return { result, state: directions.join(' | ') };
}
