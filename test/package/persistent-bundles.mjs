/** A bundle that uses only one of the two immutable maps must not hold the data structure of the other. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { bundle } from './consumer.mjs';

/** The modules that store and update the pairs of each class. */
const STRUCTURES = {
  ImmutableBidiMap: ['trie', 'trie-pair', 'trie-build'].map((name) => `trie/${name}`),
  ImmutableSortedBidiMap: ['tree', 'search', 'update', 'tree-pair', 'tree-build'].map((name) => `sorted-tree/${name}`),
};

/** Matches every module that a bundle of the class alone must do without. */
const FOREIGN = {
  ImmutableBidiMap: /tree|sorted|range/,
  ImmutableSortedBidiMap: /trie|immutable-bidi-map|b-tree\/(b-tree|tree-store)/,
};

async function bundleOf(names) {
  const { code, files } = await bundle(`import { ${names} } from 'commons-bidimap'; console.log(${names});`);
  const modules = files.map((file) => file.replace(/.*dist\/esm\/(.*)\.mjs$/, '$1'));
  return { modules, size: gzipSync(code, { level: 9 }).length };
}

for (const [name, structure] of Object.entries(STRUCTURES)) {
  test(`importing only ${name} brings its own data structure and not the other`, async (t) => {
    const { modules, size } = await bundleOf(name);
    t.diagnostic(`${size} bytes`);
    for (const module of structure) assert(modules.includes(`immutable/${module}`), `${module} is missing`);
    assert.deepEqual(
      modules.filter((module) => FOREIGN[name].test(module)),
      [],
    );
  });
}

test('diff can compare both data structures, but brings neither', async () => {
  const { modules } = await bundleOf('diff');
  assert(modules.includes('immutable/trie/trie-diff') && modules.includes('immutable/sorted-tree/tree-diff'));
  const brought = Object.values(STRUCTURES)
    .flat()
    .filter((module) => modules.includes(`immutable/${module}`));
  assert.deepEqual(brought, []);
});
