/** The Jest globals that the suites use, from Jest's own packages, on top of Mocha's. */
const { expect } = require('expect');
const { bind } = require('jest-each');
const { ModuleMocker } = require('jest-mock');

globalThis.expect = expect;
globalThis.jest = new ModuleMocker(globalThis);
globalThis.test = (title, run) => globalThis.it(title, run).timeout(0);
globalThis.test.each = bind(globalThis.test, false);

// Mocha assigns `describe` anew for each file.
let describe;
Object.defineProperty(globalThis, 'describe', {
  get: () => describe,
  set: (suite) => (describe = Object.assign(suite, { each: bind((title, body) => suite(title, body), false) })),
});
