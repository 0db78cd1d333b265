import { inspect } from 'node:util';
import * as library from '../../src';
import {
  DualHashBidiMap,
  DualLinkedHashBidiMap,
  entry,
  IllegalArgumentException,
  ImmutableBidiMap,
  LinkedHashMap,
  TreeBidiMap,
} from '../../src';
import { allClasses, named } from '../support/classes';
import { range, thrownBy } from '../support/elements';

test.each(Object.keys(library).filter((name) => name.endsWith('Exception')))(
  '%s is an Error with its own name',
  (name) => {
    const isCollision = /^(Duplicate|Collision)/.test(name);
    const error = isCollision ? new library[name]('k', 'v', ['k0', 'v0']) : new library[name]('why');
    expect([error instanceof Error, error.name, error.stack.startsWith(`${name}: `)]).toEqual([true, name, true]);
    expect(error instanceof IllegalArgumentException).toBe(isCollision || name === 'IllegalArgumentException');
  },
);

test('collision messages name the value and both keys', () => {
  const map = new DualHashBidiMap({ cat: 'katze' });
  expect(() => map.add('dog', 'katze')).toThrow(
    /^cannot map "dog" to "katze": "cat" already holds that value. Use put\(\) to evict it.$/,
  );
  expect(() =>
    map.addAll([
      ['a', 1],
      ['cat', 2],
    ]),
  ).toThrow(/^item 1: cannot map "cat" to 2: "cat" already maps to "katze". Use putAll\(\) to replace that pair.$/);
});

test('long elements are cut short in messages', () => {
  const long = 'x'.repeat(10_000);
  const { message } = thrownBy(() => new DualHashBidiMap({ [long]: long }).add(`y${long}`, long));
  expect(message.length).toBeLessThan(300);
  expect(message).toContain(`"${'x'.repeat(60)}…"`);
});

test('printing does not throw on a symbol, an object without a prototype or a toString that throws', () => {
  const rude = { toString: () => JSON.parse('!') };
  const map = new DualLinkedHashBidiMap([
    [Symbol('s'), Object.create(null)],
    [null, undefined],
    [1n, rude],
  ]);
  expect(String(map)).toBe('{Symbol(s)=[object Object], null=undefined, 1=[object Object]}');
  expect(() => map.add(Symbol('t'), rude)).toThrow('cannot map Symbol(t) to [object Object]');
  expect(String(entry(Symbol('s'), null))).toBe('Symbol(s)=null');
});

test('a map that holds itself can be printed and hashed', () => {
  const map = new LinkedHashMap();
  map.put('self', map);
  map.put('keys', map.values());
  expect(String(map)).toBe('{self=(this Map), keys=[(this Map), (this Collection)]}');
  map.remove('keys');
  expect([inspect(map), map.hashCode()]).toEqual([
    "LinkedHashMap(1) { 'self' => [Circular] }",
    entry('self', 0).hashCode(),
  ]);
});

test('a map iterator prints its current pair', () => {
  const iterator = new DualHashBidiMap({ a: 1 }).mapIterator();
  expect([String(iterator), iterator.next(), String(iterator)]).toEqual(['MapIterator[]', 'a', 'MapIterator[a=1]']);
});

describe('console.log', () => {
  test.each(named(allClasses))('shows the class, size and pairs of a %s', (name, Class) => {
    expect(inspect(new Class({ a: 1, b: 2 }))).toBe(`${name}(2) { 'a' <=> 1, 'b' <=> 2 }`);
    expect(inspect(new Class())).toBe(`${name}(0) {}`);
  });

  test('keeps to the limits on length, width and depth', () => {
    const map = new TreeBidiMap(range(1000, (i) => [i, i]));
    expect(inspect(map, { maxArrayLength: 2 })).toBe('TreeBidiMap(1000) { 0 <=> 0, 1 <=> 1, ... 998 more }');
    expect(inspect(map, { maxArrayLength: 1, breakLength: 20 })).toBe(
      'TreeBidiMap(1000) {\n  0 <=> 0,\n  ... 999 more\n}',
    );
    const nested = ImmutableBidiMap.of(['a', ImmutableBidiMap.of(['b', 1])]);
    expect(inspect(nested, { depth: 0 })).toBe("ImmutableBidiMap(1) { 'a' <=> [ImmutableBidiMap] }");
    expect(inspect(nested, { depth: null })).toContain("{ 'b' <=> 1 }");
  });

  test('shows views by their contents', () => {
    const map = new DualHashBidiMap({ a: 1 });
    expect([map.keySet(), map.entrySet(), map.asMap()].map((view) => inspect(view))).toEqual([
      "[ 'a' ]",
      "[ [ 'a', 1 ] ]",
      inspect(map),
    ]);
  });
});

test('messages show objects, arrays and bigints by their contents', () => {
  const cyclic = { n: 1 };
  cyclic.self = cyclic;
  const trap = Object.defineProperty({}, 'a', { enumerable: true, get: () => JSON.parse('!') });
  const shown = [0n, { id: 7, tags: ['a'] }, [], Object.assign(Object.create(null), { a: 1 }), cyclic, trap].map(
    (key) => thrownBy(() => new DualHashBidiMap({ a: 1 }).add(key, 1)).message.match(/^cannot map (.*) to 1:/)[1],
  );
  expect(shown).toEqual([
    '0n',
    '{id: 7, tags: ["a"]}',
    '[]',
    '{a: 1}',
    '{n: 1, self: {n: 1, self: {…}}}',
    '[object Object]',
  ]);
});

describe('the inspect hook', () => {
  const map = new DualLinkedHashBidiMap({ b: 1, a: 2 });

  test('works when it is called without an inspect function as its third argument', () => {
    const hook = (options) => map[inspect.custom](2, options);
    expect([hook({}), hook({ inspect: String })]).toEqual([
      'DualLinkedHashBidiMap(2) { "b" <=> 1, "a" <=> 2 }',
      'DualLinkedHashBidiMap(2) { b <=> 1, a <=> 2 }',
    ]);
  });

  test('follows the sorted option, and does not count colour codes toward the line width', () => {
    expect(inspect(map, { sorted: true })).toContain("{ 'a' <=> 2, 'b' <=> 1 }");
    const descending = { sorted: (x, y) => (x < y ? 1 : -1), inspect: String };
    expect(map.inverseBidiMap()[inspect.custom](2, descending)).toContain('{ 2 <=> a, 1 <=> b }');
    expect(inspect(map, { colors: true, breakLength: 50 })).not.toContain('\n');
  });

  test('shows no internals of an iterator or builder', () => {
    const current = library.UnmodifiableBidiMap.unmodifiableBidiMap(map).mapIterator();
    current.next();
    const others = [
      map.values().iterator(),
      map[Symbol.iterator](),
      map.asMap().keys(),
      map.keySet()[Symbol.iterator](),
    ];
    expect([current, map.mapIterator(), ImmutableBidiMap.builder(), ...others].map((x) => inspect(x))).toEqual([
      'MapIterator[b=1]',
      'MapIterator[]',
      'ImmutableBidiMapBuilder(0)',
      ...others.map(() => '[Iterator]'),
    ]);
  });
});
