/** The workloads: the operations that are timed, each with its preparation and the check of its result. */
import { arrayOf } from './data.mjs';
import { load } from './fixture.mjs';

/** The most lookups in one pass. In a larger map, each pass looks up a different part of the pairs. */
const LOOKUPS = 100_000;
const SCAN_LENGTH = 100;
const SMALL_MAP = 5;
const SPOT_CHECKS = 50;

const loadedMap = (fixture) => fixture.loaded();
const ascending = (array) => array.toSorted((a, b) => (a < b ? -1 : 1));

/** The size of a map, or -1 if it lacks one of a sample of the pairs in either direction. */
function checkedSize(subject, map, { keys, values }) {
  for (let i = 0; i < keys.length; i += Math.ceil(keys.length / SPOT_CHECKS)) {
    if (subject.get(map, keys[i]) !== values[i] || subject.getKey(map, values[i]) !== keys[i]) return -1;
  }
  return subject.size(map);
}

const sink = {};

/** Stores an object where the compiler must assume that it is needed, so that it really is allocated. */
const escaped = (object) => (sink.object = object);

function smallMap(subject, { keys, values }, start) {
  let map = subject.create();
  for (let i = start; i < start + SMALL_MAP; i++) map = subject.put(map, keys[i], values[i]);
  return map;
}

function putEach(subject, { map, keys, values }) {
  for (let i = 0; i < keys.length; i++) map = subject.put(map, keys[i], values[i]);
  return map;
}

/** A full cache of ids, the `old` pairs that it holds, and as many new ones. */
function fullCache(fixture) {
  const { subject, count } = fixture;
  const old = fixture.pairs();
  return { map: load(subject, old), old, keys: fixture.absentKeys(), values: arrayOf(count, (i) => count + i) };
}

/** As `checkedSize`, but also -1 unless the old pairs are gone and both directions share one order of use. */
function checkedCacheSize(subject, map, { old, keys, values }) {
  const lacks = (key, value) => subject.get(map, key) === undefined && subject.getKey(map, value) === undefined;
  for (let i = 0; i < keys.length; i += Math.ceil(keys.length / SPOT_CHECKS)) {
    if (!lacks(old.keys[i], old.values[i])) return -1;
  }
  // Uses the two eldest pairs, one through each direction. The next put must then drop the third eldest.
  subject.get(map, keys[0]);
  subject.getKey(map, values[1]);
  subject.put(map, old.keys[0], old.values[0]);
  if (!lacks(keys[2], values[2])) return -1;
  return checkedSize(subject, map, { keys: keys.with(2, old.keys[0]), values: values.with(2, old.values[0]) });
}

/** Loads a real table with a loop of `put`, as one does with a peer that has no bulk method. */
function putEntries(subject, entries) {
  let map = subject.create(undefined, entries.length);
  for (const [key, value] of entries) map = subject.put(map, key, value);
  return map;
}

/** The workload that loads a newly parsed real table with `subject[method]`, or else with `putEntries`. */
const loading = (method) => ({
  prepare(fixture) {
    const entries = fixture.parsedEntries();
    const side = (index) => arrayOf(entries.length, (i) => entries[i][index]);
    return { entries, keys: side(0), values: side(1) };
  },
  run: (subject, { entries }) => (subject[method] ? subject[method](entries) : putEntries(subject, entries)),
  check: ({ subject }, map, input) => checkedSize(subject, map, input),
});

/**
 * Each workload has these members:
 *
 * - `prepare(fixture)` makes the input of one run. On a small real table, several inputs are made before any of
 *   them runs, so a run that changes its map needs a map of its own: see `fixture.writes`.
 * - `run(subject, input)` is the only part that is timed. It returns a count, which must equal `input.count` or else the
 *   number of pairs.
 * - `check(fixture, output, input)`, if there is one, takes what `run` returns and gives that count.
 * - `weigh(fixture)`, if there is one, returns what to measure the retained memory of.
 * - `weighEach(fixture)` replaces `weigh` for maps that may be too small to weigh singly. Each call returns a new map.
 * - `needs` names a member of the subject. A subject that lacks it skips the workload.
 */
