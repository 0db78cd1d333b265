import { ConcurrentModificationException } from '../../src';
import { filled } from '../support/classes';
import { expectReadable, makers } from '../support/protected-maps';

describe.each(makers)('%s', (_name, create) => {
  test('can be read in every way when frozen', () => expectReadable(create, Object.freeze));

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
