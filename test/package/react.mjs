/** `snapshotStore` with React: on a page, in strict mode, on a server and through hydration. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { act, createElement, Fragment, StrictMode, useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { renderToString } from 'react-dom/server';
import { app } from './consumer.mjs';
import { openReactPage } from './react-page.mjs';

const library = createRequire(join(app, 'index.js'))('commons-bidimap');
const { applyChange, DualLinkedHashBidiMap, LRUBidiMap, snapshotStore, transaction } = library;

const newSeats = () => new DualLinkedHashBidiMap({ ana: 1, bo: 2 });

/** Shows the snapshot of `store`, and calls `onRender` each time that it renders. */
function Snapshot({ store, onRender }) {
  onRender?.();
  const snapshot = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot);
  return createElement(
    'p',
    null,
    Array.isArray(snapshot) ? snapshot.map((pair) => pair.join('=')).join(' ') : snapshot,
  );
}

const show = (store, onRender) => createElement(Snapshot, { store, onRender });

/**
 * Renders `element`, or hydrates `serverHtml` with it. The page's `act` fails if React has logged an error or has had
 * to recover from one, which is how it reports an unstable snapshot or HTML that does not match.
 */
async function mount(t, element, serverHtml) {
  const { container, createRoot, hydrateRoot } = await openReactPage(t);
  const errors = [];
  t.mock.method(console, 'error', (message) => errors.push(message));
  const options = { onRecoverableError: (error) => errors.push(error.message) };
  const page = {
    texts: () => Array.from(container.children, (child) => child.textContent),
    act(action) {
      act(() => void action());
      assert.deepEqual(errors, []);
    },
  };
  if (serverHtml === undefined) {
    page.root = createRoot(container, options);
    page.act(() => page.root.render(element));
  } else {
    container.innerHTML = serverHtml;
    page.act(() => (page.root = hydrateRoot(container, element, options)));
  }
  return page;
}

const swap = {
  added: Object.entries({ ana: 2, bo: 1 }),
  removed: Object.entries({ ana: 1, bo: 2 }),
};

for (const [route, change, text] of [
  ['put', (seats) => seats.put('cy', 1), 'bo=2 cy=1'],
  ['a new value for a key', (seats) => seats.put('ana', 3), 'ana=3 bo=2'],
  ['the inverse', (seats) => seats.inverseBidiMap().remove(1), 'bo=2'],
  ['a transaction', (seats) => transaction(seats, () => [seats.remove('ana'), seats.put('cy', 3)]), 'bo=2 cy=3'],
  ['applyChange', (seats) => applyChange(seats, swap), 'ana=2 bo=1'],
]) {
  test(`React renders a snapshot once at first, and once after a change through ${route}`, async (t) => {
    const seats = newSeats();
    const onRender = t.mock.fn();
    const page = await mount(t, show(snapshotStore(seats), onRender));
    assert.deepEqual([page.texts(), onRender.mock.callCount()], [['ana=1 bo=2'], 1]);
    page.act(() => change(seats));
    assert.deepEqual([page.texts(), onRender.mock.callCount()], [[text], 2]);
  });
}

test('React renders only the components whose selected value has changed', async (t) => {
  const seats = newSeats();
  const rendered = [];
  const guestAt = (seat) => snapshotStore(seats, (map) => map.getKey(seat) ?? 'free');
  const chairs = [1, 2, 3].map((seat) => show(guestAt(seat), () => rendered.push(seat)));
  const page = await mount(t, createElement(Fragment, null, ...chairs));
  assert.deepEqual(rendered.splice(0), [1, 2, 3]);

  page.act(() => seats.put('ana', 3));
  assert.deepEqual(page.texts(), ['free', 'bo', 'ana']);
  assert.deepEqual(rendered.splice(0), [1, 3]);

  page.act(() => seats.put('cy', 4));
  assert.deepEqual(rendered, []);
});

