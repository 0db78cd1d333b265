/** The package with the data and the hooks of other libraries. */
import mimeTypes from 'mime-db';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import protobuf from 'protobufjs';
import { act, createElement, useSyncExternalStore } from 'react';
import { app } from './consumer.mjs';
import { openReactPage } from './react-page.mjs';

const { DualHashBidiMap, fromEnum, observe, transaction } = createRequire(join(app, 'index.js'))('commons-bidimap');

test("fromEnum reads the values of protobuf.js's enums", () => {
  const { root } = protobuf.parse('syntax = "proto3"; enum Status { UNKNOWN = 0; ACTIVE = 1; BANNED = -7; }');
  const table = fromEnum(root.lookupEnum('Status').values);
  assert.deepEqual(table.toArray(), [
    ['UNKNOWN', 0],
    ['ACTIVE', 1],
    ['BANNED', -7],
  ]);
  assert.equal(table.getKey(-7), 'BANNED');
});

test("onDuplicate picks which of mime-db's extensions stands for a type", () => {
  const pairs = Object.entries(mimeTypes).flatMap(([type, { extensions = [] }]) =>
    extensions.map((extension) => [extension, type]),
  );
  assert.throws(() => DualHashBidiMap.from(pairs), { name: /^Duplicate(Key|Value)Exception$/ });

  const first = DualHashBidiMap.from(pairs, { onDuplicate: 'skip' });
  assert.deepEqual([first.get('html'), first.get('jpg')], ['text/html', 'image/jpeg']);

  const last = DualHashBidiMap.from(pairs, { onDuplicate: 'evict' });
  assert.equal(last.getKey('text/html'), mimeTypes['text/html'].extensions.at(-1));
  assert.equal(last.containsKey('html'), false);

  const skipped = [];
  const onDuplicate = ({ key }) => {
    skipped.push(key);
    return 'skip';
  };
  assert(DualHashBidiMap.from(pairs, { onDuplicate }).equals(first));
  assert.equal(skipped.length, pairs.length - first.size());
  assert(skipped.includes('htm'));
});

/** Mounts a React component that shows `map`, and counts its renders and the notices that `observe` sends it. */
async function mount(t, map) {
  const { container, createRoot } = await openReactPage(t);
  const counts = { renders: 0, notices: 0 };
  const subscribe = (notify) =>
    observe(map, () => {
      counts.notices++;
      notify();
    });
  function Seats() {
    counts.renders++;
    return useSyncExternalStore(subscribe, () => map.toString());
  }
  const root = createRoot(container);
  act(() => root.render(createElement(Seats)));
  return {
    /** Runs `action`, and tells what is on the page afterwards and what it took to get there. */
    after(action) {
      Object.assign(counts, { renders: 0, notices: 0 });
      act(() => void action());
      return { text: container.textContent, ...counts };
    },
    unmount: () => act(() => root.unmount()),
  };
}

function removeFirst(iterator) {
  iterator.next();
  iterator.remove();
}

for (const [route, change, text] of [
  ['put', (map) => map.put('cy', 1), '{bo=2, cy=1}'],
  ['putAll', (map) => map.putAll({ cy: 3, di: 4 }), '{ana=1, bo=2, cy=3, di=4}'],
  ['clear', (map) => map.clear(), '{}'],
  ['the inverse', (map) => map.inverseBidiMap().remove(1), '{bo=2}'],
  ['a view', (map) => map.values().remove(2), '{ana=1}'],
  ['an iterator', (map) => removeFirst(map.mapIterator()), '{bo=2}'],
  ['an entry', (map) => map.entrySet().iterator().next().setValue(9), '{ana=9, bo=2}'],
  ['asMap', (map) => map.asMap().delete('ana'), '{bo=2}'],
  ['a transaction', (map) => transaction(map, () => [map.remove('ana'), map.put('cy', 3)]), '{bo=2, cy=3}'],
]) {
  test(`React renders once after a change through ${route}`, async (t) => {
    const map = new DualHashBidiMap({ ana: 1, bo: 2 });
    const page = await mount(t, map);
    assert.deepEqual(
      page.after(() => change(map)),
      { text, renders: 1, notices: 1 },
    );
  });
}

test('React hears nothing of a transaction that is undone', async (t) => {
  const map = new DualHashBidiMap({ ana: 1, bo: 2 });
  const page = await mount(t, map);
  const move = () => [map.remove('ana'), map.add('ana', 2)];
  const fail = () => assert.throws(() => transaction(map, move), { name: 'DuplicateValueException' });
  assert.deepEqual(page.after(fail), { text: '{ana=1, bo=2}', renders: 0, notices: 0 });
});

test('React stops observing on unmount', async (t) => {
  const map = new DualHashBidiMap();
  const page = await mount(t, map);
  assert.equal(page.after(() => map.put('ana', 1)).notices, 1);
  page.unmount();
  assert.equal(page.after(() => map.put('bo', 2)).notices, 0);
});
