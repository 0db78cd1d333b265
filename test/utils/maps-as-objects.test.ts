import { HashMap, IllegalArgumentException, LinkedHashMap, mapsAsObjects, TreeBidiMap } from '../../src';
import { mapKinds } from '../support/map-kinds';

const write = (data) => JSON.stringify(data, mapsAsObjects);

test.each(mapKinds)('mapsAsObjects writes %s as an object, wherever it is', (_name, create) => {
  const map = create({ a: 1 });
  expect(write(map)).toBe('{"a":1}');
  expect(write({ map, list: [map] })).toBe('{"map":{"a":1},"list":[{"a":1}]}');
  expect(write(new HashMap({ outer: new HashMap({ map }) }))).toBe('{"outer":{"map":{"a":1}}}');
  expect(write({ toJSON: () => map })).toBe('{"a":1}');
});

test('the view from asMap is written as an object, and the other views as arrays', () => {
  const map = new TreeBidiMap({ a: 1 });
  expect(write([map.asMap(), map.keySet(), map.entrySet()])).toBe('[{"a":1},["a"],[["a",1]]]');
});

test('everything else is written as it is without a replacer', () => {
  const data = { pairs: [['a', 1]], date: new Date(0), none: null, own: { toJSON: () => [1] }, native: new Map() };
  expect(write(data)).toBe(JSON.stringify(data));
});

test('a map may have number, bigint and special keys, and values that have toJSON', () => {
  const map = new LinkedHashMap([
    [1, new Date(0)],
    [2n ** 64n, null],
    ['__proto__', 1],
    ['toJSON', 2],
  ]);
  expect(write(map)).toBe('{"1":"1970-01-01T00:00:00.000Z","18446744073709551616":null,"__proto__":1,"toJSON":2}');
});

test('a map that JSON would damage is refused', () => {
  const circular = new HashMap();
  circular.put('self', circular);
  const maps = [
    new HashMap([[{}, 1]]),
    new HashMap([
      [1, 1],
      ['1', 2],
    ]),
    new HashMap({ a: NaN }),
    circular,
  ];
  for (const map of maps) expect(() => write({ map })).toThrow(IllegalArgumentException);
});

test("it works inside a user's replacer, and says how if that replacer does not pass this on", () => {
  const ids = new HashMap({ ana: 1n });
  function replacer(key, value) {
    return typeof value === 'bigint' ? String(value) : mapsAsObjects.call(this, key, value);
  }
  expect(JSON.stringify(ids, replacer)).toBe('{"ana":"1"}');
  const detached = mapsAsObjects;
  expect(() => JSON.stringify(ids, (key, value) => detached(key, value))).toThrow(
    'mapsAsObjects.call(this, key, value)',
  );
  expect(() => detached(ids)).toThrow('JSON.stringify(data, mapsAsObjects)');
});
