/** The test kit works under each test runner. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { app, here, root, run, write } from './consumer.mjs';
import { matchers } from './matchers.mjs';

const jest = join(root, 'node_modules/.bin/jest');
const vitests = {
  'Vitest 3': join(here, 'vitest-3/node_modules/vitest'),
  'Vitest 4': join(here, 'node_modules/vitest'),
};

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
  assert.match(run(jest, [file]), /Tests: +\d{3} passed/);
});

for (const [name, folder] of Object.entries(vitests)) {
  test(`the kit runs under ${name}`, () => {
    const file = write('vitest.test.mjs', IMPORTS + KIT + TESTER);
    assert.match(run('node', [join(folder, 'vitest.mjs'), 'run', '--globals', file]), /Tests +\d{3} passed/);
  });
}

test('the kit runs under node:test', () => {
  const file = write('node.test.mjs', `import { test } from 'node:test'; ${IMPORTS}${KIT}`);
  assert.match(run('node', ['--test', '--test-reporter=tap', file]), /# pass \d{3}\n# fail 0/);
});

const SNAPSHOT = `
DualHashBidiMap {
  "a" => undefined,
  "b" => [
    1,
  ],
}
`;

function assertSnapshot(file) {
  const text = readFileSync(join(app, '__snapshots__', `${file}.snap`), 'utf8');
  assert.equal(text.split('`').at(-2), SNAPSHOT);
}

test('equality, snapshots and failure messages work under Jest', () => {
  const file = write(
    'jest-matchers.test.js',
    `(${matchers})({ test, expect, mock: jest.fn }, require('commons-bidimap'), require('commons-bidimap/testing'));`,
  );
  assert.match(run(jest, ['--updateSnapshot', file]), /Tests: +9 passed/);
  assertSnapshot(file);
});

for (const [name, folder] of Object.entries(vitests)) {
  test(`equality, snapshots and failure messages work under ${name}`, () => {
    const file = write(
      `${name.replace(' ', '-')}-matchers.test.mjs`,
      `import * as library from 'commons-bidimap';
      import * as testing from 'commons-bidimap/testing';
      (${matchers})({ test, expect, mock: vi.fn }, library, testing);`,
    );
    assert.match(run('node', [join(folder, 'vitest.mjs'), 'run', file, '--globals', '--update']), /Tests +9 passed/);
    assertSnapshot(file);
  });
}

/** The expected errors show that `expect` has its real type. */
const ADD_SERIALIZER = `expect.addSnapshotSerializer(mapSnapshotSerializer);
  // @ts-expect-error
  expect.addSnapshotSerializer(mapEqualityTester);`;
const ADD_BOTH = `${ADD_SERIALIZER}
  expect.addEqualityTesters([mapEqualityTester]);
  // @ts-expect-error
  expect.addEqualityTesters([mapSnapshotSerializer]);`;
const importExpect = (...path) => `import { expect } from ${JSON.stringify(join(...path))};`;

for (const [name, preamble, registration] of [
  // These types do not declare addEqualityTesters.
  ['@types/jest', `/// <reference path="${join(root, 'node_modules/@types/jest/index.d.ts')}" />`, ADD_SERIALIZER],
  ['@jest/globals', importExpect(root, 'node_modules/@jest/globals/build/index.js'), ADD_BOTH],
  ...Object.entries(vitests).map(([name, folder]) => [name, importExpect(folder, 'dist/index.js'), ADD_BOTH]),
]) {
  test(`the kit's plug-ins fit the types of ${name}`, () => {
    const text = `${preamble}
      import { mapEqualityTester, mapSnapshotSerializer } from 'commons-bidimap/testing';
      ${registration}`;
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
    const files = [write('registration.mts', text)];
    const project = write('tsconfig.registration.json', JSON.stringify({ compilerOptions, files }));
    assert.equal(run(join(root, 'node_modules/.bin/tsc'), ['--project', project]), '');
  });
}
