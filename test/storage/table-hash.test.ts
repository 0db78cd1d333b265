import { tableHash } from '../../src/storage/hash-table/table-hash';
import { range } from '../support/elements';

const distinctHashes = (elements) => new Set(elements.map((element) => tableHash(element, undefined, 1))).size;

test.each([1, 2, 5, 6])('every code unit of a string of %i counts toward its hash', (length) => {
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
