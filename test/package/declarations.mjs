/** The built declarations, as compilers read them. */
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { app, here, installed, root, run, write } from './consumer.mjs';

/** The type tests, each as an ES module and as CommonJS. RxJS is not installed where they are compiled. */
const typeTests = ['usage', 'ported-usage'].flatMap((name) =>
  [`${name}.mts`, `${name}.cts`].map((copy) => {
    copyFileSync(join(root, `test/types/${name}.ts`), join(app, copy));
    return copy;
  }),
);

test('the declarations have no any', () => {
  for (const file of ['index.d.ts', 'testing/index.d.ts']) {
    const text = readFileSync(join(installed, 'dist', file), 'utf8');
    assert.doesNotMatch(text.replace(/\/\*[^]*?\*\//g, ''), /\bany\b/);
  }
});

test('the declarations have no name that a bundler made up', () => {
  for (const file of ['index.d.ts', 'testing/index.d.ts']) {
    const text = readFileSync(join(installed, 'dist', file), 'utf8');
    assert.deepEqual(text.match(/\b[a-z]\w*[_$]\d+\b/gi), null, file);
  }
});

test('a compiler error calls MapIterator by its name', () => {
  const source = `import { HashMap } from 'commons-bidimap';\nnew HashMap<string, number>().mapIterator().missing;\n`;
  const program = ts.createProgram([join(app, write('error.mts', source))], {
    module: ts.ModuleKind.Node16,
    types: [],
  });
  assert.deepEqual(
    program.getSemanticDiagnostics(program.getSourceFile(join(app, 'error.mts'))).map(({ messageText }) => messageText),
    ["Property 'missing' does not exist on type 'MapIterator<string, number>'."],
  );
});

const compilers = ['5.2', '5.5', '5.6', '5.9', 'newest'].map((version) => [
  version,
  join(here, `node_modules/typescript-${version}`),
]);
for (const [version, folder] of [...compilers, ['6.0', join(root, 'node_modules/typescript')]]) {
  for (const lib of ['es2020', 'esnext']) {
    test(`the declarations compile with TypeScript ${version} and lib ${lib}`, () => {
      const compilerOptions = { strict: true, noEmit: true, target: 'es2020', module: 'node16', lib: [lib], types: [] };
      write('tsconfig.json', JSON.stringify({ compilerOptions, files: typeTests }));
      assert.equal(run('node', [join(folder, 'bin/tsc')]), '');
    });
  }
}

test('the declarations start at the margin, and are indented by their nesting alone', () => {
  for (const file of ['index.d.ts', 'testing/index.d.ts']) {
    const text = readFileSync(join(installed, 'dist', file), 'utf8');
    assert.deepEqual(text.match(/^ +(export|declare) .*|^ {17,}.*/gm)?.slice(0, 3), undefined, file);
  }
});
