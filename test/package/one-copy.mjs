/** An app that both imports and requires the package gets one copy of it, whatever resolves its modules. */
import metro from 'metro-resolver';
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { bundle, here, installed, root, run, write } from './consumer.mjs';

write('required.cjs', "module.exports = { ...require('commons-bidimap'), ...require('commons-bidimap/testing') };");

const BOTH = `import { DualHashBidiMap } from 'commons-bidimap';
  import { mapEqualityTester } from 'commons-bidimap/testing';
  import required from './required.cjs';
  const map = new required.DualHashBidiMap({ a: 1 });
  const found = {
    instanceOf: map instanceof DualHashBidiMap,
    equals: new DualHashBidiMap({ a: 1 }).equals(map),
    kit: mapEqualityTester === required.mapEqualityTester,
  };`;
const ONE_COPY = { instanceOf: true, equals: true, kit: true };

async function assertOneCopy(options) {
  const { code } = await bundle(`${BOTH} console.log(JSON.stringify(found));`, options);
  assert.deepEqual(JSON.parse(run('node', [write('one-copy.mjs', code)])), ONE_COPY);
}

function fileSystemLookup(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? { exists: true, type: stats.isFile() ? 'f' : 'd', realPath: path } : { exists: false };
}

function packageOf(path) {
  if (!path.startsWith(installed)) return null;
  const packageJson = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  return { packageJson, rootPath: installed, packageRelativePath: relative(installed, path) };
}

/** An esbuild plugin that leaves every import to Metro's resolver, with the settings of a React Native app. */
function resolvingWithMetro(platform) {
  const settings = {
    assetExts: new Set(),
    doesFileExist: (path) => fileSystemLookup(path).type === 'f',
    fileSystemLookup,
    getPackage: (path) => packageOf(dirname(path))?.packageJson,
    getPackageForModule: packageOf,
    mainFields: ['react-native', 'browser', 'main'],
    nodeModulesPaths: [],
    redirectModulePath: (path) => path,
    sourceExts: ['js', 'jsx', 'json', 'ts', 'tsx'],
    unstable_conditionNames: ['react-native'],
    unstable_conditionsByPlatform: { web: ['browser'] },
    unstable_enablePackageExports: true,
    unstable_logWarning: assert.fail,
  };
  const resolve = ({ path, resolveDir, kind }) => {
    const origin = { originModulePath: join(resolveDir, 'index.js'), isESMImport: kind === 'import-statement' };
    return { path: metro.resolve({ ...settings, ...origin }, path, platform).filePath };
  };
  return { name: 'metro', setup: (build) => build.onResolve({ filter: /./ }, resolve) };
}

for (const platform of ['ios', 'web']) {
  test(`import and require give one copy with Metro's resolver for ${platform}`, () =>
    assertOneCopy({ plugins: [resolvingWithMetro(platform)] }));
}

for (const platform of ['neutral', 'browser', 'node']) {
  test(`import and require give one copy on esbuild's ${platform} platform`, () => assertOneCopy({ platform }));
}

test("import and require give one copy in Jest's jsdom environment with ES modules", () => {
  const file = write(
    'jsdom.test.mjs',
    `${BOTH} test('one copy', () => expect([typeof document, found]).toEqual(['object', ${JSON.stringify(ONE_COPY)}]));`,
  );
  const config = { testEnvironment: join(here, 'node_modules/jest-environment-jsdom'), testRegex: file, transform: {} };
  const jest = join(root, 'node_modules/jest/bin/jest.js');
  assert.match(
    run('node', ['--experimental-vm-modules', jest, '--config', JSON.stringify(config)]),
    /Tests: +1 passed/,
  );
});
