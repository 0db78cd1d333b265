import { applyChange, DualHashBidiMap, DuplicateKeyException } from '../../src';
import { allClasses, named } from '../support/classes';
import { snapshot } from '../support/elements';

function expectRefused(map, change) {
  const before = snapshot(map);
  expect(() => applyChange(map, change)).toThrow(DuplicateKeyException);
  expect(snapshot(map)).toEqual(before);
}

describe.each(named(allClasses))('applyChange on a %s', (_name, Class) => {
  test.each([
    [1, 2],
    [2, 1],
    [2, 3],
  ])(
    'refuses an equal key that is added twice, with the values %i and %i, although it is also removed',
    (...values) => {
      const added = values.map((value) => [new Date(0), value]);
      expectRefused(new Class([[new Date(0), 1]]), { added, removed: [[new Date(0), 1]] });
    },
  );
});

test('applyChange refuses two added keys that an overridden put turns into one removed key', () => {
  class LowerCase extends DualHashBidiMap {
    put(key, value) {
      return super.put(key.toLowerCase(), value);
    }
  }
  expectRefused(new LowerCase({ a: 1 }), { added: Object.entries({ A: 5, a: 6 }), removed: [['a', 1]] });
});
