/**
 * The subjects: our classes and their peers, each wrapped in the same functions so that a workload fits them all.
 *
 * - `put` and `remove` return the map to go on with, which for a persistent map is a new one.
 * - Every subject's `put` does the same work: it evicts a colliding pair on either side.
 * - `create(comparator, max)` makes an empty map. Only trees use `comparator`, and only caches use `max`.
 */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** This package, or the built copy of it in the folder `build`. */
export const library = (build) => require(build ?? 'commons-bidimap');

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const shared = {
  get: (map, key) => map.get(key),
  getKey: (map, value) => map.getKey(value),
  size: (map) => map.size(),
  forEach: (map, action) => map.forEach(action),
  pairs: (map) => map,
  mapIterator: (map) => map.mapIterator(),
  keySet: (map) => map.keySet(),
};

function ours(name, build) {
  const Class = library(build)[name];
  const isSorted = name.includes('Tree');
  return {
    ...shared,
    create: (comparator) => (comparator ? new Class(comparator, comparator) : new Class()),
    put: (map, key, value) => (map.put(key, value), map),
    remove: (map, key) => (map.remove(key), map),
    scan: isSorted && ((map, from, to, action) => map.subMap(from, to).forEach(action)),
    clone: (map) => map.clone(),
    loadAscending: isSorted && ((entries) => new Class(entries)),
    construct: (entries) => new Class(entries),
    from: (entries) => Class.from(entries),
    fromJSON: (entries) => Class.fromJSON(entries),
    createAndPutAll(entries) {
      const map = new Class();
      map.putAll(entries);
      return map;
    },
    createAndAddAll(entries) {
      const map = new Class();
      map.addAll(entries);
      return map;
    },
  };
}

function oursImmutable(name, build) {
  const Class = library(build)[name];
  return {
    ...shared,
    create: () => Class.empty(),
    from: (entries) => Class.from(entries),
    put: (map, key, value) => map.with(key, value),
    remove: (map, key) => map.without(key),
  };
}

/** Makes the `from` of a peer with two one-way maps. It calls `fill` for each direction, and refuses duplicates. */
const fromBothSides = (fill, size) => (entries) => {
  const [forward, backward] = [fill(entries), fill(entries.map((pair) => [pair[1], pair[0]]))];
  if (size(forward) !== entries.length || size(backward) !== entries.length) throw new Error('A pair is a duplicate.');
  return { forward, backward };
};

/** A bidi map as one would write it by hand, over two mutable one-way maps. */
function twoMaps({ create, fill, get, set, remove, size, forEach, pairs, scan }) {
  return {
    from: fill && fromBothSides(fill, size),
    create: (comparator) => ({ forward: create(comparator ?? ascending), backward: create(comparator ?? ascending) }),
    put(map, key, value) {
      const { forward, backward } = map;
      const oldValue = get(forward, key);
      const oldKey = get(backward, value);
      if (oldValue !== undefined) remove(backward, oldValue);
      if (oldKey !== undefined) remove(forward, oldKey);
      set(forward, key, value);
      set(backward, value, key);
      return map;
    },
    remove(map, key) {
      const value = get(map.forward, key);
      if (value !== undefined) {
        remove(map.forward, key);
        remove(map.backward, value);
      }
      return map;
    },
    get: (map, key) => get(map.forward, key),
    getKey: (map, value) => get(map.backward, value),
    size: (map) => size(map.forward),
    forEach: (map, action) => forEach(map.forward, action),
    pairs: (map) => pairs(map.forward),
    scan: scan && ((map, from, to, action) => scan(map.forward, from, to, action)),
  };
}

/** Wraps Rimbu's `BiMap`, or a context of it that chooses other maps for the two directions. */
function rimbuMaps(BiMap) {
  return {
    create: () => BiMap.empty(),
    build: ({ keys, values }) => BiMap.from(keys.map((key, i) => [key, values[i]])),
    put: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.removeKey(key),
    get: (map, key) => map.getValue(key),
    getKey: (map, value) => map.getKey(value),
    size: (map) => map.size,
    forEach: (map, action) => map.forEach((pair) => action(pair[0], pair[1])),
    pairs: (map) => map,
  };
}

