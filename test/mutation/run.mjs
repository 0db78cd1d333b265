/**
 * Runs Stryker on one part of src/ after another, since instrumented code is several times slower. Each run adds to the
 * report of the last, in build/mutation; delete that folder to start afresh. Name folders to run only those.
 */
import { execFileSync } from 'node:child_process';

// The test kit is left out: a mutant there changes a test, not the product.
const PARTS = [
  '{changes,utils,decorators,immutable}',
  '{tree,hash}',
  'dual',
  'iterators',
  'views',
  '{lang,interop,maps}',
  '{core,writes}',
  'storage',
];
const stryker = 'test/mutation/node_modules/@stryker-mutator/core/bin/stryker.js';

for (const part of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
  const env = { ...process.env, PART: part };
  execFileSync(process.execPath, [stryker, 'run', 'test/mutation/stryker.config.mjs'], { env, stdio: 'inherit' });
}
