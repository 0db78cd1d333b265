/**
 * Builds dist/. Node gets one CommonJS bundle, which its ES module entry re-exports, so that `import` and `require`
 * share their classes. Bundlers and browsers get one ES module per source file, which they can tree-shake. Both have
 * source maps, which lead to the files of src/ that the package ships.
 *
 * --check-api fails if the public surface differs from the reports in api/; --update-api rewrites them.
 */
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { rollup } from 'rollup';

const require = createRequire(import.meta.url);
const compiled = resolve('build/tsc');
const updateApi = process.argv.includes('--update-api');
const checkApi = process.argv.includes('--check-api');

function onwarn(warning) {
  throw new Error(warning.message);
}

/** Hands Rollup the compiler's source maps, so that its own lead past the compiled files to the TypeScript. */
const compilerMaps = {
  name: 'compiler-maps',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
};
const reading = { plugins: [compilerMaps], onwarn };
const writing = { sourcemap: true, sourcemapExcludeSources: true };

async function bundleForNode(folder, external) {
  const bundle = await rollup({ ...reading, input: `${compiled}/${folder}index.js`, external });
  const { output } = await bundle.write({
    ...writing,
    file: `dist/${folder}index.js`,
    format: 'cjs',
    paths: () => '../index.js',
    generatedCode: { constBindings: true },
  });
  const names = output[0].exports.join(', ');
  writeFileSync(`dist/${folder}index.mjs`, `import bundle from './index.js';\n\nexport const { ${names} } = bundle;\n`);
}

async function bundleForBundlers() {
  const bundle = await rollup({ ...reading, input: [`${compiled}/index.js`, `${compiled}/testing/index.js`] });
  await bundle.write({
    ...writing,
    dir: 'dist/esm',
    format: 'es',
    preserveModules: true,
    entryFileNames: '[name].mjs',
  });
}

async function bundleDeclarations(folder, report) {
  const filepath = resolve(`dist/${folder}index.d.ts`);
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
      dtsRollup: { enabled: true, untrimmedFilePath: filepath },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
    packageJsonFullPath: resolve('package.json'),
  });
  const messageCallback = (message) => (message.handled = !['error', 'warning'].includes(message.logLevel));
  if (!Extractor.invoke(config, { localBuild: !checkApi, messageCallback }).succeeded) {
    throw new Error(`API Extractor failed on ${report}. If you meant to change the public API, run: npm run api`);
  }
  // API Extractor's indentation drifts to the right from one declaration to the next.
  writeFileSync(
    filepath,
    await format(readFileSync(filepath, 'utf8'), { ...(await resolveConfig(filepath)), filepath }),
  );
  writeFileSync(`dist/${folder}index.d.mts`, "export * from './index.js';\n");
}

for (const folder of [compiled, 'dist']) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
mkdirSync('dist');
await bundleForNode('', []);
await bundleForNode('testing/', ['../index']);
await bundleForBundlers();
await bundleDeclarations('', 'commons-bidimap');
await bundleDeclarations('testing/', 'testing');
