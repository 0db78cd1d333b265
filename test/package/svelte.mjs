/** `snapshotStore` with Svelte: its store functions, and a compiled component on a page and on a server. */
import { JSDOM } from 'jsdom';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, compileModule } from 'svelte/compiler';
import { derived, get } from 'svelte/store';
import { app, bundle, here, run, write } from './consumer.mjs';

const { DualLinkedHashBidiMap, snapshotStore, transaction } = createRequire(join(app, 'index.js'))('commons-bidimap');

const newSeats = () => new DualLinkedHashBidiMap({ ana: 1, bo: 2 });

test("Svelte's get reads the current snapshot", () => {
  const seats = newSeats();
  const store = snapshotStore(seats);
  assert.deepEqual(get(store), Object.entries({ ana: 1, bo: 2 }));
  seats.put('cy', 1);
  assert.deepEqual(get(store), Object.entries({ bo: 2, cy: 1 }));
});

test("Svelte's derived follows a store with one value for each transaction, until it is stopped", (t) => {
  const seats = newSeats();
  const listGuests = t.mock.fn((map) => [...map.keySet()].join());
  const seen = [];
  const stop = derived(snapshotStore(seats, listGuests), (guests) => guests.toUpperCase()).subscribe((text) =>
    seen.push(text),
  );
  transaction(seats, () => [seats.remove('ana'), seats.put('cy', 3)]);
  stop();
  seats.clear();
  assert.deepEqual(seen, ['ANA,BO', 'BO,CY']);
  assert.equal(listGuests.mock.callCount(), 2);
});

test("Svelte's derived combines the stores of two maps", () => {
  const seats = newSeats();
  const meals = new DualLinkedHashBidiMap({ ana: 'soup', cy: 'fish' });
  const stores = [snapshotStore(seats, (map) => map.getKey(1)), snapshotStore(meals)];
  const served = [];
  derived(stores, ([guest, orders]) => new Map(orders).get(guest)).subscribe((meal) => served.push(meal));
  seats.put('cy', 1);
  meals.put('cy', 'rice');
  assert.deepEqual(served, ['soup', 'fish', 'rice']);
});

test("Svelte's derived never mixes two states of a store with those of a store that derives from it", () => {
  const seats = newSeats();
  const store = snapshotStore(seats);
  const count = derived(store, (pairs) => pairs.length);
  const seen = [];
  derived([count, store], ([size, pairs]) => `${size} of ${pairs.length}`).subscribe((text) => seen.push(text));
  seats.put('cy', 3);
  assert.deepEqual(seen, ['2 of 2', '3 of 3']);
});

test('two derived stores that are combined again show one state, if they share a derived store', () => {
  const seats = newSeats();
  const pairs = derived(snapshotStore(seats), (snapshot) => snapshot);
  const sides = [0, 1].map((side) => derived(pairs, (all) => all.map((pair) => pair[side])));
  const seen = [];
  derived(sides, (both) => both.join(' ')).subscribe((text) => seen.push(text));
  seats.put('cy', 3);
  assert.deepEqual(seen, ['ana,bo 1,2', 'ana,bo,cy 1,2,3']);
});

/** Lists the pairs, and shows who has seat 1. It calls `onRender` each time that it renders that seat. */
const COMPONENT = `
  <script>
    import { snapshotStore } from 'commons-bidimap';
    const { seats, onRender = () => {} } = $props();
    const pairs = snapshotStore(seats);
    const host = snapshotStore(seats, (map) => map.getKey(1));
    function label(guest) {
      onRender();
      return guest ?? 'free';
    }
  </script>
  <h1>{label($host)}</h1>
  {#each $pairs as [guest, seat] (guest)}<p>{guest}={seat}</p>{/each}`;

/** Compiles the component for the `client` or the `server`, and bundles it with `program`, which calls it `Seats`. */
async function bundleWithComponent(generate, program, options) {
  const component = write(`seats-${generate}.mjs`, compile(COMPONENT, { generate }).js.code);
  const contents = `import Seats from './${component}'; ${program}`;
  const { code } = await bundle(contents, { nodePaths: [join(here, 'node_modules')], ...options });
  return code;
}

test('a Svelte component follows a map through $store, and skips a selected value that has not changed', async (t) => {
  const program = `
    export { Seats };
    export { flushSync, mount } from 'svelte';
    export { DualLinkedHashBidiMap } from 'commons-bidimap';`;
  const { window } = new JSDOM('', { runScripts: 'outside-only' });
  window.eval(await bundleWithComponent('client', program, { format: 'iife', globalName: 'window.bundled' }));
  const { Seats, flushSync, mount, DualLinkedHashBidiMap } = window.bundled;
  const { body } = window.document;
  const seats = new DualLinkedHashBidiMap(Object.entries({ ana: 1, bo: 2 }));
  const onRender = t.mock.fn();
  function after(action) {
    onRender.mock.resetCalls();
    flushSync(action);
    return { texts: Array.from(body.children, (child) => child.textContent), renders: onRender.mock.callCount() };
  }

  const mounted = after(() => mount(Seats, { target: body, props: { seats, onRender } }));
  assert.deepEqual(mounted, { texts: ['ana', 'ana=1', 'bo=2'], renders: 1 });
  const otherSeatChanged = after(() => seats.put('bo', 3));
  assert.deepEqual(otherSeatChanged, { texts: ['ana', 'ana=1', 'bo=3'], renders: 0 });
  const firstSeatChanged = after(() => seats.put('cy', 1));
  assert.deepEqual(firstSeatChanged, { texts: ['cy', 'bo=3', 'cy=1'], renders: 1 });
});

test('a Svelte component renders $store on a server', async () => {
  const program = `
    import { DualLinkedHashBidiMap } from 'commons-bidimap';
    import { render } from 'svelte/server';
    console.log(render(Seats, { props: { seats: new DualLinkedHashBidiMap({ ana: 1, bo: 2 }) } }).body);`;
  const code = await bundleWithComponent('server', program, { platform: 'node' });
  const html = run('node', [write('svelte-server.mjs', code)]);
  assert.deepEqual(
    Array.from(JSDOM.fragment(html).children, (child) => child.textContent),
    ['ana', 'ana=1', 'bo=2'],
  );
});

test("Svelte's $state misses a put, but follows an immutable map and a store", async () => {
  const source = `
    import { DualHashBidiMap, ImmutableBidiMap, snapshotStore } from 'commons-bidimap';
    import { flushSync } from 'svelte';
    import { fromStore } from 'svelte/store';
    const mutable = $state(new DualHashBidiMap());
    let immutable = $state(ImmutableBidiMap.empty());
    const store = fromStore(snapshotStore(mutable));
    const sizes = { mutable: [], immutable: [], store: [] };
    $effect.root(() => {
      $effect(() => void sizes.mutable.push(mutable.size()));
      $effect(() => void sizes.immutable.push(immutable.size()));
      $effect(() => void sizes.store.push(store.current.length));
    });
    flushSync();
    mutable.put('ana', 1);
    immutable = immutable.with('ana', 1);
    flushSync();
    console.log(JSON.stringify(sizes));`;
  const { code } = await bundle(compileModule(source, {}).js.code, { nodePaths: [join(here, 'node_modules')] });
  const sizes = JSON.parse(run('node', [write('svelte-state.mjs', code)]));
  assert.deepEqual(sizes, { mutable: [0], immutable: [0, 1], store: [0, 1] });
});
