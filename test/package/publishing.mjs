/** The package is well formed, and installs. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { install, root, run, scratch, tarball, tool } from './consumer.mjs';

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
