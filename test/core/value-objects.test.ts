/**
 * Tests which of two equal objects a map holds. A write keeps the key object that was stored first, and stores the
 * value object that it is given.
 */
import fc from 'fast-check';
import {
  DualLinkedHashBidiMap,
  equivalenceBy,
  HashBidiMap,
  HashMap,
  ImmutableBidiMap,
  LRUBidiMap,
  observe,
  transaction,
} from '../../src';
import { allClasses, Decorator, filled, foreign, hashClasses, TemplateBidiMap, treeClasses } from '../support/classes';
import { Id, range } from '../support/elements';
import { checkStorage } from '../support/invariants';

let serial = 0;
/** Makes an object that equals any other with the same id. Its serial number lets a test tell equal objects apart. */
const user = (id) => Object.assign(new Id(id), { serial: serial++ });
const record = (id) => ({ id, serial: serial++ });

const byId = equivalenceBy(({ id }) => id);
const equivalences = { keyEquivalence: byId, valueEquivalence: byId };
const compareIds = (a, b) => a.id - b.id;

const libraryMaps = [
  ...allClasses.map((Class) => [`${Class.name} with equals`, () => new Class(), user]),
  ...hashClasses.map((Class) => [`${Class.name} with equivalences`, () => new Class([], equivalences), record]),
  ...treeClasses.map((Class) => [`${Class.name} with comparators`, () => new Class(compareIds, compareIds), record]),
  ['LRUBidiMap', () => new LRUBidiMap(1000), user],
  ['a decorator', () => new Decorator(new HashBidiMap()), user],
];
const onOwnMaps = () => new TemplateBidiMap(foreign(new HashMap()), foreign(new HashMap()));

const writes = {
  put: (map, key, value) => map.put(key, value),
  putAll: (map, key, value) => map.putAll([[key, value]]),
  putUnique: (map, key, value) => map.putUnique(key, value),
  insert: (map, key, value) => map.insert(key, value),
  replace: (map, key, value) => map.replace(key, value),
  replaceAll: (map, _key, value) => map.replaceAll(() => value),
  compute: (map, key, value) => map.compute(key, () => value),
  merge: (map, key, value) => map.merge(key, value, () => value),
  'asMap().set': (map, key, value) => map.asMap().set(key, value),
  setValue: (map, _key, value) => map.entrySet().toArray()[0].setValue(value),
};

const sortedById = (pairs) => [...pairs].sort(([a], [b]) => a.id - b.id);
const swapped = (pairs) => pairs.map(([key, value]) => [value, key]);

/** Checks that both directions of `map` hold exactly the objects of `pairs`. */
function expectObjects(map, pairs) {
  const serials = (list) => sortedById(list).map(([key, value]) => `${key.serial}=${value.serial}`);
  expect(serials(map.toArray())).toEqual(serials(pairs));
  expect(serials(map.inverseBidiMap().toArray())).toEqual(serials(swapped(pairs)));
}

/** Returns the pairs that a map should hold after `put(key, value)`, worked out without the library. */
function afterPut(pairs, key, value) {
  const storedKey = pairs.find(([other]) => other.id === key.id)?.[0] ?? key;
  return [...pairs.filter(([k, v]) => k.id !== key.id && v.id !== value.id), [storedKey, value]];
}

const puts = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.boolean(), fc.boolean()), { minLength: 30, maxLength: 30 });

