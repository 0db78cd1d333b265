import fc from 'fast-check';
import {
  ConcurrentModificationException,
  HashBidiMap,
  IllegalArgumentException,
  LRUBidiMap,
  NullPointerException,
  observe,
  transaction,
} from '../../src';
import { Decorator } from '../support/classes';
import { anyCase, range } from '../support/elements';
import { checkStorage } from '../support/invariants';
import { Mirror } from '../support/mirror';

/**
 * Returns the commands of the random test, each as `[call on the map, call on the model]`. The model is an array of
 * pairs, from least to most recently used. A call on the model returns `[expected result, new array]`.
 */
function commandsFor(maxSize) {
  const without = (pairs, k, v) => pairs.filter(([key, value]) => key !== k && value !== v);
  const put = (pairs, k, v) => [...without(pairs, k, v), [k, v]].slice(-maxSize);
  const valueOf = (pairs, k) => pairs.find(([key]) => key === k)?.[1];
  const used = (pairs, k) => (valueOf(pairs, k) === undefined ? pairs : put(pairs, k, valueOf(pairs, k)));
  const isFree = (pairs, k, v) => without(pairs, k, v).length === pairs.length;
  const isOthers = (pairs, k, v) => pairs.some(([key, value]) => value === v && key !== k);
  const at = (map, k, action) => {
    const seen = [];
    for (const iterator = map.mapIterator(); iterator.hasNext();) {
      if (seen[seen.push(iterator.next()) - 1] === k) action(iterator);
    }
    return seen;
  };
  const keysOf = (pairs) => pairs.map(([key]) => key);
  return {
    put: [(map, k, v) => map.put(k, v), (pairs, k, v) => [valueOf(pairs, k), put(pairs, k, v)]],
    putAll: [
      (map, k, v) =>
        map.putAll([
          [k, v],
          [v, k],
        ]),
      (pairs, k, v) => [undefined, put(put(pairs, k, v), v, k)],
    ],
    tryAdd: [
      (map, k, v) => map.tryAdd(k, v),
      (pairs, k, v) => (isFree(pairs, k, v) ? [true, put(pairs, k, v)] : [false, pairs]),
    ],
    get: [(map, k) => map.get(k), (pairs, k) => [valueOf(pairs, k), used(pairs, k)]],
    peek: [(map, k) => (map.peek ? map.peek(k) : map.toMap().get(k)), (pairs, k) => [valueOf(pairs, k), pairs]],
    remove: [(map, k) => map.remove(k), (pairs, k) => [valueOf(pairs, k), without(pairs, k)]],
    clear: [(map, k, v) => void (k === v && map.clear()), (pairs, k, v) => [undefined, k === v ? [] : pairs]],
    iteratorRemove: [(map, k) => at(map, k, (it) => it.remove()), (pairs, k) => [keysOf(pairs), without(pairs, k)]],
    setValue: [
      (map, k, v) => at(map, k, (it) => isOthers([...map], k, v) || it.setValue(v)),
      (pairs, k, v) => [
        keysOf(pairs),
        pairs.map(([key, value]) => [key, key === k && !isOthers(pairs, k, v) ? v : value]),
      ],
    ],
  };
}