export const workloads = {
  put: {
    prepare(fixture) {
      fixture.release();
      return { pairs: fixture.pairs(), comparator: fixture.comparator };
    },
    run: (subject, { pairs, comparator }) => load(subject, pairs, comparator),
    check(fixture, map, { pairs }) {
      fixture.keep(map, pairs);
      return checkedSize(fixture.subject, map, pairs);
    },
    weigh: loadedMap,
  },
  get: {
    prepare: (fixture) => fixture.lookups('keys', LOOKUPS),
    run(subject, { map, probes, answers }) {
      let right = 0;
      for (let i = 0; i < probes.length; i++) if (subject.get(map, probes[i]) === answers[i]) right++;
      return right;
    },
  },
  getKey: {
    prepare: (fixture) => fixture.lookups('values', LOOKUPS),
    run(subject, { map, probes, answers }) {
      let right = 0;
      for (let i = 0; i < probes.length; i++) if (subject.getKey(map, probes[i]) === answers[i]) right++;
      return right;
    },
  },
  remove: {
    prepare: (fixture) => fixture.writes('keys'),
    run(subject, { map, probes }) {
      for (let i = 0; i < probes.length; i++) map = subject.remove(map, probes[i]);
      return probes.length - subject.size(map);
    },
  },

  new: loading('construct'),
  from: loading('from'),
  fromJSON: loading('fromJSON'),
  putAll: loading('createAndPutAll'),
  addAll: loading('createAndAddAll'),

  'missed get': {
    prepare: (fixture) => ({ map: fixture.loaded().map, keys: fixture.absentKeys() }),
    run(subject, { map, keys }) {
      let missed = 0;
      for (let i = 0; i < keys.length; i++) if (subject.get(map, keys[i]) === undefined) missed++;
      return missed;
    },
  },
  forEach: {
    prepare: loadedMap,
    run(subject, { map }) {
      let seen = 0;
      subject.forEach(map, (key, value) => void (key !== undefined && value !== undefined && seen++));
      return seen;
    },
  },
  'for-of': {
    prepare: loadedMap,
    run(subject, { map }) {
      let seen = 0;
      for (const [key, value] of subject.pairs(map)) if (key !== undefined && value !== undefined) seen++;
      return seen;
    },
  },
  mapIterator: {
    needs: 'mapIterator',
    prepare: loadedMap,
    run(subject, { map }) {
      let seen = 0;
      const iterator = subject.mapIterator(map);
      while (iterator.hasNext()) if (iterator.next() !== undefined && iterator.getValue() !== undefined) seen++;
      return seen;
    },
  },
  'range scan': {
    needs: 'scan',
    prepare(fixture) {
      const { map, pairs } = fixture.loaded();
      return { map, keys: (fixture.sortedKeys ??= ascending(pairs.keys)) };
    },
    run(subject, { map, keys }) {
      let seen = 1; // The last key ends the last range, and is in none.
      const last = keys.length - 1;
      for (let i = 0; i < last; i += SCAN_LENGTH) {
        subject.scan(map, keys[i], keys[Math.min(last, i + SCAN_LENGTH)], () => void seen++);
      }
      return seen;
    },
  },
  'evicting put': {
    prepare(fixture) {
      const { map, probes } = fixture.writes('values');
      return { map, keys: fixture.absentKeys(), values: probes };
    },
    run: putEach,
    check: ({ subject }, map, input) => checkedSize(subject, map, input),
  },
  'put when full': {
    needs: 'isCache',
    prepare: fullCache,
    run: putEach,
    check: ({ subject }, map, input) => checkedCacheSize(subject, map, input),
    weighEach: (fixture) => putEach(fixture.subject, fullCache(fixture)),
  },
  'five-pair maps': {
    prepare: (fixture) => fixture.pairs(),
    run(subject, pairs) {
      let stored = 0;
      for (let i = 0; i < pairs.keys.length; i += SMALL_MAP) {
        stored += subject.size(escaped(smallMap(subject, pairs, i)));
      }
      return stored;
    },
    weigh(fixture) {
      const pairs = fixture.pairs();
      return arrayOf(fixture.count / SMALL_MAP, (i) => smallMap(fixture.subject, pairs, i * SMALL_MAP));
    },
  },
  clone: {
    needs: 'clone',
    prepare: loadedMap,
    run: (subject, { map }) => subject.clone(map),
    check: ({ subject }, copy, { map, pairs }) => (copy === map ? -1 : checkedSize(subject, copy, pairs)),
  },
  'ascending load': {
    needs: 'loadAscending',
    prepare(fixture) {
      const pairs = fixture.pairs();
      const [keys, values] = (fixture.sortedSides ??= [ascending(pairs.keys), ascending(pairs.values)]);
      return { keys, values, entries: arrayOf(keys.length, (i) => [keys[i], values[i]]) };
    },
    run: (subject, { entries }) => subject.loadAscending(entries),
    check: ({ subject }, map, input) => checkedSize(subject, map, input),
  },

  // These two count maps instead of pairs.
  'new map': {
    prepare: ({ count }) => ({ count }),
    run(subject, { count }) {
      let empty = 0;
      for (let i = 0; i < count; i++) if (subject.size(escaped(subject.create())) === 0) empty++;
      return empty;
    },
  },
  'new map and keySet': {
    needs: 'keySet',
    prepare: ({ count }) => ({ count }),
    run(subject, { count }) {
      let empty = 0;
      for (let i = 0; i < count; i++) if (escaped(subject.keySet(subject.create())).size() === 0) empty++;
      return empty;
    },
  },
};
