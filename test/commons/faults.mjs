/**
 * Deliberate bugs that the comparison with Java has to catch. Each is listed under the name of the difference in
 * differences.mjs that could hide it. A fault is a function that takes the whole map, and returns the method overrides
 * that plant.mjs applies.
 */
import { equalAmong } from './elements.mjs';

/** Makes a fault in which `method` works as usual, but returns `change(result, ...args)`. */
const misreports = (method, change) => () => ({ [method]: (real, ...args) => change(real[method](...args), ...args) });

/** Makes a fault in which `method` works as usual, and then empties the map. */
const empties = (method) => (root) => ({
  [method](real, ...args) {
    const result = real[method](...args);
    root.clear();
    return result;
  },
});

/** Makes a fault in which an error from `method` is caught, and `react` decides what to return or throw. */
const whenRefused = (method, react) => (root) => ({
  [method](real, ...args) {
    try {
      return real[method](...args);
    } catch (error) {
      return react(error, root, ...args);
    }
  },
});

const garbage = () => 'garbage';
const throwing = (name) => () => {
  throw Object.assign(new Error(), { name });
};

function emptyAndThrow(error, root) {
  root.clear();
  throw error;
}

/** A fault in which the map keeps its pairs when `put` throws, but shows an empty inverse from then on. */
function losesInverse(root) {
  let isLost = false;
  const lose = (error) => {
    isLost = true;
    throw error;
  };
  return {
    ...whenRefused('put', lose)(root),
    inverseBidiMap: (real) => (isLost ? [] : real.inverseBidiMap()),
  };
}

/** A fault in which `put` replaces the stored key object with the equal one that it was given. */
const replacesKey = () => ({
  put(real, key, value) {
    const old = real.remove(key);
    real.put(key, value);
    return old;
  },
});

/**
 * Makes a fault in which the inverse shows the wrong one of two equal objects after a `put`, as the dual classes of
 * Commons do. `choose` gets the pair that was put and the map's elements from before the call. It returns the objects
 * that the inverse should show.
 */
const inverseShows = (choose) => (root) => {
  let shown = [];
  return {
    put(real, key, value) {
      if (real === root) shown = choose([key, value], [...root].flat());
      return real.put(key, value);
    },
    inverseBidiMap: (real) =>
      shown.length === 0
        ? real.inverseBidiMap()
        : [...real.inverseBidiMap()].map((pair) => pair.map((x) => equalAmong(shown, x))),
  };
};

const lastArgument = (args, outdated) => args.with(-1, outdated(args.at(-1)));
const callbackResult = (args, outdated) => args.with(-1, (...given) => outdated(args.at(-1)(...given)));

/**
 * For each method that writes, a function that rewrites the method's arguments so that the value to be stored is first
 * passed through `outdated`.
 */
const valueArguments = {
  put: lastArgument,
  putIfAbsent: lastArgument,
  putAll: ([pairs], outdated) => [new Map([...pairs].map(([key, value]) => [key, outdated(value)]))],
  replace: lastArgument,
  replaceAll: callbackResult,
  compute: callbackResult,
  computeIfAbsent: callbackResult,
  computeIfPresent: callbackResult,
  merge: callbackResult,
  setValue: lastArgument,
};

/** For each method that writes, a fault in which the method keeps the old value object when given an equal one. */
export const keepsOldValue = Object.fromEntries(
  Object.entries(valueArguments).map(([method, change]) => [
    method,
    (root) => {
      const before = [...root].flat();
      return { [method]: (real, ...args) => real[method](...change(args, (value) => equalAmong(before, value))) };
    },
  ]),
);

export const faults = {
  'a failed call changes nothing': {
    'a refused put(key, null) empties the map': whenRefused('put', (error, root, _key, value) => {
      if (value === null) root.clear();
      throw error;
    }),
    'a refused put empties the inverse alone': losesInverse,
    'a refused putAll keeps its first pairs': () => ({
      putAll: (real, pairs) => pairs.forEach((value, key) => real.put(key, value)),
    }),
    'a refused put throws the wrong exception': whenRefused('put', throwing('ClassCastException')),
  },
  'null has no natural order, even where Commons never compares it': {
    'a refused removeAll empties the map': whenRefused('removeAll', emptyAndThrow),
    'removeAll swallows the exception': whenRefused('removeAll', () => false),
  },
  'a put through a range view evicts a pair outside it': {
    'put empties the map': empties('put'),
  },
  "a range view's values() sees only the range": {
    'contains finds a value outside': misreports('contains', () => true),
    'remove empties the map': empties('remove'),
  },
  "clearing a range's view removes only its pairs": {
    'clear empties the map': empties('clear'),
    'clear does nothing': () => ({ clear() {} }),
  },
  'nextKey and previousKey of an absent key': {
    'nextKey gives the higher key': () => ({ nextKey: (real, key) => real.higherKey(key) }),
    'previousKey empties the map': empties('previousKey'),
  },
  'replaceAll judges its result as a whole': {
    'a refused replaceAll empties the map': whenRefused('replaceAll', emptyAndThrow),
    'replaceAll swallows a collision': whenRefused('replaceAll', () => undefined),
    'an accepted replaceAll empties the map': empties('replaceAll'),
  },
  "TreeBidiMap's iterator turns around as the others do": {
    'previous returns garbage': misreports('previous', garbage),
    'hasPrevious says the opposite': misreports('hasPrevious', (result) => !result),
  },
  'TreeBidiMap supports setValue': {
    'setValue returns garbage': misreports('setValue', garbage),
    'setValue empties the map': empties('setValue'),
    'a refused replaceAll empties the map': whenRefused('replaceAll', emptyAndThrow),
  },
  "DualTreeBidiMap's mapIterator is no copy, and fails fast": {
    'next does not fail fast': whenRefused('next', garbage),
  },
  'giving a present key a value that no other holds does not end an iteration': {
    'next returns garbage': misreports('next', garbage),
  },
  'values() is a set': {
    'hashCode is off by one': misreports('hashCode', (hash) => hash + 1),
    'equals is never true': misreports('equals', () => false),
  },
  'setValue returns the old value': {
    'setValue returns garbage': misreports('setValue', garbage),
    'setValue returns the new value': misreports('setValue', (_old, value) => value),
  },
  "a range view's mapIterator has no current pair after reset()": {
    'reset does nothing': () => ({ reset() {} }),
    'reset empties the map': empties('reset'),
  },
  "a range view's mapIterator can remove a pair that it went back to": {
    'remove is refused, as in Commons': () => ({ remove: throwing('IllegalStateException') }),
    'remove does nothing': () => ({ remove() {} }),
    'remove empties the map': empties('remove'),
  },
  'the other direction keeps the first key object too': {
    'the inverse shows the given key object, as in Commons': inverseShows(([key]) => [key]),
    'put replaces the key object': replacesKey,
    'put keeps the old value object': keepsOldValue.put,
  },
  'after an eviction, the other direction holds the given value object too': {
    'the inverse shows the evicted value object, as in Commons': inverseShows(([, value], before) => [
      equalAmong(before, value),
    ]),
    'put keeps the old value object': keepsOldValue.put,
  },
  'TreeBidiMap keeps the first key object': {
    'put replaces the key object, as in Commons': replacesKey,
    'put keeps the old value object': keepsOldValue.put,
  },
};
