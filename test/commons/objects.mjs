/**
 * Where Commons holds another of two equal objects than this library does. differences.mjs uses this to overlook those
 * objects alone, so that the rest of the answer is still compared with Java's.
 */
import { areEqual, element } from './elements.mjs';

/** The pairs that a call may store with `put`, leaving aside setValue and replaceAll, which name no key object. */
function givenPairs(method, words) {
  if (method === 'walk')
    return words.filter((step) => step.startsWith('put:')).map((step) => step.split(':').slice(1).map(element));
  const args = words.map(element);
  if (method === 'putAll') return args.flatMap((key, i) => (i % 2 ? [] : [[key, args[i + 1]]]));
  if (method === 'merge') return args.slice(1).map((value) => [args[0], value]);
  return /^(put|replace$|compute)/.test(method) ? [[args[0], args.at(-1)]] : [];
}

const areTwins = (a, b) => a !== b && areEqual(a, b);

/**
 * Looks at a call before it is made. `secondKeys` are the given keys for which the map holds another, equal object.
 * `evictedValues` are the value objects whose pair is evicted by another, equal object. Both are lists of words.
 */
export function twinsOf(root, route, method, words) {
  // A put in the middle of a walk goes to the map itself, whichever direction is being walked.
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

/** Java's answer with our tags on `words`, in the pairs of both directions. */
export function inBothDirections(ours, java, words) {
  return { ...java, state: withOurTags(ours.state, java.state, words) };
}

/** Java's answer with our tags on `words`, only in the direction that was not written to and in a walk over it. */
export function inOtherDirection(ours, java, words, { writesInverse, walksInverse }) {
  const directions = java.state.split(' | ');
  const other = writesInverse ? 0 : 1;
  directions[other] = withOurTags(ours.state, directions[other], words);
  // Only the last step of a walk comes after its put.
  const result = walksInverse
    ? java.result.replace(/[^,]*$/, (last) => withOurTags(ours.state, last, words))
    : java.result;
  return { result, state: directions.join(' | ') };
}
