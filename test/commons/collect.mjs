/** Compares `collectToMap` with the three forms of Java's `Collectors.toMap`: the pairs, their order and the errors. */
import * as library from 'commons-bidimap';
import { below, pick, times } from './generate.mjs';
import { askJava } from './java.mjs';

const { collectToMap } = library;
const CASES = 10_000;

/** CollectOracle.java has the same merge functions and maps under the same names. */
const MERGES = {
  first: (oldValue) => oldValue,
  subtract: (oldValue, value) => oldValue - value,
  dropEqual: (oldValue, value) => (oldValue === value ? null : value),
};
const MAPS = ['LinkedHashMap', 'TreeMap', 'DualLinkedHashBidiMap', 'TreeBidiMap'];

const rarelyNull = (element) => (below(30) === 0 ? null : element);

function nextCase() {
  const merge = pick(['none', ...Object.keys(MERGES)]);
  // Java takes a map only together with a merge function.
  const map = merge === 'none' ? 'default' : pick(['default', ...MAPS]);
  return { merge, map, items: times(8, () => [rarelyNull(pick('abcdefg')), rarelyNull(below(5))]) };
}

const printPair = ([key, value]) => `${key}=${value}`;

function answer(collect, { merge, map, items }) {
  const createMap = map === 'default' ? undefined : () => new library[map]();
  try {
    const collected = collect(
      items,
      ([key]) => key,
      ([, value]) => value,
      MERGES[merge],
      createMap,
    );
    const pairs = collected.toArray().map(printPair);
    return `[${(createMap ? pairs : pairs.sort()).join(', ')}]`;
  } catch (error) {
    return error.name;
  }
}

const faults = {
  'a repeated key is accepted': (items, keyOf, valueOf, merge, createMap) =>
    collectToMap(items, keyOf, valueOf, merge ?? MERGES.first, createMap),
  'merge gets its arguments swapped': (items, keyOf, valueOf, merge, createMap) =>
    collectToMap(items, keyOf, valueOf, merge && ((a, b) => merge(b, a)), createMap),
  'a merge to null keeps the key': (items, keyOf, valueOf, merge, createMap) =>
    collectToMap(items, keyOf, valueOf, merge && ((a, b) => merge(a, b) ?? a), createMap),
  'a null value is skipped': (items, ...rest) =>
    collectToMap(
      items.filter(([, value]) => value !== null),
      ...rest,
    ),
  'createMap is ignored': (items, keyOf, valueOf, merge) => collectToMap(items, keyOf, valueOf, merge),
};

export function collectComparison() {
  const cases = Array.from({ length: CASES }, nextCase);
  const lines = cases.map(({ merge, map, items }) => [merge, map, ...items.map(printPair)].join(' '));
  const answers = askJava('CollectOracle.java', lines);
  const mismatches = (collect) =>
    cases.flatMap((each, i) => {
      const ours = answer(collect, each);
      return ours === answers[i] ? [] : `collectToMap: ${lines[i]}\n  here:  ${ours}\n  Java:  ${answers[i]}`;
    });
  return { title: "collectToMap against Java's Collectors.toMap", cases, real: collectToMap, faults, mismatches };
}
