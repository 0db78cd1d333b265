/** Packs the library, installs it in a folder outside the checkout, and uses it there as consumers do. */
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';

/** Bytes, minified and gzipped, for a program that imports only DualHashBidiMap. */
const SIZE_BUDGET = 14_700;

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'commons-bidimap-'));
const app = join(scratch, 'app');
const tool = (name) => join(here, 'node_modules/.bin', name);
let tarball;

function run(command, args, cwd = app) {
  // Without this variable, a nested `node --test` reports to its own output.
  const env = {
    ...process.env,
    NODE_TEST_CONTEXT: undefined,
    NO_COLOR: '1',
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 600_000 });
  assert.equal(status, 0, `${command} ${args.join(' ')} failed: ${error ?? ''}\n${stdout}${stderr}`);
  return stdout + stderr;
}

function write(name, text) {
  writeFileSync(join(app, name), text);
  return name;
}

function install(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', source], folder);
}

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

const SMOKE = `import * as library from 'commons-bidimap';
  import * as testing from 'commons-bidimap/testing';
  import { smoke } from './smoke.mjs';
  console.log((globalThis.result = smoke(library, testing)));
  console.log(new library.DualHashBidiMap({ a: 1 }));`;
const PASSED = /^[1-9]\d+ checks passed/;

before(() => {
  run('npm', ['pack', '--pack-destination', scratch], root);
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  tarball = join(scratch, `${name}-${version}.tgz`);
  install(app, tarball);
  copyFileSync(join(here, 'smoke.mjs'), join(app, 'smoke.mjs'));
  copyFileSync(join(root, 'test/types/usage.ts'), join(app, 'usage.mts'));
  copyFileSync(join(root, 'test/types/usage.ts'), join(app, 'usage.cts'));
});

after(() => rmSync(scratch, { recursive: true }));

test('publint and are-the-types-wrong find nothing', () => {
  assert.match(run(tool('publint'), ['run', tarball, '--strict']), /All good/);
  assert.match(run(tool('attw'), [tarball, '--no-definitely-typed']), /No problems found/);
});

test('it installs from a git URL', () => {
  const [repository, folder] = [join(scratch, 'repository'), join(scratch, 'from-git')];
  // A repository of its own, because a checkout may be shallow or on no branch.
  run('git', ['checkout-index', '--all', `--prefix=${repository}/`], root);
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'test']]) run('git', args, repository);
  install(folder, `git+${pathToFileURL(repository)}`);
  assert.equal(run('node', ['-p', "new (require('commons-bidimap').TreeBidiMap)({ a: 1 }).getKey(1)"], folder), 'a\n');
});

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

const KIT = `class Mine extends DualHashBidiMap {}
  for (const { name, run } of bidiMapContract({ create: (pairs) => new Mine(pairs), nulls: true })) test(name, run);`;
const TESTER = `expect.addEqualityTesters([mapEqualityTester]);
  test('tester', () => {
    expect(new Mine({ a: 1 })).toEqual(new TreeBidiMap({ a: 1 }));
    expect(new Mine({ a: 1 })).not.toEqual(new TreeBidiMap({ a: 2 }));
  });`;
const REQUIRES = `const { DualHashBidiMap, TreeBidiMap } = require('commons-bidimap');
  const { bidiMapContract, mapEqualityTester } = require('commons-bidimap/testing');`;
const IMPORTS = REQUIRES.replace(/const (.*) = require\((.*)\)/g, 'import $1 from $2');

test('the kit runs in a plain CommonJS Jest project', () => {
  const file = write('jest.test.js', REQUIRES + KIT + TESTER);
  assert.match(run(join(root, 'node_modules/.bin/jest'), [file]), /Tests: +\d{3} passed/);
});

test('the kit runs under Vitest', () => {
  const file = write('vitest.test.mjs', IMPORTS + KIT + TESTER);
  assert.match(run(tool('vitest'), ['run', '--globals', file]), /Tests +\d{3} passed/);
});

test('the kit runs under node:test', () => {
  const file = write('node.test.mjs', `import { test } from 'node:test'; ${IMPORTS}${KIT}`);
  assert.match(run('node', ['--test', '--test-reporter=tap', file]), /# pass \d{3}\n# fail 0/);
});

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

test('the declarations have no any', () => {
  for (const file of ['index.d.ts', 'testing/index.d.ts']) {
    const text = readFileSync(join(app, 'node_modules/commons-bidimap/dist', file), 'utf8');
    assert.doesNotMatch(text.replace(/\/\*[^]*?\*\//g, ''), /\bany\b/);
  }
});

const compilers = ['5.2', '5.5', '5.6', '5.9', 'newest'].map((version) => [
  version,
  join(here, `node_modules/typescript-${version}`),
]);
for (const [version, folder] of [...compilers, ['6.0', join(root, 'node_modules/typescript')]]) {
  for (const lib of ['es2020', 'esnext']) {
    test(`the declarations compile with TypeScript ${version} and lib ${lib}`, () => {
      const compilerOptions = { strict: true, noEmit: true, target: 'es2020', module: 'node16', lib: [lib], types: [] };
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['usage.mts', 'usage.cts'] }));
      assert.equal(run('node', [join(folder, 'bin/tsc')]), '');
    });
  }
}