const nativeApi = {
  get: (map, key) => map.get(key),
  set: (map, key, value) => map.set(key, value),
  remove: (map, key) => map.delete(key),
  size: (map) => map.size,
  forEach: (map, action) => map.forEach((value, key) => action(key, value)),
  pairs: (map) => map.entries(),
};

/** Each subject is a function, so that its package is loaded only in the process that measures it. */
export const subjects = {
  DualHashBidiMap: (build) => ours('DualHashBidiMap', build),
  HashBidiMap: (build) => ours('HashBidiMap', build),
  DualLinkedHashBidiMap: (build) => ours('DualLinkedHashBidiMap', build),
  bidiMapOf(build) {
    const { bidiMapOf } = library(build);
    return { ...shared, build: ({ keys, values }) => bidiMapOf(keys.map((key, i) => [key, values[i]])) };
  },
  mnemonist() {
    const BiMap = require('mnemonist/bi-map');
    return {
      ...nativeApi,
      create: () => new BiMap(),
      put: (map, key, value) => map.set(key, value),
      getKey: (map, value) => map.inverse.get(value),
      remove: (map, key) => (map.delete(key), map),
    };
  },
  'two Maps': () => ({
    ...twoMaps({ ...nativeApi, create: () => new Map() }),
    clone: ({ forward, backward }) => ({ forward: new Map(forward), backward: new Map(backward) }),
  }),

  DualTreeBidiMap: (build) => ours('DualTreeBidiMap', build),
  TreeBidiMap: (build) => ours('TreeBidiMap', build),
  'sorted-btree'() {
    const BTree = require('sorted-btree').default;
    const { bulkLoad } = require('sorted-btree/extended/bulkLoad');
    const defaultNodeSize = new BTree().maxNodeSize;
    const twoTrees = twoMaps({
      ...nativeApi,
      create: (comparator) => new BTree(undefined, comparator),
      // Sorting and then loading in bulk is faster on most of the real tables than the constructor, which inserts.
      fill(entries) {
        const sorted = entries.toSorted((a, b) => ascending(a[0], b[0]));
        const [keys, values] = [sorted.map((pair) => pair[0]), sorted.map((pair) => pair[1])];
        return bulkLoad(keys, values, defaultNodeSize, ascending);
      },
      forEach: (tree, action) => tree.forEachPair(action),
      scan: (tree, from, to, action) => tree.forRange(from, to, false, action),
    });
    return {
      ...twoTrees,
      loadAscending(entries) {
        const [keys, values] = [entries.map((pair) => pair[0]), entries.map((pair) => pair[1])];
        return {
          forward: bulkLoad(keys, values, defaultNodeSize, ascending),
          backward: bulkLoad(values, keys, defaultNodeSize, ascending),
        };
      },
    };
  },
  'js-sdsl'() {
    const { OrderedMap } = require('js-sdsl');
    return twoMaps({
      create: (comparator) => new OrderedMap([], comparator),
      fill: (entries) => new OrderedMap(entries, ascending),
      get: (map, key) => map.getElementByKey(key),
      set: (map, key, value) => map.setElement(key, value),
      remove: (map, key) => map.eraseElementByKey(key),
      size: (map) => map.size(),
      forEach: (map, action) => map.forEach((pair) => action(pair[0], pair[1])),
      pairs: (map) => map,
      scan(map, from, to, action) {
        for (const at = map.lowerBound(from), end = map.lowerBound(to); !at.equals(end); at.next()) {
          action(at.pointer[0], at.pointer[1]);
        }
      },
    });
  },

  ImmutableBidiMap: (build) => oursImmutable('ImmutableBidiMap', build),
  'Immutable.js'() {
    const { Map } = require('immutable');
    return {
      create: () => ({ forward: Map(), backward: Map() }),
      from: fromBothSides(Map, (map) => map.size),
      put({ forward, backward }, key, value) {
        const oldValue = forward.get(key);
        const oldKey = backward.get(value);
        if (oldValue !== undefined) backward = backward.delete(oldValue);
        if (oldKey !== undefined) forward = forward.delete(oldKey);
        return { forward: forward.set(key, value), backward: backward.set(value, key) };
      },
      remove(map, key) {
        const value = map.forward.get(key);
        return value === undefined ? map : { forward: map.forward.delete(key), backward: map.backward.delete(value) };
      },
      get: (map, key) => map.forward.get(key),
      getKey: (map, value) => map.backward.get(value),
      size: (map) => map.forward.size,
      forEach: (map, action) => map.forward.forEach((value, key) => action(key, value)),
      pairs: (map) => map.forward,
    };
  },
  rimbu: () => rimbuMaps(require('@rimbu/bimap').BiMap),

  ImmutableSortedBidiMap: (build) => oursImmutable('ImmutableSortedBidiMap', build),
  'persistent sorted-btree'() {
    const BTree = require('sorted-btree').default;
    return {
      create: () => ({ forward: new BTree(undefined, ascending), backward: new BTree(undefined, ascending) }),
      put({ forward, backward }, key, value) {
        const oldValue = forward.get(key);
        const oldKey = backward.get(value);
        if (oldValue !== undefined) backward = backward.without(oldValue);
        if (oldKey !== undefined) forward = forward.without(oldKey);
        return { forward: forward.with(key, value, true), backward: backward.with(value, key, true) };
      },
      remove(map, key) {
        const value = map.forward.get(key);
        return value === undefined ? map : { forward: map.forward.without(key), backward: map.backward.without(value) };
      },
      get: (map, key) => map.forward.get(key),
      getKey: (map, value) => map.backward.get(value),
      size: (map) => map.forward.size,
      forEach: (map, action) => map.forward.forEachPair(action),
      pairs: (map) => map.forward.entries(),
    };
  },
  /** Rimbu gets the same plain comparator as the other peers, in place of its default, which orders values of any type. */
  'sorted rimbu'() {
    const { BiMap } = require('@rimbu/bimap');
    const { SortedMap } = require('@rimbu/sorted');
    const sorted = SortedMap.createContext({ comp: { compare: ascending, isComparable: () => true } });
    return rimbuMaps(BiMap.createContext({ keyValueContext: sorted, valueKeyContext: sorted }));
  },

  LRUBidiMap(build) {
    const { LRUBidiMap } = library(build);
    return { ...ours('LRUBidiMap', build), isCache: true, create: (_comparator, max) => new LRUBidiMap(max) };
  },
  /** Every lookup touches both caches. They then keep the same order, and drop the same pair without a callback. */
  'lru-cache'() {
    const { LRUCache } = require('lru-cache');
    function use(cache, partner, key) {
      const value = cache.get(key);
      if (value !== undefined) partner.get(value);
      return value;
    }
    const { put, remove, size } = twoMaps({ ...nativeApi, get: (cache, key) => cache.peek(key) });
    return {
      isCache: true,
      create: (_comparator, max) => ({ forward: new LRUCache({ max }), backward: new LRUCache({ max }) }),
      get: (map, key) => use(map.forward, map.backward, key),
      getKey: (map, value) => use(map.backward, map.forward, value),
      put,
      remove,
      size,
    };
  },
};

/** Our classes by family. Speed is judged against the fastest of the `peers`. `baselines` are shown for reference. */
export const families = {
  hash: {
    classes: ['DualHashBidiMap', 'HashBidiMap', 'DualLinkedHashBidiMap'],
    peers: ['mnemonist'],
    baselines: ['two Maps'],
  },
  tree: { classes: ['DualTreeBidiMap', 'TreeBidiMap'], peers: ['sorted-btree', 'js-sdsl'] },
  persistent: { classes: ['ImmutableBidiMap'], peers: ['Immutable.js', 'rimbu'] },
  persistentSorted: { classes: ['ImmutableSortedBidiMap'], peers: ['persistent sorted-btree', 'sorted rimbu'] },
};

export const classes = Object.values(families).flatMap((family) => family.classes);

/** The family of caches. It is not in `families`, because it runs only in the comparisons that name it. */
export const caches = { classes: ['LRUBidiMap'], peers: ['lru-cache'] };

/** The constant tables, which run only lookups. */
export const constants = { classes: ['bidiMapOf'], peers: families.hash.peers, baselines: families.hash.baselines };

export const allClasses = [...classes, ...caches.classes, ...constants.classes];
