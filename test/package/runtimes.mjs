/** The package works on each runtime. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { bundle, here, run, tool, write } from './consumer.mjs';

const SMOKE = `import * as library from 'commons-bidimap';
  import * as testing from 'commons-bidimap/testing';
  import { smoke } from './smoke.mjs';
  console.log((globalThis.result = smoke(library, testing)));
  console.log(new library.DualHashBidiMap({ a: 1 }));`;
const PASSED = /^[1-9]\d+ checks passed/;

const nodes = {
  'Node 20': join(here, 'node_modules/node-20/bin/node'),
  'the newest Node': join(here, 'node_modules/node/bin/node'),
};

for (const [name, node] of Object.entries(nodes)) {
  test(`on ${name}, import and require give the same classes`, () => {
    const script = `import assert from 'node:assert/strict';
      import { createRequire } from 'node:module';
      for (const name of ['commons-bidimap', 'commons-bidimap/testing']) {
        assert.deepEqual({ ...(await import(name)) }, { ...createRequire(import.meta.url)(name) });
      }
      console.log('same');`;
    assert.equal(run(node, [write('same.mjs', script)]), 'same\n');
  });
}

for (const [name, command, ...args] of [
  ...Object.entries(nodes),
  ['Bun', tool('bun'), '--no-install'],
  ['Deno', tool('deno'), 'run'],
]) {
  test(`the smoke test passes on ${name}`, () => {
    const output = run(command, [...args, write('main.mjs', SMOKE)]);
    assert.match(output, PASSED);
    assert.match(output, /DualHashBidiMap\(1\) \{ ['"]a['"] <=> 1 \}/);
  });
}

test('the smoke test passes in Chromium, minified', async () => {
  const executablePath = process.env.CHROMIUM ?? run('which', ['chromium']).trim();
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    const page = await browser.newPage();
    await page.evaluate((await bundle(SMOKE)).code);
    assert.match(await page.evaluate('globalThis.result'), PASSED);
  } finally {
    await browser.close();
  }
});
