/**
 * Runs the Jest tests under Mocha, which keeps one process for all mutants. Jest would reload every module for each.
 */
export default {
  mutate: [`src/${process.env.PART}/**/*.ts`],
  incremental: true,
  incrementalFile: 'build/mutation/incremental.json',
  plugins: ['./test/mutation/node_modules/@stryker-mutator/mocha-runner/dist/src/index.js'],
  testRunner: 'mocha',
  buildCommand: 'node test/mutation/transpile.mjs',
  mochaOptions: {
    require: ['test/mutation/jest-globals.cjs'],
    // The quick tests come first. Files that run the compiler, count reads or force garbage collection are left out.
    spec: [
      'test/{lang,interop,changes,utils,decorators,hash,tree,dual,writes,storage}/**/!(probes|ranks).test.js',
      'test/core/!(environment).test.js',
      'test/co*.test.js',
      'test/{views,immutable}/*.test.js',
      'test/state-machine.test.js',
    ],
  },
  ignorePatterns: ['build', 'dist', 'test/package'],
  tempDirName: 'build/stryker',
  concurrency: 2,
  timeoutMS: 3000,
  reporters: ['json', 'html', 'progress-append-only', 'clear-text'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  jsonReporter: { fileName: 'build/mutation/report.json' },
  htmlReporter: { fileName: 'build/mutation/report.html' },
};
