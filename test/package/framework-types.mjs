/** The declaration of `snapshotStore` against the types of React, Svelte, RxJS and Angular. */
import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderWithTools, here, run } from './consumer.mjs';

const folder = folderWithTools('frameworks');
copyFileSync(join(here, 'framework-usage.ts'), join(folder, 'usage.mts'));
// declarations.mjs checks the package's own declarations, so the compiler need not check any here.
const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['usage.mts'] }));

for (const compiler of ['typescript-5.9', 'typescript', 'typescript-newest']) {
  test(`a snapshotStore fits React, Svelte, RxJS and Angular without a cast, with ${compiler}`, () => {
    assert.equal(run('node', [join(here, 'node_modules', compiler, 'bin/tsc')], folder), '');
  });
}
