/** Checks the hash classes at sizes where a native Map gives up or slows down. It needs about 5 GB. */
import { DualHashBidiMap, HashBidiMap } from 'commons-bidimap';
import assert from 'node:assert/strict';

function secondsFor(action) {
  const started = performance.now();
  action();
  return (performance.now() - started) / 1000;
}

function holdsItsLimit(Class) {
  const limit = 2 ** 25;
  const map = new Class();
  const seconds = secondsFor(() => {
    for (let i = 0; i < limit; i++) map.put(`w${i}`, i);
  });
  assert.throws(() => map.put('one more', -1), { name: 'IllegalStateException' });
  assert.deepEqual([map.size(), map.inverseBidiMap().size(), map.containsValue(-1)], [limit, limit, false]);
  for (let i = 0; i < limit; i++) assert(map.get(`w${i}`) === i && map.getKey(i) === `w${i}`);
  console.log(`${Class.name} holds ${limit} pairs, loaded in ${seconds.toFixed(0)} s, and refuses one more.`);
}

/** V8 counts a native Map's deleted entries toward its limit, which halves that under churn. */
function survivesChurn(kind, keyOf) {
  const size = 8_500_000;
  const keys = Array.from({ length: size }, (_, i) => keyOf(i));
  const map = new DualHashBidiMap();
  keys.forEach((key, i) => map.put(key, i));
  for (let i = 0; i < size; i++) {
    map.remove(keys[i]);
    map.put((keys[i] = keyOf(size + i)), size + i);
  }
  assert.throws(
    () =>
      map.putAll([
        [keyOf(-1), size],
        [keyOf(-2), -2],
        [{ equals() {}, hashCode() {} }, -3],
      ]),
    /must return a number/,
  );
  assert.deepEqual([map.size(), map.inverseBidiMap().size(), map.getKey(size)], [size, size, keys[0]]);
  console.log(`DualHashBidiMap replaces each of ${size} ${kind}, and then undoes a failed putAll.`);
}

function loadsObjects() {
  const [fewer, more] = [2 ** 20, 2 ** 22].map((size) => {
    const map = new HashBidiMap();
    return secondsFor(() => Array.from({ length: size }, (_, i) => map.put({}, i))) / size;
  });
  console.log(
    `A put of an object into a HashBidiMap costs ${(more / fewer).toFixed(1)} times as much at 2^22 as at 2^20.`,
  );
}

loadsObjects();
survivesChurn('strings', (i) => `w${i}`);
survivesChurn('objects', () => ({}));
holdsItsLimit(HashBidiMap);
holdsItsLimit(DualHashBidiMap);
