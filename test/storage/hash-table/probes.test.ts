/**
 * Tests that keys which are hard to hash well still cost a constant number of probes per operation. A probe is one read
 * of a hash table's index.
 */
import { HashIndex } from '../../../src/storage/hash-table/hash-index';
import { hashClasses, named } from '../../support/classes';
import { Id, range, scattered } from '../../support/elements';

const SIZE = 4096;
/**
 * The limit on the average number of probes per call. A `put` or `remove` reads two indexes and pays its share of
 * rehashing. A table that had become quadratic would need thousands of probes.
 */
const MOST_PROBES = 40;

let probes = 0;

/** Wraps each array that is assigned to `field` of a `Class` instance in a proxy that adds its reads to `probes`. */
function countReads(Class, field) {
  const arrays = new WeakMap();
  const handler = {
    get(array, name) {
      // A proxy gets the index as a string. Converting it to a number makes the read of the typed array far quicker.
      const index = +name;
      if (index >= 0) return (probes++, array[index]);
      return name === 'length' ? array.length : array[name].bind(array);
    },
    set: (array, name, value) => ((array[+name] = value), true),
  };
  Object.defineProperty(Class.prototype, field, {
    get() {
      return arrays.get(this);
    },
    set(array) {
      arrays.set(this, array && new Proxy(array, handler));
    },
  });
}
countReads(HashIndex, 'slots');

function probesPerCall(calls, action) {
  probes = 0;
  action();
  return probes / calls;
}

const javaCollision = (i) => range(12, (bit) => (i & (1 << bit) ? 'Aa' : 'BB')).join('');
const AWKWARD = {
  'integers that differ in their high bits': (i) => i << 20,
  'large integers that differ in their high bits': (i) => i * 2 ** 40,
  'bigints that differ in their high bits': (i) => BigInt(i) << 70n,
  fractions: (i) => i / SIZE,
  'hash codes that differ in their high bits': (i) => new Id(i << 20),
  'strings whose Java hash codes collide': javaCollision,
  'strings that differ in the top bits of their code units': (i) =>
    range(12, (bit) => (i & (1 << bit) ? 'aaaa' : 'a\u8061a\u8060')).join(''),
  'strings with a long shared prefix': (i) => `${'x'.repeat(300)}${i}`,
};

describe.each(named(hashClasses))('%s', (_name, Class) => {
  test.each(Object.entries(AWKWARD))('stays linear on %s', (_kind, make) => {
    const map = new Class();
    const elements = range(SIZE, make);
    const perCall = probesPerCall(3 * SIZE, () => {
      for (const element of elements) map.put(element, element);
      expect(elements.every((element) => map.containsKey(element)) && map.size()).toBe(SIZE);
      for (const element of elements) map.remove(element);
    });
    expect(perCall).toBeGreaterThan(1);
    expect(perCall).toBeLessThan(MOST_PROBES);
  });

  test('stays linear and keeps its capacity when the first key is removed and a new one added many times', () => {
    const map = new Class(range(2000, (i) => [i, i + 0.5]));
    const capacity = map.capacity?.();
    const perCall = probesPerCall(20_000, () => {
      for (let i = 2000; i < 12_000; i++) {
        map.remove(map.keySet().iterator().next());
        map.put(i, i + 0.5);
      }
    });
    expect(perCall).toBeLessThan(MOST_PROBES);
    expect(map.capacity?.()).toBe(capacity);
  });

  test('stays linear when a few keys are added and removed many times', () => {
    const map = new Class(range(20_000, (i) => [`old${i}`, i]));
    const perCall = probesPerCall(10_000, () => {
      for (let i = 0; i < 5000; i++) map.remove(map.put(`hot${i % 3}`, -1) ?? `hot${i % 3}`);
    });
    expect(perCall).toBeLessThan(MOST_PROBES);
  });

  test('stays linear when a few elements with the same hash are added, removed and replaced many times', () => {
    const map = new Class(range(4000, (i) => [i, i]));
    const elements = [new Id(-1, 7), new Id(-2, 7), new Id(-3, 7), 'other'];
    const steps = [
      (i) => map.put('key', elements[i % 2]),
      (i) => map.put(elements[i % 2], -1 - (i % 2), map.remove(elements[i % 2])),
      (i) => (map.containsKey(elements[i % 4]) ? map.remove(elements[i % 4]) : map.put(elements[i % 4], -1 - (i % 4))),
    ];
    for (const step of steps) {
      const choices = scattered(2003).map((i) => (i * i) % 2003);
      expect(probesPerCall(2 * choices.length, () => choices.forEach(step))).toBeLessThan(MOST_PROBES);
    }
  });

  test('stays linear when copied in iteration order', () => {
    const pairs = new Class(range(16_000, (i) => [i, i])).toArray();
    expect(probesPerCall(pairs.length, () => new Class(pairs))).toBeLessThan(MOST_PROBES);
  });
});
