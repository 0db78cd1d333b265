/** A table hashes a sample of each string's characters, and widens the sample when too many strings agree in it. */
import fc from 'fast-check';
import { LRUBidiMap, transaction } from '../../../src';
import { firstHash, MOST_OFFSETS, OFFSET_COUNT } from '../../../src/storage/hash-table/slots';
import { hashClasses } from '../../support/classes';
import { range, scattered, snapshot } from '../../support/elements';
import { checkStorage } from '../../support/invariants';

const offsetsOf = (map) => map.$store.slots[OFFSET_COUNT];
const withIds = (keys, firstId = 0) => keys.map((key, i) => [key, firstId + i]);

/** Strings that the first sample tells apart, as long as there are at most 100,000. */
const distinct = (count) =>
  range(count, (i) => `${String.fromCharCode(256 + (i % 400), 256 + Math.floor(i / 400))}-name`);
/** Strings that differ only in the middle. */
const similar = (count) => range(count, (i) => `node-${100_000 + i}.example.com`);
/** Strings that each differ from the others at an offset of their own, so that no sample can tell them apart. */
const hopeless = (count) => range(count, (i) => `${'a'.repeat(i + 2)}b${'a'.repeat(count - i + 1)}`);

/** Returns the size of the largest group of keys that have the same saved hash. */
function largestGroup(map) {
  const { slots } = map.$store;
  const sizes = new Map();
  for (const key of map.keySet()) {
    const hash = slots[firstHash(slots) + map.$store.find(key)];
    sizes.set(hash, (sizes.get(hash) ?? 0) + 1);
  }
  return [...sizes.values()].reduce((a, b) => Math.max(a, b));
}

function expectHolds(map, pairs) {
  expect(map.size()).toBe(pairs.length);
  expect(pairs.filter(([key, value]) => map.getKey(value) !== key || !map.containsKey(key))).toEqual([]);
  checkStorage(map);
}

describe.each([
  ...hashClasses.map((Class) => [Class.name, (pairs) => new Class(pairs)]),
  ['LRUBidiMap', (pairs) => new LRUBidiMap(pairs, { maxSize: 100_000 })],
])('%s', (_name, create) => {
  function putOneByOne(pairs, map = create([])) {
    for (const [key, value] of pairs) map.put(key, value);
    return map;
  }

  describe.each([
    ['put one by one', putOneByOne],
    ['loaded at once', create],
  ])('with strings that are %s', (_title, fill) => {
    test('reads only four characters of a key while those are enough', () => {
      const keys = distinct(500);
      const map = fill(withIds(keys));
      const spy = jest.spyOn(String.prototype, 'charCodeAt');
      const isFound = map.containsKey(keys[77]);
      const reads = spy.mock.calls.length;
      spy.mockRestore();
      expect([isFound, reads]).toEqual([true, 4]);
    });

    test('lets at most four keys share a hash, even a few similar keys in a large table', () => {
      const pairs = withIds([...distinct(20_000), ...similar(300)]);
      const map = fill(pairs);
      expect(largestGroup(map)).toBeLessThanOrEqual(4);
      expect(offsetsOf(map)).toBeLessThanOrEqual(MOST_OFFSETS);
      expectHolds(map, pairs);
    });

    test('widens the sample if many keys have just one twin', () => {
      const keys = distinct(500).flatMap((key) => [`${key}:a:suffix`, `${key}:b:suffix`]);
      expect(offsetsOf(fill(withIds(keys)))).toBe(2);
    });

    test('hashes whole strings if no sample tells them apart', () => {
      const pairs = withIds(hopeless(200));
      const map = fill(pairs);
      expect(offsetsOf(map)).toBeGreaterThan(MOST_OFFSETS);
      expect(largestGroup(map)).toBeLessThanOrEqual(2);
      expectHolds(map, pairs);
    });
  });

  test('keeps every key through the rollback of a transaction that widened the sample', () => {
    const pairs = range(40, (i) => [distinct(40)[i], `${distinct(40)[i]}!`]);
    const map = create(pairs);
    const before = snapshot(map);
    const failing = () => {
      for (const i of scattered(40)) {
        if (i % 3 === 0) map.remove(pairs[i][0]);
        else if (i % 3 === 1) map.put(pairs[i][0], `${i} value`);
        else map.put(`${i} key`, pairs[i][1]);
      }
      for (const key of hopeless(100)) map.put(key, key);
      throw new Error('stop');
    };
    expect(() => transaction(map, failing)).toThrow('stop');
    expect([snapshot(map), offsetsOf(map) > 0]).toEqual([before, true]);
    expectHolds(map, pairs);
  });

  test('finds a key that is put just as the emptied table drops its index', () => {
    for (let count = 8; count <= 140; count++) {
      const map = putOneByOne(withIds(similar(count)));
      for (const key of similar(count)) map.remove(key);
      const pairs = withIds(similar(3));
      expectHolds(putOneByOne(pairs, map), pairs);
    }
  });

  test('gives a copy a sample of its own', () => {
    const pairs = withIds(similar(200));
    const map = create(pairs);
    const more = withIds(hopeless(100), 1000);
    const copy = putOneByOne(more, map.clone());
    expectHolds(map, pairs);
    expectHolds(copy, [...pairs, ...more]);
    expect(offsetsOf(map)).toBeLessThan(offsetsOf(copy));
  });

  test('changes nothing in the index for a lookup or a refused write', () => {
    const map = create(withIds([...distinct(20), ...similar(2)]));
    const before = map.$store.slots.slice();
    for (const key of similar(200)) expect([map.tryAdd(key, 0), map.containsKey(`${key}?`)]).toEqual([false, false]);
    expect(map.$store.slots).toEqual(before);
  });

  test('agrees with a native Map on random writes and rollbacks of strings that resemble each other', () => {
    const text = fc.noBias(
      fc.string({ unit: fc.constantFrom('a', 'a', 'a', 'a', 'b'), minLength: 0, maxLength: 30, size: 'max' }),
    );
    const batch = fc.tuple(fc.array(fc.tuple(fc.nat(3), text), { minLength: 20, maxLength: 40 }), fc.boolean());
    const property = fc.property(fc.array(batch, { minLength: 8, maxLength: 8 }), (batches) => {
      const map = create([]);
      let model = new Map();
      for (const [writes, fails] of batches) {
        const next = new Map(model);
        const write = ([kind, key]) => {
          const [first] = next.keys();
          if (kind === 0) return [map.remove(first), next.delete(first)];
          return [map.put(key, `<<${key}>>`), next.set(key, `<<${key}>>`)];
        };
        if (fails) expect(() => transaction(map, () => [writes.forEach(write), null.fail])).toThrow(TypeError);
        else writes.forEach(write);
        if (!fails) model = next;
        expectHolds(map, [...model]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});
