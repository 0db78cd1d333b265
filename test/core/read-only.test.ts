import { reactive, readonly } from '@vue/reactivity';
import { ConcurrentModificationException, TreeBidiMap, UnsupportedOperationException } from '../../src';
import { bidiMapContract } from '../../src/testing';
import { allClasses, Decorator, filled, SortedDecorator, TemplateBidiMap } from '../support/classes';
import { range } from '../support/elements';
import { checkStorage } from '../support/invariants';

const makers = [
  ...[...allClasses, TemplateBidiMap].map((Class) => [Class.name, () => new Class()]),
  ['a decorator', () => new Decorator(new TemplateBidiMap())],
  ['a sorted decorator', () => new SortedDecorator(new TreeBidiMap())],
];

describe.each(makers)('%s', (_name, create) => {
  test.each([
    ['frozen', Object.freeze],
    ["behind Vue's readonly", readonly],
  ])('can be read in every way when %s', (_title, protect) => {
    const warn = jest.spyOn(console, 'warn');
    const order = 'headMap' in create() ? 'sorted' : 'none';
    const checks = bidiMapContract({ create: (pairs) => protect(filled(create(), pairs)), order, writes: false });
    for (const { name, run } of checks) if (!name.includes('mutator')) expect([name, run()]).toEqual([name, undefined]);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });

  test("refuses a write behind Vue's readonly, and is left unchanged", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const pairs = range(20, (i) => [i, -i - 1]);
    const map = filled(create(), pairs);
    for (const call of [(m) => m.put(99, 99), (m) => m.remove(3), (m) => m.clear(), (m) => m.putAll([[99, 99]])]) {
      expect(() => call(readonly(map))).toThrow(UnsupportedOperationException);
    }
    warn.mockRestore();
    expect(map.toArray()).toEqual(pairs);
    checkStorage(map);
  });

  test('keeps its cached inverse after inverseBidiMap() is called on a proxy of that inverse', () => {
    const map = create();
    const inverse = map.inverseBidiMap();
    new Proxy(inverse, {}).inverseBidiMap();
    expect(map.inverseBidiMap()).toBe(inverse);
  });

  test.each(['some', 'every', 'filter', 'retain'])('refuses a write from the predicate of %s', (method) => {
    const map = filled(create(), { a: 1 });
    for (const write of [() => map.put('a', 2), () => map.inverseBidiMap().put(2, 'b'), () => map.keySet().clear()]) {
      expect(() => map[method](write)).toThrow(ConcurrentModificationException);
    }
    expect(String(map)).toBe('{a=1}');
  });
});

test('a reactive map uses the inverse that the map had already created', () => {
  const map = new TreeBidiMap();
  map.inverseBidiMap().mark = 1;
  expect(reactive(map).inverseBidiMap().mark).toBe(1);
});
