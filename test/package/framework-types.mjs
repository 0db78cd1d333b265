/** The declaration of `snapshotStore` against the types of React and Svelte. */
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { app, here, root, run } from './consumer.mjs';

test("a snapshotStore is Svelte's Readable, and fits React's useSyncExternalStore, without a cast", () => {
  // From this folder, the compiler finds the frameworks through the link, and the package one level up.
  const folder = join(app, 'frameworks');
  mkdirSync(folder);
  symlinkSync(join(here, 'node_modules'), join(folder, 'node_modules'), 'junction');
  copyFileSync(join(here, 'framework-usage.ts'), join(folder, 'usage.mts'));
  // declarations.mjs checks the package's own declarations, so the compiler need not check any here.
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['usage.mts'] }));
  assert.equal(run('node', [join(root, 'node_modules/typescript/bin/tsc')], folder), '');
});
