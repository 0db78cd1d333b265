/** Each workload makes one pass over the pairs, and returns a count that must equal their number. */

export function load(subject, { keys, values }, comparator) {
  let map = subject.create(comparator);
  for (let i = 0; i < keys.length; i++) map = subject.put(map, keys[i], values[i]);
  return map;
}

const SCAN_LENGTH = 100;
const SMALL_MAP = 5;

/**
 * `run(subject, map, pairs, context)`. A workload that `consumes` gets a newly loaded map for every pass. One that
 * `needs` a function is skipped for subjects without it.
 */
export const workloads = {
  // The worker runs `load` for this one, and keeps the map to weigh it.
  put: {},
  get: {
    run(subject, map, { keys, values }) {
      let right = 0;
      for (let i = 0; i < keys.length; i++) if (subject.get(map, keys[i]) === values[i]) right++;
      return right;
    },
  },
  getKey: {
    run(subject, map, { keys, values }) {
      let right = 0;
      for (let i = 0; i < keys.length; i++) if (subject.getKey(map, values[i]) === keys[i]) right++;
      return right;
    },
  },
  remove: {
    consumes: true,
    run(subject, map, { keys }) {
      for (let i = 0; i < keys.length; i++) map = subject.remove(map, keys[i]);
      return keys.length - subject.size(map);
    },
  },

  'missed get': {
    run(subject, map, _pairs, { absentKeys }) {
      let missed = 0;
      for (let i = 0; i < absentKeys.length; i++) if (subject.get(map, absentKeys[i]) === undefined) missed++;
      return missed;
    },
  },
  'evicting put': {
    consumes: true,
    run(subject, map, { values }, { absentKeys }) {
      for (let i = 0; i < values.length; i++) map = subject.put(map, absentKeys[i], values[i]);
      return subject.size(map);
    },
  },
  forEach: {
    run(subject, map) {
      let seen = 0;
      subject.forEach(map, (key, value) => void (key !== undefined && value !== undefined && seen++));
      return seen;
    },
  },
  'for-of': {
    run(subject, map) {
      let seen = 0;
      for (const [key, value] of subject.pairs(map)) if (key !== undefined && value !== undefined) seen++;
      return seen;
    },
  },
  mapIterator: {
    needs: 'mapIterator',
    run(subject, map) {
      let seen = 0;
      const iterator = subject.mapIterator(map);
      while (iterator.hasNext()) if (iterator.next() !== undefined && iterator.getValue() !== undefined) seen++;
      return seen;
    },
  },
  'range scan': {
    needs: 'scan',
    run(subject, map, _pairs, { sortedKeys }) {
      let seen = 1; // The last key ends the last range, and is in none.
      const last = sortedKeys.length - 1;
      for (let i = 0; i < last; i += SCAN_LENGTH) {
        subject.scan(map, sortedKeys[i], sortedKeys[Math.min(last, i + SCAN_LENGTH)], () => void seen++);
      }
      return seen;
    },
  },
  'five-pair maps': {
    run(subject, _map, { keys, values }) {
      let stored = 0;
      for (let start = 0; start < keys.length; start += SMALL_MAP) {
        let map = subject.create();
        for (let i = start; i < start + SMALL_MAP; i++) map = subject.put(map, keys[i], values[i]);
        stored += subject.size(map);
      }
      return stored;
    },
  },
};
