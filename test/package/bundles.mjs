/** What a bundler makes of the package. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { bundle, run, write } from './consumer.mjs';

/** Bytes, minified and gzipped, for a program that imports only DualHashBidiMap. */
const SIZE_BUDGET = 14_700;

test('importing only DualHashBidiMap brings no tree or trie, and keeps to the size budget', async (t) => {
  const { code, files } = await bundle(
    "import { DualHashBidiMap } from 'commons-bidimap'; console.log(DualHashBidiMap);",
  );
  const size = gzipSync(code, { level: 9 }).length;
  t.diagnostic(`${size} bytes`);
  assert(files.some((file) => file.endsWith('dual-hash-bidi-map.mjs')));
  assert.deepEqual(
    files.filter((file) => /dist\/.*(tree|trie|sorted|range|linked|decorator)/.test(file)),
    [],
  );
  assert(size <= SIZE_BUDGET, `${size} bytes`);
});

test('exceptions keep their names when minified', async () => {
  const { code } = await bundle(`import * as library from 'commons-bidimap';
    const names = Object.keys(library).filter((name) => name.endsWith('Exception'));
    console.log(String(names.filter((name) => new library[name]('', '', []).name === name).length));`);
  assert.equal(run('node', [write('minified.mjs', code)]), '10\n');
});
