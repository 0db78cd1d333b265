import fc from 'fast-check';
import { sortedIndexes } from '../../../src/storage/b-tree/merge-sort';

test.each([
  ['strings', fc.string({ unit: fc.constantFrom('\0', 'a', 'b', '\ud800', '\uffff'), maxLength: 6 })],
  ['numbers', fc.double({ noNaN: true })],
])('sortedIndexes orders %s as the built-in sort does', (_title, key) => {
  const property = fc.property(fc.array(key, { maxLength: 200, size: 'max' }), (keys) => {
    const expected = [...keys.keys()].sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
    expect(sortedIndexes(keys)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
