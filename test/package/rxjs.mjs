/** `snapshotStore` with RxJS. */
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { from, take } from 'rxjs';
import { app, folderWithTools, run } from './consumer.mjs';

const { DualHashBidiMap, snapshotStore, transaction } = createRequire(join(app, 'index.js'))('commons-bidimap');

test("RxJS's from follows a store with one value for each transaction, until it is stopped", (t) => {
  const seats = new DualHashBidiMap({ ana: 1 });
  const count = t.mock.fn((map) => map.size());
  const seen = [];
  const subscription = from(snapshotStore(seats, count)).subscribe((size) => seen.push(size));
  transaction(seats, () => [seats.put('bo', 2), seats.put('cy', 3)]);
  subscription.unsubscribe();
  seats.clear();
  assert.deepEqual(seen, [1, 3]);
  assert.equal(count.mock.callCount(), 2);
});

test('an operator that ends at the first snapshot leaves no listener on the map', (t) => {
  const seats = new DualHashBidiMap({ ana: 1 });
  const count = t.mock.fn((map) => map.size());
  const seen = [];
  from(snapshotStore(seats, count))
    .pipe(take(1))
    .subscribe((size) => seen.push(size));
  seats.clear();
  assert.deepEqual(seen, [1]);
  assert.equal(count.mock.callCount(), 1);
});

const POLYFILL = "Symbol.observable = Symbol('observable');";
const LOAD_RXJS = "const { from } = require('rxjs');";

for (const [when, start] of Object.entries({ before: POLYFILL + LOAD_RXJS, after: LOAD_RXJS + POLYFILL })) {
  test(`RxJS's from accepts a store if Symbol.observable is defined ${when} RxJS is loaded`, () => {
    const folder = folderWithTools(`polyfill-${when}`);
    const program = `const { DualHashBidiMap, snapshotStore } = require('commons-bidimap');
      ${start}
      from(snapshotStore(new DualHashBidiMap({ ana: 1 }))).subscribe((pairs) => console.log(String(pairs)));`;
    writeFileSync(join(folder, 'program.cjs'), program);
    assert.equal(run('node', ['program.cjs'], folder), 'ana,1\n');
  });
}
