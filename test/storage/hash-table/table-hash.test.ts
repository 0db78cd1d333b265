import { equivalenceBy, HashMap, Objects, structuralEquivalence } from '../../../src';
import { tableHash } from '../../../src/storage/hash-table/table-hash';
import { range } from '../../support/elements';

const distinctHashes = (elements) => new Set(elements.map((element) => tableHash(element, undefined, 1))).size;

test.each([1, 2, 5, 6])('every code unit of a string of length %i affects its hash', (length) => {
  const plain = 'a'.repeat(length);
  expect(distinctHashes([plain, ...range(length, (i) => `${plain.slice(0, i)}b${plain.slice(i + 1)}`)])).toBe(
    length + 1,
  );
});

test.each([
  ['fractions', (i) => i / 64],
  ['numbers whose Java hash codes collide', (i) => new Float64Array(new Int32Array([i + 1, i + 1]).buffer)[0]],
  ['bigints that share their low 64 bits', (i) => BigInt(i) << 64n],
  ['bigints whose Java hash codes collide', (i) => (BigInt(i) << 32n) | BigInt(i)],
])('%s get distinct hashes', (_kind, make) => {
  expect(distinctHashes(range(64, make))).toBe(64);
});

const bitsOf = (i, one, zero) => range(12, (bit) => (i & (1 << bit) ? one : zero));

test.each([
  ['the cells of a grid', (i) => ({ x: i >> 6, y: i & 63 })],
  ['pairs of small numbers', (i) => [i >> 6, i & 63]],
  ['nested pairs', (i) => [i >> 6, [i & 63]]],
  ['records of booleans', (i) => ({ ...bitsOf(i, true, false) })],
  ['records of null and 0', (i) => ({ ...bitsOf(i, null, 0) })],
  ['strings with one Java hash code', (i) => bitsOf(i, 'Aa', 'BB').join('')],
  ['tuples of such strings', (i) => bitsOf(i, 'Aa', 'BB')],
  ['bytes', (i) => Uint8Array.of(i >> 6, i & 63)],
  ['dates', (i) => [new Date((i >> 6) * 864e5), new Date((i & 63) * 864e5)]],
])("the library's equivalences give tables and tries distinct hashes for %s", (_kind, make) => {
  const byCopy = equivalenceBy((i) => make(i));
  // The seed 0 is the one that the trie of `ImmutableBidiMap` uses. The other seed stands for a hash table's.
  for (const seed of [0, 12345]) {
    expect(new Set(range(4096, (i) => tableHash(make(i), structuralEquivalence, seed))).size).toBeGreaterThan(4090);
    expect(new Set(range(4096, (i) => tableHash(i, byCopy, seed))).size).toBeGreaterThan(4090);
  }
});

test('a copy of structuralEquivalence with a looser equals is hashed by its public hash method', () => {
  const equals = (a, b) => String(a) === String(b);
  for (const anyArray of [
    { ...structuralEquivalence, equals },
    { __proto__: structuralEquivalence, equals },
  ]) {
    expect(new HashMap([[[1n], 'found']], { equivalence: anyArray }).get([1])).toBe('found');
  }
});

test("a bigint's hash code is that of a Java Long if it fits in 64 bits, and otherwise uses the higher bits", () => {
  expect(new Set(range(64, (i) => Objects.hashCode(BigInt(i - 32) << 64n))).size).toBe(64);
  expect([-1n, 2n ** 32n, -(2n ** 63n)].map(Objects.hashCode)).toEqual([0, 1, -(2 ** 31)]);
});
