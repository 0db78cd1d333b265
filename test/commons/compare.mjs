/**
 * Makes the same seeded random calls on this library and on Java, and compares the results, the exception names and the
 * order of both directions. Hash codes are compared too. A last round uses tagged elements (see elements.mjs) to show
 * which of two equal objects a map holds.
 *
 * differences.mjs lists where this library differs from Commons on purpose. For those calls, the model in model/ gives
 * the right answer, and the faults in faults.mjs check that a wrong answer would still be caught.
 *
 * The helpers for ported code are compared too: see case-order.mjs, collect.mjs and jackson.mjs.
 *
 * Set SEED to get other calls. java.mjs says how to use jars other than Debian's.
 */
import * as library from 'commons-bidimap';
import { answer } from './calls.mjs';
import { caseOrderComparisons } from './case-order.mjs';
import { collectComparison } from './collect.mjs';
import { differences, differencesFor } from './differences.mjs';
import { commonsCall, navigationCall, taggedCall } from './generate.mjs';
import { encode, hashFunctions } from './hashes.mjs';
import { jacksonComparison } from './jackson.mjs';
import { askJava } from './java.mjs';
import { judge } from './judge.mjs';
import { ModelMap } from './model/map.mjs';
import { Table } from './model/table.mjs';
import { checksOf, valueObjectChecks } from './replay.mjs';

const CALLS = 40_000;
const TAGGED_CALLS = 10_000;
const HASHES = 5000;
const COMMONS_CLASSES = ['DualHashBidiMap', 'DualLinkedHashBidiMap', 'DualTreeBidiMap', 'TreeBidiMap'];

/**
 * Returns the pairs to put into an empty map to reproduce `map`. Each pair of a bidi map is listed a second time, in
 * the order of the inverse, because putting the pairs again gives the new inverse that order.
 */
function putsFor(map) {
  return [...map, ...[...(map.inverseBidiMap?.() ?? [])].map(([value, key]) => [key, value])];
}

/**
 * Makes `count` random calls on this library, and also on the model where a listed difference applies. Returns the
 * calls with their answers, together with the lines that rebuild Java's map.
 */
function makeCalls(className, javaClass, nextCall, count) {
  const map = new library[className]();
  const format = { oneWay: javaClass === 'TreeMap', isOrdered: className !== 'DualHashBidiMap' };
  const reload = () => ({ line: ['new', javaClass, ...putsFor(map).flat().map(String)].join(' ') });
  const script = [reload()];
  for (let i = 0; i < count; i++) {
    const line = nextCall(map, className);
    // Decide which differences apply before making the call, so that a wrong answer cannot excuse itself.
    const { allowed, facts } = format.oneWay ? { allowed: [] } : differencesFor(map, className, line);
    const call = { className, line, format, allowed, before: String(map) };
    if (!format.oneWay) call.puts = putsFor(map);
    if (allowed.length > 0) {
      const model = new ModelMap(new Table(map), new Table(map.inverseBidiMap()), className.includes('Tree'));
      Object.assign(call, { facts, model: answer(model, line, format) });
    }
    script.push({ ...call, ours: answer(map, line, format) });
    // Rebuild Java's map from ours after a call on which they may differ, and after every tagged call. Otherwise one
    // different pair or tag would stay in the map and fail the later calls too.
    if (allowed.length > 0 || nextCall === taggedCall) script.push(reload());
  }
  return script;
}

const callsNeeding = new Map(differences.map((difference) => [difference, []]));
let [passed, failed] = [0, 0];

/** Compares `count` calls with Java's answers, and returns the calls. */
function compare(className, javaClass, nextCall, { count = CALLS, title = className } = {}) {
  const script = makeCalls(className, javaClass, nextCall, count);
  const answers = askJava(
    'Oracle.java',
    script.map(({ line }) => line),
  );
  let [identical, listed] = [0, 0];
  script.forEach((call, i) => {
    if (call.ours === undefined) return;
    call.java = answers[i];
    const { passes, needed } = judge(call.ours, call);
    if (passes && needed.length > 0) {
      listed++;
      for (const difference of needed) callsNeeding.get(difference).push(call);
    } else if (passes) {
      identical++;
    } else if (++failed <= 10) {
      console.log(`${className} ${call.before}: ${call.line}\n  here:  ${call.ours}\n  Java:  ${call.java}`);
      if (call.model) console.log(`  model: ${call.model}`);
    }
  });
  passed += identical + listed;
  console.log(`${title} against Java's ${javaClass}: ${identical} identical, ${listed} listed differences`);
  return script.filter(({ ours }) => ours !== undefined);
}

function check(title, holds) {
  if (holds) passed++;
  else failed++;
  if (!holds) console.log(`          FAILED: ${title}`);
}

function compareHashes({ name, javaMethod, nextInput, hash, faults }) {
  const inputs = Array.from({ length: HASHES }, () => nextInput());
  const answers = askJava(
    'HashOracle.java',
    inputs.map((input) => `${javaMethod} ${encode(input)}`),
  ).map(Number);
  const mismatches = (hashOf) =>
    inputs
      .map((input, i) => ({ input, ours: hashOf(input), java: answers[i] }))
      .filter(({ ours, java }) => !Object.is(ours, java));
  const wrong = mismatches(hash);
  for (const { input, ours, java } of wrong.slice(0, 3)) {
    console.log(`${name} of ${JSON.stringify(input)}\n  here:  ${ours}\n  Java:  ${java}`);
  }
  passed += HASHES - wrong.length;
  failed += wrong.length;
  console.log(`${name} against Java's ${javaMethod}: ${HASHES - wrong.length} identical`);
  for (const [title, fault] of Object.entries(faults)) {
    check(`it catches this fault: ${title}`, mismatches((input) => fault(hash, input)).length > wrong.length);
  }
}

/**
 * Compares one helper with Java on each of `cases`. `real` is the helper, and `faults` are wrong versions of it, which
 * the comparison has to catch. `mismatches(helper)` describes each case in which `helper` and Java disagree.
 */
function compareHelper({ title, cases, real, faults, mismatches }) {
  const wrong = mismatches(real);
  for (const description of wrong.slice(0, 3)) console.log(description);
  passed += cases.length - wrong.length;
  failed += wrong.length;
  console.log(`${title}: ${cases.length - wrong.length} identical`);
  for (const [name, fault] of Object.entries(faults)) {
    check(`it catches this fault: ${name}`, mismatches(fault).length > wrong.length);
  }
}

for (const name of COMMONS_CLASSES) compare(name, name, commonsCall);
for (const name of ['TreeMap', 'DualTreeBidiMap', 'TreeBidiMap']) compare(name, 'TreeMap', navigationCall);
for (const hashFunction of hashFunctions) compareHashes(hashFunction);
for (const name of COMMONS_CLASSES) {
  const calls = compare(name, name, taggedCall, { count: TAGGED_CALLS, title: `${name} of tagged elements` });
  for (const [title, holds] of valueObjectChecks(name, calls)) check(title, holds);
}
for (const comparison of [...caseOrderComparisons(), collectComparison(), jacksonComparison()]) {
  compareHelper(comparison);
}

for (const [{ name }, calls] of callsNeeding) {
  console.log(`${String(calls.length).padStart(6)}  ${name}`);
  for (const [title, holds] of checksOf(name, calls)) check(title, holds);
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
