/** Stack traces lead to the TypeScript that the package ships. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { installed, run, write } from './consumer.mjs';

/** Prints the stacks of an error from the library and of one that passes through the kit. */
const FAILING = `import { TreeBidiMap } from 'commons-bidimap';
  import { mapSnapshotSerializer } from 'commons-bidimap/testing';
  Error.stackTraceLimit = Infinity;
  console.log(import.meta.resolve('commons-bidimap'));
  const failures = [
    () => TreeBidiMap.from({ a: 1, b: 1 }),
    () => mapSnapshotSerializer.serialize(new TreeBidiMap(), {}, '', 0, null),
  ];
  for (const fail of failures) {
    try {
      fail();
    } catch (error) {
      console.log(error.stack);
    }
  }`;

/** The text of the shipped source at each frame of `stack`, from the frame's column to the end of its line. */
function codeAtFrames(stack) {
  return Array.from(stack.matchAll(/commons-bidimap\/(src\/.*\.ts):(\d+):(\d+)/g), ([, file, line, column]) => {
    const lines = readFileSync(join(installed, file), 'utf8').split('\n');
    return lines[line - 1].slice(column - 1);
  }).join('\n');
}

for (const [build, entry, ...flags] of [
  ['CommonJS', 'dist/index.mjs'],
  ['ES module', 'dist/esm/index.mjs', '--conditions=module'],
]) {
  test(`a stack trace from the ${build} build leads to the line and column in the TypeScript`, () => {
    const output = run('node', ['--enable-source-maps', ...flags, write('failing.mjs', FAILING)]);
    assert(output.includes(`commons-bidimap/${entry}\n`), output);
    assert.doesNotMatch(output, /\/dist\/.*:\d+:\d+/);
    assert.match(codeAtFrames(output), /^new DuplicateValueException\(/m);
    assert.match(codeAtFrames(output), /^includes\(map\)/m);
  });
}

test('source maps name only shipped sources, by relative paths', () => {
  const dist = join(installed, 'dist');
  const maps = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.map'));
  assert(maps.includes('index.js.map'));
  for (const file of maps) {
    const { sources, sourceRoot } = JSON.parse(readFileSync(join(dist, file), 'utf8'));
    assert.equal(sourceRoot, undefined, file);
    for (const source of sources) {
      assert.match(source, /^(\.\.\/)+src\/.*\.ts$/, file);
      assert(existsSync(join(dist, dirname(file), source)), `${file} names ${source}, which is not shipped`);
    }
  }
});