test('React does not render for a write that changes nothing, or that is undone', async (t) => {
  const seats = newSeats();
  const onRender = t.mock.fn();
  const page = await mount(t, show(snapshotStore(seats), onRender));
  const collide = () => transaction(seats, () => [seats.remove('ana'), seats.add('ana', 2)]);
  page.act(() => seats.put('ana', 1));
  page.act(() => assert.throws(collide, { name: 'DuplicateValueException' }));
  assert.deepEqual([page.texts(), onRender.mock.callCount()], [['ana=1 bo=2'], 1]);
});

test('React settles on a selector that makes a new array each time', async (t) => {
  const seats = newSeats();
  const onRender = t.mock.fn();
  const highSeats = snapshotStore(seats, (map) => map.toArray().filter(([, seat]) => seat > 1));
  const page = await mount(t, show(highSeats, onRender));
  page.act(() => seats.put('cy', 3));
  assert.deepEqual([page.texts(), onRender.mock.callCount()], [['bo=2 cy=3'], 2]);
});

test('React follows a prop with a store that the component makes in useMemo', async (t) => {
  const seats = newSeats();
  function Chair({ seat }) {
    return show(useMemo(() => snapshotStore(seats, (map) => map.getKey(seat)), [seat]));
  }
  const page = await mount(t, createElement(Chair, { seat: 1 }));
  page.act(() => page.root.render(createElement(Chair, { seat: 2 })));
  assert.deepEqual(page.texts(), ['bo']);
  page.act(() => seats.put('cy', 2));
  assert.deepEqual(page.texts(), ['cy']);
});

test('React shows a write that comes after it has rendered and before it has subscribed', async (t) => {
  const seats = newSeats();
  const store = snapshotStore(seats);
  function Early() {
    useLayoutEffect(() => void seats.put('cy', 3), []);
    return show(store);
  }
  const page = await mount(t, createElement(Early));
  assert.deepEqual(page.texts(), ['ana=1 bo=2 cy=3']);
});

test("React's rendering of a selected value does not keep that pair in a cache", async (t) => {
  const cache = new LRUBidiMap({ ana: 1, bo: 2 }, { maxSize: 2 });
  const page = await mount(t, show(snapshotStore(cache, (map) => map.get('ana') ?? 'gone')));
  assert.deepEqual(page.texts(), ['1']);
  page.act(() => cache.put('cy', 3));
  assert.deepEqual(page.texts(), ['gone']);
});

test("React's strict mode subscribes twice, keeps one subscription, and leaves none after unmounting", async (t) => {
  const seats = newSeats();
  const store = snapshotStore(seats);
  const onNotice = t.mock.fn();
  const subscribe = t.mock.fn((notify) => store.subscribe(() => [onNotice(), notify()]));
  const page = await mount(t, createElement(StrictMode, null, show({ ...store, subscribe })));
  assert.equal(subscribe.mock.callCount(), 2);

  onNotice.mock.resetCalls();
  page.act(() => seats.put('cy', 3));
  assert.deepEqual([page.texts(), onNotice.mock.callCount()], [['ana=1 bo=2 cy=3'], 1]);

  page.act(() => page.root.unmount());
  seats.put('di', 4);
  assert.equal(onNotice.mock.callCount(), 1);
});

test('React renders the current pairs on a server, where nothing subscribes', () => {
  const seats = newSeats();
  const element = show(snapshotStore(seats));
  assert.equal(renderToString(element), '<p>ana=1 bo=2</p>');
  seats.put('ana', 3);
  assert.equal(renderToString(element), '<p>ana=3 bo=2</p>');
});

test("React hydrates a server's HTML from a map that was sent as JSON, and then follows that map", async (t) => {
  const onServer = newSeats();
  const html = renderToString(show(snapshotStore(onServer)));
  const onClient = DualLinkedHashBidiMap.fromJSON(JSON.parse(JSON.stringify(onServer)));
  const page = await mount(t, createElement(StrictMode, null, show(snapshotStore(onClient))), html);
  assert.deepEqual(page.texts(), ['ana=1 bo=2']);
  page.act(() => onClient.put('cy', 1));
  assert.deepEqual(page.texts(), ['bo=2 cy=1']);
});
