/** The test kit works under each test runner. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, run, tool, write } from './consumer.mjs';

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