describe.each([...libraryMaps, ["a template on a user's own maps", onOwnMaps, user]])('%s', (_title, create, make) => {
  test.each(Object.keys(writes))('%s replaces an equal value object, in both directions', (name) => {
    for (const map of [create(), create().inverseBidiMap()]) {
      const [key, value] = [make(1), make(2)];
      map.put(key, make(2));
      writes[name](map, make(1), value);
      expectObjects(map, [[key, value]]);
    }
  });

  test('holds the right objects after random puts and rollbacks, and reports them to listeners', () => {
    const property = fc.property(puts, (steps) => {
      const map = create();
      const heard = new Map();
      observe(map, ({ added, removed }) => {
        for (const [key, value] of removed) expect([heard.get(key) === value, heard.delete(key)]).toEqual([true, true]);
        for (const [key, value] of added) heard.set(key, value);
      });
      let pairs = [];
      for (const [keyId, valueId, isInverse, isUndone] of steps) {
        const [key, value] = [make(keyId), make(valueId)];
        const put = () => (isInverse ? map.inverseBidiMap() : map).put(key, value);
        if (isUndone) {
          expect(() => transaction(map, () => (put(), JSON.parse('!')))).toThrow(/JSON/);
        } else {
          put();
          pairs = isInverse ? swapped(afterPut(swapped(pairs), key, value)) : afterPut(pairs, key, value);
        }
        expectObjects(map, pairs);
        expectObjects(map, [...heard]);
        checkStorage(map);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  test('tells listeners nothing when the very same value object is put again', () => {
    const value = make(2);
    const map = filled(create(), [[make(1), value]]);
    const listener = jest.fn();
    observe(map, listener);
    map.put(make(1), value);
    expect(listener).not.toHaveBeenCalled();
  });
});

describe.each(libraryMaps)('%s', (title, create, make) => {
  const pairsOf = (count) => range(count, (i) => [make(i), make(i)]);

  test('replaces every value object of a large map, and puts them all back in a rollback', () => {
    const pairs = pairsOf(600);
    const map = filled(create(), pairs);
    const replaceEach = () => pairs.map(([key]) => [key, make(key.id)]).filter((pair) => map.put(...pair));
    expect(() => transaction(map, () => (replaceEach(), JSON.parse('!')))).toThrow(/JSON/);
    expectObjects(map, pairs);
    checkStorage(map);
    expectObjects(map, replaceEach());
    checkStorage(map);
  });

  test('treats an equal value object like the very same one, as far as order and iterators go', () => {
    const outcomeOf = (valueFor) => {
      const map = filled(create(), pairsOf(3));
      const sides = [map, map.inverseBidiMap()];
      const iterators = sides.map((side) => side.mapIterator());
      map.put(make(0), valueFor(map.values().toArray()[0]));
      const goesOn = (iterator) => {
        try {
          return iterator.next().id;
        } catch (error) {
          return error.name;
        }
      };
      return [sides.map((side) => side.toArray().map(([key]) => key.id)), iterators.map(goesOn)];
    };
    expect(outcomeOf(({ id }) => make(id))).toEqual(outcomeOf((value) => value));
  });

  test("visits each value once in a loop over the inverse's asMap() that replaces the value objects", () => {
    for (const newKey of [(id) => id, (id) => id + 10]) {
      const map = filled(create(), pairsOf(4));
      const visited = [];
      for (const [value, key] of map.inverseBidiMap().asMap()) {
        if (visited.push(value.id) > 10) break;
        map.put(make(newKey(key.id)), make(value.id));
      }
      expect([title, visited.sort()]).toEqual([title, [0, 1, 2, 3]]);
    }
  });
});

test('a constructor stores the later of two equal value objects', () => {
  const [key, value] = [user(1), user(2)];
  const source = [
    [key, user(2)],
    [user(1), value],
  ];
  expectObjects(new DualLinkedHashBidiMap(source), [[key, value]]);
  expectObjects(ImmutableBidiMap.from(source, { onDuplicate: 'evict' }), [[key, value]]);
});

describe.each([
  ['equals', undefined, user],
  ['equivalences', equivalences, record],
])('ImmutableBidiMap with %s', (_title, options, make) => {
  test('holds the right objects after random updates, and leaves the old versions as they were', () => {
    const property = fc.property(puts, (steps) => {
      let [map, pairs] = [ImmutableBidiMap.empty(options), []];
      for (const [keyId, valueId, isInverse, isBulk] of steps) {
        const [key, value] = [make(keyId), make(valueId)];
        const side = isInverse ? map.inverseBidiMap() : map;
        const next = isBulk ? side.withAll([[key, value]]) : side.with(key, value);
        expectObjects(map, pairs);
        map = isInverse ? next.inverseBidiMap() : next;
        pairs = isInverse ? swapped(afterPut(swapped(pairs), key, value)) : afterPut(pairs, key, value);
        expectObjects(map, pairs);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  test('stores the object that an update returns, and keeps the other element of the pair', () => {
    const [key, value, newKey, newValue] = [make(1), make(2), make(1), make(2)];
    const map = ImmutableBidiMap.from([[key, value]], options);
    expectObjects(
      map.updateValue(make(1), () => newValue),
      [[key, newValue]],
    );
    expectObjects(
      map.updateKey(make(2), () => newKey),
      [[newKey, value]],
    );
    expectObjects(map.withUnique(make(1), newValue), [[key, newValue]]);
    expect(map.with(make(1), value)).toBe(map);
    expect(map.updateKey(make(2), (same) => same)).toBe(map);
  });

  test('withAll stores the new key object when a key is evicted and an equal key is then added', () => {
    const [newKey, value] = [make(1), make(2)];
    const map = ImmutableBidiMap.from([[make(1), value]], options);
    const source = [
      [make(9), value],
      [newKey, value],
    ];
    expectObjects(map.withAll(source), [[newKey, value]]);
  });
});
