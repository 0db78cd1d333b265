/** Builds a release or the working tree with the present tools, and checks and loads programs against the result. */
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const require = createRequire(import.meta.url);
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'commons-bidimap-releases-')));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Returns whether git can read `commit` here. In a shallow clone or a tarball it cannot. */
export function isInHistory(commit) {
  return spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status === 0;
}

/** Compiles the sources of `commit`, and returns the folder of the JavaScript and the declarations. */
export function buildRelease(commit) {
  const folder = join(scratch, commit);
  mkdirSync(folder);
  execFileSync('git', ['archive', '--output', `${folder}.tar`, commit, 'src', 'tsconfig.json'], { cwd: root });
  execFileSync('tar', ['-xf', `${folder}.tar`], { cwd: folder });
  return compile(folder, join(folder, 'built'));
}

/** Compiles the working tree, uncommitted changes included, and returns the folder of the output. */
export function buildWorkingTree() {
  return compile(root, join(scratch, 'working-tree'));
}

/** Compiles a project by its own tsconfig.json. Its types go unchecked, since a later compiler may be stricter. */
function compile(project, outDir) {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const { emitSkipped } = ts.createProgram(fileNames, { ...options, outDir, noCheck: true, sourceMap: false }).emit();
  assert(!emitSkipped, `${project} did not compile`);
  return outDir;
}

/** Returns the errors that `files` have under `strict` against the declarations in the folder `library`. */
export function typeErrors(library, files) {
  const options = {
    strict: true,
    noImplicitOverride: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.ESNext,
    types: [],
    paths: {
      'commons-bidimap': [join(library, 'index.d.ts')],
      'commons-bidimap/testing': [join(library, 'testing/index.d.ts')],
    },
  };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(files, options, host);
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}

/** Bundles `file` with the JavaScript in the folder `library`, as an application would, and returns its programs. */
export function loadPrograms(library, file, minify) {
  const outfile = join(mkdtempSync(join(scratch, 'bundle-')), 'programs.cjs');
  buildSync({
    entryPoints: [file],
    alias: { 'commons-bidimap': library },
    bundle: true,
    minify,
    format: 'cjs',
    target: 'es2022',
    // Keeps esbuild from reading test/tsconfig.json, so that the programs get standard class fields.
    tsconfigRaw: {},
    outfile,
  });
  return require(outfile).default;
}
