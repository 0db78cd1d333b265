/**
 * Defines the Jest globals that the tests use on top of Mocha's, using Jest's own packages. A mutant that survives has
 * to run every test that reaches it. To save time, the property tests make fewer runs here, and the tests whose names
 * match `HEAVY` are left out.
 */
const { expect } = require('expect');
const fc = require('fast-check');
const { bind } = require('jest-each');
const { ModuleMocker } = require('jest-mock');

const HEAVY = [
  /^(DualTreeBidiMap with comparators|TreeBidiMap).* inner nodes/,
  /^(?!(DualHashBidiMap of integers|TreeBidiMap) agrees).* several leaves/,
  /^(?!DualHashBidiMap).* an iterator can remove most/,
  /can be collected|without a WeakMap/,
  /^(?!(DualLinkedHashBidiMap|HashBidiMap|TreeBidiMap) (undoes|keeps)).* (undoes nested|keeps a copy equal)/,
  /loads 17000|same order in every run|stays the same size under churn/,
  /loops over a (?!DualLinked)/,
];

// The tests with these names assert how many rollbacks, compactions or rebuilds they reached, so they need every run.
const FULL_LENGTH = /through compactions and rollbacks|undoes nested|stale slots/;

let divisor;
const assert = (property, options) =>
  fc.assert(property, { ...options, numRuns: Math.ceil(options.numRuns / divisor) });
require.cache[require.resolve('fast-check')].exports = { ...fc, assert };

let suiteTitle = '';
globalThis.expect = expect;
globalThis.jest = new ModuleMocker(globalThis);
globalThis.test = (title, run) => {
  if (HEAVY.some((pattern) => pattern.test(`${suiteTitle} ${title}`))) return;
  const scaled = () => {
    divisor = FULL_LENGTH.test(title) ? 1 : 10;
    return run();
  };
  globalThis.it(title, scaled).timeout(0);
};
globalThis.test.each = bind(globalThis.test, false);

// Mocha assigns the global `describe` again for each file. The setter keeps that from replacing the wrapper.
let mochaDescribe;
const describe = (title, body) => mochaDescribe((suiteTitle = title), body);
describe.each = bind(describe, false);
Object.defineProperty(globalThis, 'describe', {
  get: () => describe,
  set(value) {
    mochaDescribe = value;
  },
});
