/** Maps and `snapshotStore` in an Angular component, which Angular's own compiler builds with strict templates. */
import { JSDOM } from 'jsdom';
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { bundle, folderWithTools, here, run, tool } from './consumer.mjs';

const folder = folderWithTools('angular');
const page = readFileSync(join(here, 'angular-page.ts'), 'utf8');

function compile(name, source) {
  const config = {
    compilerOptions: { strict: true, skipLibCheck: true, target: 'es2022', module: 'preserve', types: [] },
    angularCompilerOptions: { strictTemplates: true },
    files: [`${name}.ts`],
  };
  writeFileSync(join(folder, `${name}.ts`), source);
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(config));
  run('node', [tool('ngc'), '-p', `${name}.json`], folder);
}

let script;

/** Starts the component on a new page. `texts()` waits for Angular to render, and returns the paragraphs by their ids. */
async function openPage(t) {
  if (script === undefined) {
    compile('page', page);
    // Angular's own packages are only partly compiled, and need its compiler to finish that when they are loaded.
    const program = "import '@angular/compiler'; export { start } from './angular/page.js';";
    const options = { format: 'iife', globalName: 'window.bundled', nodePaths: [join(here, 'node_modules')] };
    script = (await bundle(program, options)).code;
  }
  const { window } = new JSDOM('<app-seats></app-seats>', { runScripts: 'outside-only' });
  t.after(() => window.close());
  window.console.log = () => {};
  const errors = t.mock.method(window.console, 'error', () => {});
  window.eval(script);
  const application = await window.bundled.start();
  async function texts() {
    await application.whenStable();
    assert.deepEqual(
      errors.mock.calls.map((call) => call.arguments.join(' ')),
      [],
    );
    const paragraphs = [...window.document.querySelectorAll('p')];
    return Object.fromEntries(paragraphs.map((p) => [p.id, p.textContent.trim().replace(/\s+/g, ' ')]));
  }
  return { application, component: application.components[0].instance, texts };
}

test("Angular's async pipe and toSignal follow a store, until the component is destroyed", async (t) => {
  const { application, component, texts } = await openPage(t);
  const before = await texts();
  assert.deepEqual([before.async, before.toSignal], ['ANA=1', '1']);
  component.seats.put('bo', 2);
  const after = await texts();
  assert.deepEqual([after.async, after.toSignal], ['ANA=1 BO=2', '2']);
  application.destroy();
  component.seats.clear();
  assert.equal(component.snapshots, 2);
});

test('a strict template knows the type of what the async pipe gives', () => {
  assert.throws(
    () => compile('mistyped', page.replace('pair[1].toFixed()', 'pair[0].toFixed()')),
    /Property 'toFixed' does not exist on type 'string'/,
  );
});

test("Angular's computed misses a put, but follows an immutable map", async (t) => {
  const { component, texts } = await openPage(t);
  await texts();
  component.seat('bo', 2);
  const { mutable, immutable } = await texts();
  assert.deepEqual({ mutable, immutable }, { mutable: '1', immutable: '2' });
});

test("Angular's keyvalue pipe shows the fields of a map, but toMap and a plain @for show the pairs", async (t) => {
  const { component, texts } = await openPage(t);
  await texts();
  component.seat('bo', 2);
  const shown = await texts();
  assert.match(shown.keyvalue, /\$store/);
  assert.doesNotMatch(shown.keyvalue, /ana/);
  assert.deepEqual([shown.toMap, shown.for], ['ana=1 bo=2', 'ana=1 bo=2']);
});
