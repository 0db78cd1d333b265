/**
 * Builds dist/. Node gets one CommonJS bundle, which its ES module entry re-exports, so that `import` and `require`
 * share their classes. Bundlers and browsers get one ES module per source file, which they can tree-shake.
 *
 * --check-api fails if the public surface differs from the reports in api/; --update-api rewrites them.
 */
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { rollup } from 'rollup';

const require = createRequire(import.meta.url);
const compiled = resolve('build/tsc');
const updateApi = process.argv.includes('--update-api');
const checkApi = process.argv.includes('--check-api');

function onwarn(warning) {
  throw new Error(warning.message);
}

async function bundleForNode(folder, external) {
  const bundle = await rollup({ input: `${compiled}/${folder}index.js`, external, onwarn });
  const { output } = await bundle.write({
    file: `dist/${folder}index.js`,
    format: 'cjs',
    paths: () => '../index.js',
    generatedCode: { constBindings: true },
  });
  const names = output[0].exports.join(', ');
  writeFileSync(`dist/${folder}index.mjs`, `import bundle from './index.js';\n\nexport const { ${names} } = bundle;\n`);
}

async function bundleForBundlers() {
  const bundle = await rollup({ input: [`${compiled}/index.js`, `${compiled}/testing/index.js`], onwarn });
  await bundle.write({ dir: 'dist/esm', format: 'es', preserveModules: true, entryFileNames: '[name].mjs' });
}

function bundleDeclarations(folder, report) {
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: `${compiled}/${folder}index.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, target: 'es2022', module: 'esnext', moduleResolution: 'bundler', types: [] },
          files: [`${compiled}/${folder}index.d.ts`],
        },
      },
      apiReport: {
        enabled: updateApi || checkApi,
        reportFileName: report,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('build/api'),
        includeForgottenExports: true,
      },
      dtsRollup: { enabled: true, untrimmedFilePath: resolve(`dist/${folder}index.d.ts`) },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
    packageJsonFullPath: resolve('package.json'),
  });
  const messageCallback = (message) => (message.handled = !['error', 'warning'].includes(message.logLevel));
  if (!Extractor.invoke(config, { localBuild: !checkApi, messageCallback }).succeeded) {
    throw new Error(`API Extractor failed on ${report}. If you meant to change the public API, run: npm run api`);
  }
  writeFileSync(`dist/${folder}index.d.mts`, "export * from './index.js';\n");
}

for (const folder of [compiled, 'dist']) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
mkdirSync('dist');
await bundleForNode('', []);
await bundleForNode('testing/', ['../index']);
await bundleForBundlers();
bundleDeclarations('', 'commons-bidimap');
bundleDeclarations('testing/', 'testing');
