/** What a bundler makes of the package. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { app, bundle, installed, run, write } from './consumer.mjs';

/** Bytes, minified and gzipped, for a program that imports only DualHashBidiMap. */
const SIZE_BUDGET = 20_000;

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

/** Exports that DualHashBidiMap does without, and the files that each of them brings. */
const EXTRAS = {
  observe: ['changes/observe', 'writes/listeners', 'writes/report-queue'],
  transaction: ['changes/transaction'],
  diff: ['changes/diff', 'immutable/trie/trie-diff'],
  invertChange: ['changes/invert-change', 'interop/changes'],
  applyChange: ['changes/apply-change', 'interop/changes'],
  snapshotStore: ['changes/snapshot-store'],
  LRUBidiMap: ['hash/lru-bidi-map', 'hash/lru-column', 'hash/use-order'],
  structuralEquivalence: ['utils/equivalences'],
  equivalenceBy: ['utils/equivalences'],
  Objects: ['lang/objects'],
};

/** Returns the modules in a bundle that imports `names`: one name, or several with commas between them. */
async function modulesFor(names, options) {
  const { files } = await bundle(`import { ${names} } from 'commons-bidimap'; console.log(${names});`, options);
  return files.map((file) => file.replace(/.*dist\/esm\/(.*)\.mjs$/, '$1'));
}

for (const [name, options] of [
  ['for a browser', {}],
  ['with only the module condition', { platform: 'neutral', conditions: ['module'] }],
]) {
  test(`a bundle ${name} has the optional functions and classes only on demand`, async () => {
    const alone = await modulesFor('DualHashBidiMap', options);
    for (const [extra, modules] of Object.entries(EXTRAS)) {
      const demanded = await modulesFor(extra, options);
      for (const module of modules) {
        assert(demanded.includes(module), `${extra} does not bring ${module}`);
        assert(!alone.includes(module), `DualHashBidiMap brings ${module}`);
      }
    }
  });
}

test('no other export brings diff, invertChange, applyChange or snapshotStore into a bundle', async () => {
  const exported = Object.keys(createRequire(join(app, 'index.js'))('commons-bidimap'));
  for (const unused of ['diff', 'invertChange', 'applyChange', 'snapshotStore']) {
    const [ownModule] = EXTRAS[unused];
    const modules = await modulesFor(exported.filter((name) => name !== unused).join(', '));
    assert(modules.includes('changes/observe'));
    assert(!modules.includes(ownModule), `another export brings ${ownModule}`);
  }
});

const HELPERS = ['getOrThrow', 'getKeyOrThrow', 'collectToMap', 'comparing', 'caseInsensitiveOrder', 'mapsAsObjects'];

test('a bundle has each helper for ported code only if it imports that helper', async () => {
  const exported = Object.keys(createRequire(join(app, 'index.js'))('commons-bidimap'));
  // Some helpers share a module, so this looks for the function in the code, which is therefore not minified.
  async function isBundled(helper, names) {
    const { code } = await bundle(`export { ${names} } from 'commons-bidimap';`, { minify: false });
    return code.includes(`function ${helper}(`);
  }
  for (const helper of HELPERS) {
    const others = exported.filter((name) => name !== helper);
    assert(await isBundled(helper, [helper]), `importing ${helper} does not bring it`);
    assert(!(await isBundled(helper, others)), `another export brings ${helper}`);
  }
});

test('no module of the build for bundlers has a bare import, about which esbuild warns', () => {
  const folder = join(installed, 'dist/esm');
  const modules = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.mjs'));
  assert(modules.length > 50);
  assert.deepEqual(
    modules.filter((name) => /^import ['"]/m.test(readFileSync(join(folder, name), 'utf8'))),
    [],
  );
});

test('exceptions keep their names when minified', async () => {
  const { code } = await bundle(`import * as library from 'commons-bidimap';
    const names = Object.keys(library).filter((name) => name.endsWith('Exception'));
    console.log(String(names.filter((name) => new library[name]('', '', []).name === name).length));`);
  assert.equal(run('node', [write('minified.mjs', code)]), '11\n');
});
