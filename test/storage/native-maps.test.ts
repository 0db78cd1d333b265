/**
 * V8's `Map` takes O(n) for a key that has been deleted and set again many times, and hashes bigints and long strings
 * badly. These tests count the calls that would meet those faults.
 */
import { LRUBidiMap, observe, transaction } from '../../src';
import { mapEqualityTester } from '../../src/testing';
import { allClasses, filled, hashClasses, named, TemplateBidiMap } from '../support/classes';
import { range } from '../support/elements';
import { checkStorage } from '../support/invariants';
import { keysPassedTo } from '../support/native-maps';

const AWKWARD = [
  ['bigints', (i) => BigInt(i) << 64n],
  ['long strings', (i) => `${'x'.repeat(17_000)}${1000 + i}`],
];

describe.each([
  ...hashClasses.map((Class) => [Class.name, () => new Class()]),
  ['LRUBidiMap', () => new LRUBidiMap(50)],
])('%s', (_name, create) => {
  test.each([
    ['a new key', (map, i, session) => map.put(`token ${i}`, session)],
    ['a new key through the inverse', (map, i, session) => map.inverseBidiMap().put(session, `token ${i}`)],
    ['the key of another pair', (map, i, session) => map.put(i, session)],
  ])('never deletes an object from a native Map to give it %s', (_title, rotate) => {
    const session = {};
    const map = filled(create(), [...range(40, (i) => [i, {}]), ['token', session]]);
    expect(keysPassedTo('delete', () => range(30, (i) => rotate(map, i, session)))).not.toContain(session);
    expect(map.get(map.getKey(session))).toBe(session);
    checkStorage(map);
  });
});

describe.each(named(allClasses))('an observed transaction on a %s', (_name, Class) => {
  test.each([['numbers', (i) => i], ...AWKWARD])(
    'works out the net change of %s without a native Map',
    (_title, keyOf) => {
      const map = new Class([[keyOf(0), -1]]);
      const changes = [];
      observe(map, (change) => changes.push(change));
      const action = () => range(30, (i) => [map.put(keyOf(i + 1), i), map.put(keyOf(0), -2 - i)]);
      expect(keysPassedTo('set', () => transaction(map, action))).toHaveLength(0);
      expect(changes).toEqual([
        { added: [...range(30, (i) => [keyOf(i + 1), i]), [keyOf(0), -31]], removed: [[keyOf(0), -1]] },
      ]);
    },
  );
});

test.each(named(hashClasses))(
  'rebinding one object in an observed %s deletes nothing from a native Map',
  (_name, Class) => {
    const key = {};
    const map = new Class([[key, -1]]);
    const listener = jest.fn();
    observe(map, listener);
    expect(keysPassedTo('delete', () => transaction(map, () => range(30, (i) => map.put(key, i))))).toHaveLength(0);
    expect(listener.mock.calls).toEqual([[{ added: [[key, 29]], removed: [[key, -1]] }]]);
  },
);

describe.each(AWKWARD)('%s', (_title, elementOf) => {
  test("enter no native Map when replaceAll checks the values for a map's own backing maps", () => {
    const map = filled(
      new TemplateBidiMap(),
      range(20, (i) => [i, i]),
    );
    const replace = () => expect(() => map.replaceAll((key) => elementOf(key % 19))).toThrow('already holds');
    expect(keysPassedTo('set', replace)).not.toContain(elementOf(0));
  });

  test('enter no native Map when mapEqualityTester compares two maps', () => {
    const [a, b] = range(2, () => new hashClasses[0](range(20, (i) => [elementOf(i), i])));
    const compare = () => expect(mapEqualityTester.call({ equals: Object.is }, a, b, [])).toBe(true);
    expect(keysPassedTo('set', compare)).not.toContain(elementOf(0));
  });
});
