import { IllegalStateException, LRUBidiMap, observe, transaction } from '../../src';
import { Decorator } from '../support/classes';
import { range } from '../support/elements';

let dropped;
beforeEach(() => (dropped = []));
const options = { maxSize: 2, onEvict: (key, value) => dropped.push(`${key}=${value}`) };

test('onEvict is called for each dropped pair in order, whichever direction was written to', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2, c: 3 }, options);
  cache.inverseBidiMap().put(4, 'd');
  new Decorator(cache).add('e', 5);
  expect(dropped).toEqual(['a=1', 'b=2', 'c=3']);
});

test('onEvict is called for a pair that one call both added and dropped, which listeners never see', () => {
  const [cache, listener] = [new LRUBidiMap(options), jest.fn()];
  observe(cache, listener);
  cache.putAll({ a: 1, b: 2, c: 3 });
  expect([dropped, listener.mock.calls[0][0].added.flat()]).toEqual([['a=1'], ['b', 2, 'c', 3]]);
});

test('onEvict is not called for removals, rebindings or collisions', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, options);
  cache.put('a', 3);
  cache.put('c', 2);
  cache.replaceAll((_key, value) => 5 - value);
  cache.remove('a');
  cache.clear();
  expect(dropped).toEqual([]);
});

test('onEvict runs after the outermost transaction, and not for writes that were undone', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, options);
  transaction(cache, () => {
    cache.put('c', 3);
    expect(() => cache.addAll({ d: 4, e: 4 })).toThrow('item 1');
    expect(dropped).toEqual([]);
  });
  expect(dropped).toEqual(['a=1']);
});

test('onEvict is not called when from or tryFrom fails', () => {
  const source = { a: 1, b: 2, c: 3, d: 3 };
  expect(LRUBidiMap.tryFrom(source, options)).toBeUndefined();
  expect(() => LRUBidiMap.from(source, options)).toThrow('item 3');
  expect(() => LRUBidiMap.from(source, { ...options, onDuplicate: () => JSON.parse('!') })).toThrow(/JSON/);
  expect(dropped).toEqual([]);
});

test('onEvict goes on working after the last listener has been stopped', () => {
  const cache = new LRUBidiMap({ a: 1, b: 2 }, options);
  observe(cache, () => {})();
  cache.put('c', 3);
  expect(dropped).toEqual(['a=1']);
});

test('if onEvict throws, the write stands, the other calls are made, and the writer gets the first error', () => {
  const cache = new LRUBidiMap({ maxSize: 1, onEvict: (key) => JSON.parse(`${dropped.push(key)}${key}`) });
  observe(cache, () => dropped.push('listener'));
  expect(() => cache.putAll({ a: 1, b: 2, c: 3 })).toThrow(/JSON/);
  expect([dropped, String(cache)]).toEqual([['a', 'b', 'listener'], '{c=3}']);
});

test('an onEvict that keeps putting the dropped pair back is stopped', () => {
  const cache = new LRUBidiMap({ maxSize: 1000, onEvict: (key, value) => cache.put(key, value) });
  expect(() => cache.putAll(range(2000, (i) => [i, i]))).toThrow(IllegalStateException);
  expect(cache.size()).toBe(1000);
});

test('a copy keeps onEvict, and a copy of the inverse still passes it the key first', () => {
  class Named extends LRUBidiMap {
    constructor(name) {
      super({ a: 1, b: 2 }, options);
      this.name = name;
    }
  }
  for (const cache of [new LRUBidiMap({ a: 1, b: 2 }, options), new Named('users')]) {
    cache.clone().put('c', 3);
    cache.filter((key) => key === 'b').putAll({ c: 3, d: 4 });
    cache.inverseBidiMap().clone().put(3, 'c');
    expect([dropped.splice(0), String(cache)]).toEqual([['a=1', 'b=2', 'a=1'], '{a=1, b=2}']);
  }
});

test('an onEvict that is not a function is refused', () => {
  expect(() => new LRUBidiMap({ maxSize: 1, onEvict: 'log' })).toThrow(/^onEvict must be a function/);
});
