/**
 * Makes the same seeded random calls on this library and on Java, and compares results, exception names and the order
 * of both directions. Set COMMONS_JAR if the jar is not Debian's, and SEED for other calls.
 */
import * as library from 'commons-bidimap';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { answer } from './calls.mjs';
import { differences, differencesFor } from './differences.mjs';
import { commonsCall, navigationCall } from './generate.mjs';

const CALLS = 40_000;
const jar = process.env.COMMONS_JAR ?? '/usr/share/java/commons-collections4.jar';
if (!existsSync(jar)) throw new Error(`${jar} is missing: install libcommons-collections4-java, or set COMMONS_JAR`);

function askJava(lines) {
  const oracle = fileURLToPath(new URL('Oracle.java', import.meta.url));
  const options = { input: lines.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 30 };
  return execFileSync('java', ['-cp', jar, oracle], options).split('\n');
}

/** The line that gives Java a map like `map`. Putting the pairs again, in the inverse's order, sets that order. */
function reload(map, javaClass) {
  const again = [...(map.inverseBidiMap?.() ?? [])].map(([value, key]) => [key, value]);
  return ['new', javaClass, ...[...map, ...again].flat().map(String)].join(' ');
}

function parts(line) {
  const [result, ...state] = line.split(' | ');
  return { result, state: state.join(' | ') };
}

const seen = new Map(differences.map(({ name }) => [name, 0]));
let [passed, failed] = [0, 0];

function compare(className, javaClass, nextCall) {
  const map = new library[className]();
  const oneWay = javaClass === 'TreeMap';
  const script = [{ line: reload(map, javaClass) }];
  for (let i = 0; i < CALLS; i++) {
    const line = nextCall(map, className);
    // Whether a call may differ is settled before either side has answered.
    const allowed = oneWay ? [] : differencesFor(map, className, line);
    const before = String(map);
    script.push({ line, allowed, before, ours: answer(map, line, oneWay) });
    if (allowed.length > 0) script.push({ line: reload(map, javaClass) });
  }
  const answers = askJava(script.map(({ line }) => line));
  let [identical, listed] = [0, 0];
  script.forEach(({ line, allowed, before, ours }, i) => {
    if (ours === undefined) return;
    const difference = allowed.find(({ accepts }) => accepts(parts(ours), parts(answers[i])));
    if (ours === answers[i]) {
      identical++;
    } else if (difference) {
      listed++;
      seen.set(difference.name, seen.get(difference.name) + 1);
    } else if (++failed <= 10) {
      console.log(`${className} ${before}: ${line}\n  here: ${ours}\n  Java: ${answers[i]}`);
    }
  });
  passed += identical + listed;
  console.log(`${className} against Java's ${javaClass}: ${identical} identical, ${listed} listed differences`);
}

for (const name of ['DualHashBidiMap', 'DualLinkedHashBidiMap', 'DualTreeBidiMap', 'TreeBidiMap'])
  compare(name, name, commonsCall);
for (const name of ['TreeMap', 'DualTreeBidiMap', 'TreeBidiMap']) compare(name, 'TreeMap', navigationCall);

for (const [name, count] of seen) {
  console.log(`${String(count).padStart(6)}  ${name}`);
  // An allowance that nothing needs would hide a real difference later.
  if (count === 0) failed++;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
