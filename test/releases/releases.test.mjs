/** Runs the same programs on each earlier release and on the working tree, and compares their results. */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { buildRelease, buildWorkingTree, here, isInHistory, loadPrograms, typeErrors } from './build.mjs';
import { RELEASES } from './releases.mjs';

const folders = readdirSync(here).filter((name) => name.startsWith('since-'));

/** Returns the files of the programs that apply to `commit`: its own, and those of the releases before it. */
function filesFor(commit) {
  return RELEASES.slice(0, RELEASES.indexOf(commit) + 1)
    .map((release) => `since-${release}`)
    .filter((folder) => folders.includes(folder))
    .flatMap((folder) => readdirSync(join(here, folder)).map((file) => join(here, folder, file)));
}

/** Compares one program on the working tree and on the release `commit`. A known fault must be exactly as described. */
function compare(present, released, commit) {
  const result = present.run();
  assert.notEqual(result, undefined, 'the program returns nothing to compare');
  const fault = present.faults?.[commit];
  if (!fault) return assert.deepEqual(result, released.run());
  assert.notDeepEqual(Object.keys(present.faults).sort(), [...RELEASES].sort(), 'no release is left to compare with');
  if ('throws' in fault) return assert.throws(() => released.run(), fault.throws);
  assert.deepEqual(released.run(), fault.returns);
  assert.notDeepEqual(result, fault.returns, 'the working tree has the same fault');
}

test('each folder of programs names a release', () => {
  assert.deepEqual(
    folders.filter((folder) => !RELEASES.some((commit) => folder === `since-${commit}`)),
    [],
  );
});

const workingTree = buildWorkingTree();

test('the programs compile against the working tree', () => {
  assert.deepEqual(typeErrors(workingTree, filesFor(RELEASES.at(-1))), []);
});

for (const commit of RELEASES) {
  const skip =
    !isInHistory(commit) && `the git history here lacks ${commit}. In a shallow clone, run: git fetch --unshallow`;
  test(`the working tree does what the release ${commit} did`, { skip }, async (t) => {
    const release = buildRelease(commit);
    const files = filesFor(commit);
    await t.test('the programs compile against the release', () => assert.deepEqual(typeErrors(release, files), []));
    for (const file of files) {
      for (const minify of [false, true]) {
        const [present, released] = [workingTree, release].map((library) => loadPrograms(library, file, minify));
        for (const [i, program] of present.entries()) {
          const notes = `${minify ? ', minified' : ''}${program.faults?.[commit] ? ', a known fault' : ''}`;
          await t.test(`${program.name} (${relative(here, file)}${notes})`, () =>
            compare(program, released[i], commit),
          );
        }
      }
    }
  });
}
