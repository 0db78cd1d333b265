/** Tests elements that are nested deeply enough to overflow the call stack. */
import { DualHashBidiMap, equivalenceBy, ImmutableBidiMap, LinkedHashMap, structuralEquivalence } from '../../src';
import { thrownBy } from '../support/elements';

function nested(depth, wrap) {
  let element = 1;
  for (let i = 0; i < depth; i++) element = wrap(element);
  return element;
}

function expectTooDeep(action) {
  expect(String(thrownBy(action))).toMatch(/^IllegalArgumentException: .*nesting/);
}

describe.each([
  ['arrays', (inner) => [inner]],
  ['objects', (inner) => ({ inner })],
])('nested %s', (_kind, wrap) => {
  test('can be compared, hashed and written as JSON at a depth of 1,000', () => {
    const map = new DualHashBidiMap([[nested(1000, wrap), 1]], { keyEquivalence: structuralEquivalence });
    expect([map.get(nested(1000, wrap)), map.get(nested(999, wrap))]).toEqual([1, undefined]);
    expect(JSON.stringify(map)).toBe(JSON.stringify([[nested(1000, wrap), 1]]));
  });

  test('get an error that names the nesting at a depth of 100,000, and change nothing', () => {
    const [deep, twin] = [nested(100_000, wrap), nested(100_000, wrap)];
    const map = new DualHashBidiMap([[[], 0]], { keyEquivalence: structuralEquivalence });
    expectTooDeep(() => map.put(deep, 1));
    expectTooDeep(() => structuralEquivalence.equals(deep, twin));
    expectTooDeep(() => ImmutableBidiMap.empty({ valueEquivalence: equivalenceBy((x) => [x]) }).with(1, deep));
    expectTooDeep(() => new DualHashBidiMap([[deep, 1]]).toJSON());
    expect(map.toArray()).toEqual([[[], 0]]);
  });

  test('either can be written as JSON or get an IllegalArgumentException, but never a stack overflow', () => {
    for (let depth = 1500; depth < 12_000; depth += 500) {
      let outcome = 'written';
      try {
        JSON.stringify(new DualHashBidiMap([[1, nested(depth, wrap)]]));
      } catch (error) {
        outcome = error.name;
      }
      expect(outcome).toMatch(/^(written|IllegalArgumentException)$/);
    }
  });
});

test('maps that are nested too deeply get an error that names the nesting', () => {
  const [deep, twin] = [0, 1].map(() => nested(20_000, (inner) => new LinkedHashMap({ inner })));
  for (const action of [() => deep.hashCode(), () => deep.equals(twin), () => deep.toJSON()]) expectTooDeep(action);
});

test("a RangeError from an element's own toJSON is not mistaken for a stack overflow", () => {
  const element = [{ toJSON: () => new Array(-1) }];
  expect(thrownBy(() => new DualHashBidiMap([[1, element]]).toJSON()).name).toBe('RangeError');
});
