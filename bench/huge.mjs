/** Shows what happens beyond the 2^24 entries at which a native Map gives up. It needs about 3 GB. */
import { DualHashBidiMap, HashBidiMap } from 'commons-bidimap';
import assert from 'node:assert/strict';

const PAIRS = 20_000_000;

function holdsTwentyMillion() {
  const map = new HashBidiMap();
  const started = performance.now();
  for (let i = 0; i < PAIRS; i++) map.put(`w${i}`, i);
  const seconds = (performance.now() - started) / 1000;
  for (let i = 0; i < PAIRS; i++) assert(map.get(`w${i}`) === i && map.getKey(i) === `w${i}`);
  console.log(`HashBidiMap holds ${map.size()} pairs, loaded in ${seconds.toFixed(1)} s and checked both ways.`);
}

function refusesAtTheNativeLimit() {
  const map = new DualHashBidiMap();
  const limit = 2 ** 24;
  for (let i = 0; i < limit; i++) map.put(i, `w${i}`);
  assert.throws(() => map.put(limit, 'one more'), { name: 'IllegalStateException' });
  assert.deepEqual([map.size(), map.inverseBidiMap().size(), map.containsKey(limit)], [limit, limit, false]);
  console.log(`DualHashBidiMap refuses string number ${limit + 1}, and is unchanged.`);
}

holdsTwentyMillion();
refusesAtTheNativeLimit();