test.each([
  [1, (map) => map],
  [5, (map) => map],
  [12, (map) => map],
  [5, (map) => new Decorator(map)],
])('a cache of %i matches its model under random calls, rollbacks and observe', (maxSize, wrap) => {
  const commands = commandsFor(maxSize);
  const element = fc.noBias(fc.nat(2 * maxSize + 2));
  const step = fc.tuple(fc.constantFrom('put', 'put', ...Object.keys(commands)), fc.boolean(), element, element);
  const batch = fc.tuple(fc.array(step, { minLength: 1, maxLength: 8 }), fc.nat(3));
  const flipped = (pairs) => pairs.map(([key, value]) => [value, key]);
  const property = fc.property(fc.array(batch, { minLength: 40, maxLength: 40 }), (batches) => {
    const map = wrap(new LRUBidiMap(maxSize));
    const mirror = new Mirror(map);
    let model = [];
    const perform = ([name, isInverse, k, v]) => {
      const [onMap, onModel] = commands[name];
      const [result, next] = onModel(isInverse ? flipped(model) : model, k, v);
      expect(onMap(isInverse ? map.inverseBidiMap() : map, k, v)).toEqual(result);
      model = isInverse ? flipped(next) : next;
    };
    for (const [steps, fate] of batches) {
      const before = model;
      if (fate > 0) steps.forEach(perform);
      else model = (expect(() => transaction(map, () => JSON.parse(`!${steps.map(perform)}`))).toThrow(/JSON/), before);
      expect([map.toArray(), map.inverseBidiMap().toArray(), map.clone().toArray()]).toEqual([
        model,
        flipped(model),
        model,
      ]);
      mirror.catchUp();
      checkStorage(map);
    }
  });
  fc.assert(property, { seed: maxSize, numRuns: 15 });
});

test('dropping the least recently used pair does not count as a collision for add or insert', () => {
  const map = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 });
  map.add('c', 3);
  expect([map.insert('d', 4).kind, String(map), map.isFull(), map.containsValue(2)]).toEqual([
    'neither',
    '{c=3, d=4}',
    true,
    false,
  ]);
});

test('a lookup does not count as use in a predicate or computeIfAbsent, but it ends a forEach loop', () => {
  const map = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 3 });
  expect([map.every((key, value) => map.get(key) === value), map.computeIfAbsent('c', () => map.get('a') + 2)]).toEqual(
    [true, 3],
  );
  expect(String(map)).toBe('{a=1, b=2, c=3}');
  expect(() => map.forEach((key) => map.get(key))).toThrow(ConcurrentModificationException);
  expect(Array.from(map.asMap().keys(), (key) => map.get(key)).sort()).toEqual([1, 2, 3]);
});

test('copies, inverses and factories keep maxSize and the equivalences', () => {
  class Implicit extends LRUBidiMap {}
  class Fixed extends LRUBidiMap {
    constructor() {
      super(undefined, { maxSize: 2, keyEquivalence: anyCase });
    }
  }
  const options = { maxSize: 2, keyEquivalence: anyCase };
  const source = { a: 1, b: 2, c: 3 };
  const fixed = new Fixed();
  fixed.putAll(source);
  for (const map of [
    new Implicit(source, options),
    fixed,
    LRUBidiMap.from(source, options),
    LRUBidiMap.tryFrom(source, options),
    LRUBidiMap.fromJSON(source, options),
  ]) {
    for (const copy of [map.clone(), map.filter(() => true), map.inverseBidiMap().clone().inverseBidiMap()]) {
      copy.get('B');
      copy.put('d', 4);
      expect([copy.maxSize(), String(copy), String(map)]).toEqual([2, '{b=2, d=4}', '{b=2, c=3}']);
    }
  }
});

test('a lookup in an overridden put does not end a loop of setValue, and is undone if the call fails', () => {
  class Checking extends LRUBidiMap {
    constructor(source, options, inverse) {
      super(source, options, inverse);
    }
    put(key, value) {
      this.get('a');
      return value < 0 ? JSON.parse('!') : super.put(key, value);
    }
  }
  const map = new Checking(3);
  map.putAll({ a: 1, b: 2, c: 3 });
  for (const pair of map.entrySet()) pair.setValue(pair.getValue() * 10);
  expect(() => map.replace('b', 20, -1)).toThrow(/JSON/);
  expect(String(map)).toBe('{b=20, a=10, c=30}');
  observe(map, () => map.get('b'));
  map.entrySet().iterator().next().setValue(5);
  expect(String(map)).toBe('{a=10, c=30, b=5}');
});

