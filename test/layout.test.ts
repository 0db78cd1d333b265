/** The build refuses a circle of imports, but does not see imports of types. This test counts those too. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from './support/compile';

const files = readdirSync(`${root}/src`, { recursive: true }).filter((name) => name.endsWith('.ts'));

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(`${root}/src/${file}`, 'utf8'));
  return importedFiles.map(({ fileName }) => `${join(dirname(file), fileName)}.ts`);
}

test('no file of src/ imports itself, directly or through other files', () => {
  const cleared = new Set();
  const circles = [];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    if (path.includes(file) || cleared.has(file)) return;
    for (const imported of importsOf(file)) visit(imported, [...path, file]);
    cleared.add(file);
  }
  for (const file of files) visit(file, []);
  expect([cleared.size, circles]).toEqual([files.length, []]);
});
