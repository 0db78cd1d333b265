/** What an editor shows on the members of the built declarations. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { app, write } from './consumer.mjs';

const file = join(app, 'hovers.mts');
const IMPORTS = `import * as library from 'commons-bidimap';\nimport * as testing from 'commons-bidimap/testing';\n`;

function serviceFor(text) {
  write('hovers.mts', text);
  return ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      types: [],
    }),
    getCurrentDirectory: () => app,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getScriptVersion: () => '1',
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });
}

/** Whether the package declares `member` for all to use. What `Error` or `Map` hands down is not its to describe. */
function isPublic({ declarations = [] }) {
  return declarations.some(
    (declaration) =>
      declaration.getSourceFile().fileName.includes('/commons-bidimap/dist/') &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );
}

/** Each public member of each exported class and interface, static ones too, with an expression that reads it. */
function members() {
  const program = serviceFor(IMPORTS).getProgram();
  const checker = program.getTypeChecker();
  const found = [];
  for (const { importClause, moduleSpecifier } of program.getSourceFile(file).statements) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))) {
      if (!(exported.flags & (ts.SymbolFlags.Type | ts.SymbolFlags.Variable))) continue;
      const path = `${importClause.namedBindings.name.text}.${exported.name}`;
      const sides = [];
      if (exported.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
        const type = checker.getDeclaredTypeOfSymbol(exported);
        const typeArguments = type.typeParameters ? `<${type.typeParameters.map(() => 'any')}>` : '';
        sides.push([type, `({} as ${path}${typeArguments})`, '#']);
      }
      if (exported.flags & ts.SymbolFlags.Value) sides.push([checker.getTypeOfSymbol(exported), path, '.']);
      for (const [type, receiver, separator] of sides) {
        for (const member of type.getProperties().filter(isPublic)) {
          const name = checker.symbolToString(member);
          // The pointer rests on a name, and a member with a symbol for its key has none.
          if (name.startsWith('[')) continue;
          found.push([exported.name + separator + name, `${receiver}['${name}']`]);
        }
      }
    }
  }
  return found;
}

let cached;

/** Pairs of a member, as `Class#method` or `Class.static`, and its hover text. */
function hovers() {
  if (cached) return cached;
  let text = IMPORTS;
  const places = members().map(([member, expression]) => [member, (text += `${expression};\n`).lastIndexOf("']") - 1]);
  const service = serviceFor(text);
  assert.deepEqual(
    service.getSemanticDiagnostics(file).map(({ messageText }) => messageText),
    [],
  );
  cached = places.map(([member, place]) => {
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, place);
    const notes = tags.map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`);
    return [member, { summary: ts.displayPartsToString(documentation), notes: notes.join('\n') }];
  });
  return cached;
}

function membersWhere(predicate) {
  return hovers()
    .filter(([member, hover]) => predicate(hover, member))
    .map(([member]) => member);
}

test('every public member has a hover text', (t) => {
  const all = membersWhere(() => true);
  t.diagnostic(`${all.length} members`);
  for (const member of ['TreeBidiMap#asMap', 'TreeBidiMap.from', 'BidiMap#getKey', 'ContractSubject#create']) {
    assert(all.includes(member), `${member} was not looked at`);
  }
  assert.deepEqual(
    membersWhere(({ summary }) => summary === ''),
    [],
  );
});

test('no hover text shows a raw inheritDoc tag', () => {
  assert.deepEqual(
    membersWhere(({ summary, notes }) => /@inheritDoc/i.test(summary + notes)),
    [],
  );
});

test('the hover text of put mentions eviction on every bidi map', () => {
  const puts = membersWhere((_, member) => /BidiMap\w*#put$/.test(member));
  for (const member of ['DualHashBidiMap#put', 'AbstractBidiMapDecorator#put']) {
    assert(puts.includes(member), `${member} was not looked at`);
  }
  assert.deepEqual(
    membersWhere(({ summary }, member) => puts.includes(member) && !/evict/.test(summary)),
    [],
  );
});

test('an editor strikes bidiMapOf out for an enum with numeric members, and for nothing else', () => {
  const deprecated = ['Numeric', 'Mixed'];
  const fine = [
    'Texts',
    '{ a: 1, b: 2 }',
    "{ 200: 'OK' }",
    "{ '200': String(1), a: 1 }",
    "[[200, 'OK']]",
    '{}',
    '{} as Record<string, string>',
    '{} as Record<number, string>',
  ];
  const text = `import { bidiMapOf } from 'commons-bidimap';
    enum Numeric { A, B }
    enum Mixed { A, B = 'b' }
    enum Texts { A = 'a' }
    ${[...deprecated, ...fine].map((table) => `bidiMapOf(${table});`).join('\n')}`;
  const service = serviceFor(text);
  assert.deepEqual(service.getSemanticDiagnostics(file), []);
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  assert.deepEqual(
    struck.map(({ start }) => text.slice(start).split('\n')[0]),
    deprecated.map((table) => `bidiMapOf(${table});`),
  );
});