test('stays the same size under churn', () => {
  const map = new LRUBidiMap(
    range(5000, (i) => [`k${i}`, {}]),
    { maxSize: 100 },
  );
  expect([map.size(), map.$store.capacity(), map.$store.order.ring.length, map.$reverse.identities.size]).toEqual([
    100, 128, 202, 100,
  ]);
});

test('an invalid maxSize is refused, and so are the backing maps of another class', () => {
  for (const maxSize of [0, -1, 1.5, NaN, Infinity, 2 ** 25 + 1, '3']) {
    expect(() => new LRUBidiMap(maxSize)).toThrow(IllegalArgumentException);
    expect(() => new LRUBidiMap([], { maxSize })).toThrow(/^maxSize must be a whole number from 1 to 33554432/);
  }
  for (const args of [[], [{ a: 1 }], [[], {}]]) expect(() => new LRUBidiMap(...args)).toThrow(NullPointerException);
  expect(() => new LRUBidiMap({ maxSize: 3, ttl: 5 })).toThrow('unknown option "ttl"');
  const [hash, cache] = [new HashBidiMap(), new LRUBidiMap(1)];
  expect(() => new LRUBidiMap(hash.normalMap, hash.reverseMap, null)).toThrow(/^normalMap must be/);
  expect(() => new HashBidiMap(cache.normalMap, cache.reverseMap, null)).toThrow(/^normalMap must be/);
});

test.each([
  ['putIfAbsent', (map) => map.putIfAbsent('A', -1)],
  ['computeIfAbsent', (map) => map.computeIfAbsent('A', () => -1)],
  ['computeIfAbsent, in its callback,', (map) => map.computeIfAbsent('a', () => JSON.parse('!'))],
])('a %s that fails on a key whose value is null does not count as use', (_name, fail) => {
  class Checking extends LRUBidiMap {
    get(key) {
      return super.get(key.toLowerCase());
    }
    put(key, value) {
      return value < 0 ? JSON.parse('!') : super.put(key, value);
    }
  }
  for (const wrap of [(map) => map, (map) => new Decorator(map)]) {
    const map = wrap(new Checking({ a: null, b: 2 }, { maxSize: 2 }));
    expect(() => fail(map)).toThrow(/JSON/);
    expect(String(map)).toBe('{a=null, b=2}');
  }
});

test('the constructor accepts options without a source', () => {
  const map = new LRUBidiMap({ maxSize: 2, keyEquivalence: anyCase });
  map.putAll({ a: 1, b: 2, c: 3 });
  expect([map.maxSize(), map.peek('B'), String(map)]).toEqual([2, 2, '{b=2, c=3}']);
  expect(String(new LRUBidiMap({ maxSize: 5 }, { maxSize: 1 }))).toBe('{maxSize=5}');
});

test.each([
  ['the cache', (map) => map],
  ['a decorator', (map) => new Decorator(map)],
])('replaceAll on %s does not count as use, so a running iteration goes on', (_title, wrap) => {
  const map = wrap(new LRUBidiMap({ a: 1, b: 2, c: 3 }, { maxSize: 3 }));
  const seen = [];
  for (const [key, value] of map) {
    seen.push(`${key}${value}`);
    map.replaceAll((_key, old) => old * 10);
  }
  expect(seen).toEqual(['a1', 'b20', 'c300']);
});

test('a lookup in a listener counts as use, even when replaceAll made the change', () => {
  const map = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 });
  observe(map, () => map.get('a'));
  map.replaceAll((_key, value) => 3 - value);
  expect(String(map)).toBe('{b=1, a=2}');
});

test('the error for a lookup that ends an iteration suggests peek', () => {
  const map = new LRUBidiMap({ a: 1, b: 2 }, { maxSize: 2 });
  const lookUp = (key) => map.get(key);
  for (const loop of [
    () => map.forEach(lookUp),
    () => map.keySet().forEach(lookUp),
    () => Array.from(map, ([key]) => lookUp(key)),
  ]) {
    expect(loop).toThrow(/remove\(\).*retain\(\).*asMap\(\).*peek\(\)/);
  }
});
