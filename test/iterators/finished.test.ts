import { LRUBidiMap } from '../../src';
import { allClasses, Decorator, filled, TemplateBidiMap } from '../support/classes';

describe.each([
  ...[...allClasses, TemplateBidiMap].map((Class) => [Class.name, () => new Class()]),
  ['LRUBidiMap', () => new LRUBidiMap(9)],
  ['a decorator', () => new Decorator(new TemplateBidiMap())],
])('on %s', (_name, create) => {
  test.each([
    ['the map', (map) => map],
    ...['keySet', 'values', 'entrySet', 'asMap', 'mapIterator'].map((name) => [`${name}()`, (map) => map[name]()]),
    ['the keys of a range', (map) => (map.headMap?.('x') ?? map).keySet()],
  ])('a finished JavaScript iterator of %s stays finished after a put', (_title, iterableOf) => {
    const map = filled(create(), { a: 1 });
    const iterator = iterableOf(map)[Symbol.iterator]();
    expect([...iterator]).toHaveLength(1);
    map.put('b', 2);
    expect(iterator.next()).toEqual({ done: true, value: undefined });
  });
});
