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
  const bundle = await rollup({
    ...reading,
    input: [`${compiled}/index.js`, `${compiled}/testing/index.js`],
    // No module does anything on import. Without this option, Rollup keeps bare imports, about which esbuild warns.
    treeshake: { moduleSideEffects: false },
  });
  await bundle.write({
    ...writing,
    dir: 'dist/esm',
    format: 'es',
    preserveModules: true,
    entryFileNames: '[name].mjs',
  });
}

/**
 * Undoes API Extractor's renaming of a type that has the name of a global one, as `MapIterator` has. Compiler errors and
 * hovers show the declared name, which would be `MapIterator_2`. Throws if the plain name means something else in `text`.
 */
function restoreNames(text) {
  for (const [, renamed, name] of text.matchAll(/^(?:declare |abstract )*[a-z]+ ((\w+)_\d+)\b/gm)) {
    const exported = new RegExp(`^export \\{ ${renamed} as ${name} \\};?\\n`, 'm');
    const modifier = exported.test(text) ? 'export ' : '';
    text = text.replace(exported, '');
    if (new RegExp(`\\b${name}\\b`).test(text.replace(/\/\*[^]*?\*\//g, ''))) {
      throw new Error(`The public declarations use two things that are named ${name}. Rename one of them.`);
    }
    text = text.replace(new RegExp(`^(?=[a-z ]+ ${renamed}\\b)`, 'gm'), modifier);
    text = text.replace(new RegExp(`\\b${renamed}\\b`, 'g'), name);
  }
  return text;
}

/** Writes the report that API Extractor has left in build/api/ to api/, or checks that api/ has it already. */
function settleReport(report) {
  const file = `api/${report}.api.md`;
  const text = restoreNames(readFileSync(`build/${file}`, 'utf8'));
  if (updateApi) writeFileSync(file, text);
  if (text !== readFileSync(file, 'utf8').replaceAll('\r\n', '\n')) {
    throw new Error(`The public API differs from ${file}. If you meant to change it, run: npm run api`);
  }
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
        reportFolder: resolve('build/api'),
        reportTempFolder: resolve('build/api/temp'),
        includeForgottenExports: true,
      },
      dtsRollup: { enabled: true, untrimmedFilePath: filepath },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
    packageJsonFullPath: resolve('package.json'),
  });
  let warnings = 0;
  const messageCallback = (message) => {
    // API Extractor warns that it has written a report to build/api/, which is expected.
    message.handled = !['error', 'warning'].includes(message.logLevel) || /^console-api-report/.test(message.messageId);
    if (!message.handled) warnings++;
  };
  if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded || (checkApi && warnings > 0)) {
    throw new Error(`API Extractor failed on ${report}.`);
  }
  if (updateApi || checkApi) settleReport(report);
  // API Extractor's indentation drifts to the right from one declaration to the next.
  const formatted = await format(readFileSync(filepath, 'utf8'), { ...(await resolveConfig(filepath)), filepath });
  writeFileSync(filepath, restoreNames(formatted));
  writeFileSync(`dist/${folder}index.d.mts`, "export * from './index.js';\n");
}

for (const folder of [compiled, 'dist']) rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc')], { stdio: 'inherit' });
for (const folder of ['dist', 'build/api']) mkdirSync(folder, { recursive: true });
await bundleForNode('', []);
await bundleForNode('testing/', ['../index']);
await bundleForBundlers();
await bundleDeclarations('', 'commons-bidimap');
await bundleDeclarations('testing/', 'testing');
