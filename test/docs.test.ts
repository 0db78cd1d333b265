/**
 * Compiles and runs every TypeScript example in the README, docs/ and TSDoc. After a statement, `// => text` must be
 * how its value prints, and `// throws text` how its error starts.
 */
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import ts from 'typescript';
import * as library from '../src';
import * as testing from '../src/testing';
import { compile, root } from './support/compile';
import { thrownBy } from './support/elements';

const read = (file) => readFileSync(`${root}/${file}`, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(`${root}/${folder}`, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

/** A TSDoc example may leave out its imports. */
const exported = [...read('src/index.ts').matchAll(/^export (type )?\{([^}]+)\}/gm)].flatMap(([, , names]) =>
  names.match(/\w+/g),
);
const importsFor = (code) => `import { ${exported.filter((name) => code.includes(name))} } from 'commons-bidimap';\n`;

const examples = ['README.md', ...filesIn('docs', '.md'), ...filesIn('src', '.ts')].flatMap((file) => {
  const isSource = file.startsWith('src');
  const text = isSource ? read(file).replace(/^ *\* ?/gm, '') : read(file);
  return [...text.matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)].map(([, code], i) => [
    `${file} ${i + 1}`,
    isSource && !code.startsWith('import') ? importsFor(code) + code : code,
  ]);
});

const SHOWN = /\/\/ (=>|throws) (.*)/;

function withChecks(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const checked = file.statements.map((statement) => {
    const [, kind, text] = code.slice(statement.end).match(new RegExp(`^\\s*${SHOWN.source}`)) ?? [];
    if (!kind || !ts.isExpressionStatement(statement)) return statement.getText(file);
    return `shown(${JSON.stringify(kind)}, ${JSON.stringify(text)}, () => (${statement.expression.getText(file)}));`;
  });
  return ts.transpile(checked.join('\n'), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
}

/** Svelte comes only as ES modules, which Jest cannot require, so this bundles its stores as CommonJS. */
function loadSvelteStores() {
  const { outputFiles } = buildSync({
    entryPoints: ['svelte/store'],
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    write: false,
  });
  const bundle = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(bundle, require);
  return bundle.exports;
}

/** Returns the module that an example imports. Other libraries, such as React, are the real ones. */
function loadModule(name) {
  if (name === 'svelte/store') return loadSvelteStores();
  const modules = {
    'commons-bidimap': library,
    'commons-bidimap/testing': testing,
    'node:test': { test: (_title, run) => run() },
    '@jest/globals': { expect },
  };
  return modules[name] ?? jest.requireActual(name);
}

test('every example compiles', () => {
  expect(examples.length).toBeGreaterThan(40);
  expect(
    compile(Object.fromEntries(examples.map(([name, code]) => [name.replace(/\W/g, '-'), code])), ['node']).errors,
  ).toEqual([]);
});

test.each(examples)('%s gives the results that it shows', (_name, code) => {
  let checks = 0;
  function shown(kind, text, evaluate) {
    checks++;
    if (kind === '=>') expect(inspect(evaluate(), { breakLength: Infinity, depth: 5, compact: 10 })).toBe(text);
    else expect(String(thrownBy(evaluate)).slice(0, text.length)).toBe(text);
  }
  const run = new Function('require', 'exports', 'shown', 'console', withChecks(code));
  run(loadModule, {}, shown, { log() {} });
  expect(checks).toBe(code.split('\n').filter((line) => SHOWN.test(line)).length);
});

test('every name in the "Here" column of the migration guide exists', () => {
  const owners = [
    library,
    library.HashBidiMap,
    new library.HashBidiMap(),
    new library.TreeBidiMap(),
    library.ImmutableBidiMap.empty(),
  ];
  const options = ['initialCapacity', 'keyEquivalence', 'valueEquivalence'];
  const cells = [...read('docs/migrating.md').matchAll(/^\|.*\| ([^|]+)\|$/gm)].map(([, here]) => here);
  const names = cells
    .flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)])
    .flatMap(([, code]) => code.replace(/\(.*?\)/g, '').split('.'));
  expect(names.length).toBeGreaterThan(80);
  expect(names.filter((name) => !options.includes(name) && !owners.some((owner) => name in owner))).toEqual([]);
});
