import { IllegalStateException, LinkedHashMap, NoSuchElementException } from '../../../src';
import { filled, TemplateBidiMap } from '../../support/classes';
import { range, thrownBy } from '../../support/elements';

test("asking whether an element is present does not call a backing map's get", () => {
  const [normal, reverse] = [new LinkedHashMap(), new Map()];
  const gets = [jest.spyOn(normal, 'get'), jest.spyOn(reverse, 'get')];
  const map = filled(new TemplateBidiMap(normal, reverse), { a: 1 });
  for (const get of gets) get.mockClear();
  const answers = [map.containsKey('a'), map.containsValue(1), map.keySet().contains('a'), map.values().contains(1)];
  expect([...answers, map.asMap().has('a'), map.inverseBidiMap().containsKey(1)]).toEqual(Array(6).fill(true));
  for (const get of gets) expect(get).not.toHaveBeenCalled();
});

test('the error for a lost pair says that a backing map may have dropped an entry', () => {
  class Bounded extends Map {
    set(key, value) {
      if (this.size === 1 && !this.has(key)) this.clear();
      return super.set(key, value);
    }
  }
  const map = filled(new TemplateBidiMap(new Map(), new Bounded()), { a: 1, b: 2 });
  expect(() => map.remove('a')).toThrow(IllegalStateException);
  expect(() => map.remove('a')).toThrow('a backing map dropped an entry by itself');
});

test('a rollback that puts a key back ends an iteration, and one that only takes keys out does not', () => {
  const map = filled(new TemplateBidiMap(), { a: 1, b: 2 });
  const iterator = map.mapIterator();
  expect(() => map.addAll({ c: 3, d: 1 })).toThrow('item 1');
  expect(iterator.next()).toBe('a');
  map.put = (key, value) => (key === 'stop' ? JSON.parse('!') : TemplateBidiMap.prototype.put.call(map, key, value));
  expect(() => map.putAll({ c: 2, stop: 0 })).toThrow(/JSON/);
  expect(() => iterator.next()).toThrow('changed during an iteration');
});

test.each([[Map], [LinkedHashMap]])(
  "a clear that throws in the user's reverse map changes nothing when the normal map is a %p",
  (Normal) => {
    const map = filled(new TemplateBidiMap(new Normal(), Object.assign(new Map(), { clear: () => JSON.parse('!') })), {
      a: 1,
      b: 2,
    });
    expect(() => map.clear()).toThrow(/JSON/);
    expect(`${map} ${map.inverseBidiMap()}`).toBe('{a=1, b=2} {1=a, 2=b}');
  },
);

test("only a native Map's RangeError is taken to mean that it is full", () => {
  const refusalOf = (error) => {
    class Refusing extends Map {
      set() {
        throw error;
      }
    }
    return thrownBy(() => new TemplateBidiMap(new Refusing(), new Map()).put('a', 1));
  };
  const other = new TypeError('no');
  expect([refusalOf(other), refusalOf(undefined), refusalOf(new RangeError()).message]).toEqual([
    other,
    undefined,
    expect.stringMatching(/^the map is full/),
  ]);
});

test("an iterator's first remove reads all remaining pairs of a user's own map, but not of a native Map", () => {
  for (const [normal, expected] of [
    [new Map(), 1],
    [Object.assign(new LinkedHashMap(), { clear() {} }), 20],
  ]) {
    const map = filled(
      new TemplateBidiMap(normal, new Map()),
      range(20, (i) => [i, i]),
    );
    const pairs = normal[Symbol.iterator]();
    let reads = 0;
    normal[Symbol.iterator] = function* () {
      for (const pair of pairs) yield (reads++, pair);
    };
    const iterator = map.mapIterator();
    iterator.remove(iterator.next());
    expect(reads).toBe(expected);
  }
});

test('clearing an empty map ends no iteration', () => {
  const map = new TemplateBidiMap();
  const iterator = map.mapIterator();
  map.clear();
  expect(() => iterator.next()).toThrow(NoSuchElementException);
});
