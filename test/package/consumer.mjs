/** Packs the library and installs it in `app`, a folder outside the checkout. That happens once, on import. */
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = fileURLToPath(new URL('.', import.meta.url));
export const root = join(here, '../..');
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'commons-bidimap-')));
export const app = join(scratch, 'app');
export const installed = join(app, 'node_modules/commons-bidimap');
export const tool = (name) => join(here, 'node_modules/.bin', name);

const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const tarball = join(scratch, `${name}-${version}.tgz`);

export function run(command, args, cwd = app) {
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

export function write(name, text) {
  writeFileSync(join(app, name), text);
  return name;
}

export function install(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', source], folder);
}

/** Makes a folder in `app`. Code in it finds the packages of these tests through a link, and the library one level up. */
export function folderWithTools(name) {
  const folder = join(app, name);
  mkdirSync(folder);
  symlinkSync(join(here, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0) };
}

process.on('exit', () => rmSync(scratch, { recursive: true }));
run('npm', ['pack', '--pack-destination', scratch], root);
install(app, tarball);
cpSync(join(here, 'smoke.mjs'), join(app, 'smoke.mjs'));
