/**
 * The process that measures one job (see plan.mjs). It prints JSON that gives `{ ns, bytes }` for each of the job's
 * workloads: the nanoseconds and the retained bytes per pair.
 */
import { conditions } from './conditions.mjs';
import { arrayOf, kinds } from './data.mjs';
import { Fixture } from './fixture.mjs';
import { median } from './statistics.mjs';
import { subjects } from './subjects.mjs';
import { nextTurn } from './turns.mjs';
import { workloads } from './workloads.mjs';

const WARM_UP_PAIRS = 5000;
/** A workload's budget. Passes stop once their timed parts have taken this long, or all their work twice as long. */
const [SMALL_MAP_MS, LARGE_MAP_MS] = [40, 100];
/** The budget is spread over this many turns, between which the other processes run. */
const TURNS = 5;
/**
 * On a real table, a turn goes on past its budget until it has covered this many pairs. V8 optimizes code after a
 * certain amount of work, so on a busy machine a warm-up that only watched the clock would end too early.
 */
const REAL_PAIRS_IN_TURN = 20_000;
/** Memory is measured from this many pairs up. A smaller map weighs less than the heap's size varies by itself. */
const WEIGHED_FROM = 50_000;
const COMPILER_PAUSE_MS = 20;

const job = JSON.parse(process.argv[2]);
const isReal = kinds[job.kind].table !== undefined;
nextTurn();

function bytesInUse() {
  // The compiler's background jobs can hold on to dead maps, and array buffers are freed a collection late.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, COMPILER_PAUSE_MS);
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Times one pass of a workload, and throws if its result is wrong. On a small real table, a pass is several runs. */
function pass(name, fixture) {
  const { prepare, run, check } = workloads[name];
  const inputs = arrayOf(fixture.repeats, () => prepare(fixture));
  // Two minor collections move a large input to the old generation, so that the pass does not pay for moving it.
  if (fixture.count > WARM_UP_PAIRS) for (let i = 0; i < 2; i++) globalThis.gc({ type: 'minor' });
  const outputs = [];
  const started = performance.now();
  for (let i = 0; i < inputs.length; i++) outputs.push(run(fixture.subject, inputs[i]));
  const ms = performance.now() - started;
  let count = 0;
  for (const [i, input] of inputs.entries()) {
    const counted = check ? check(fixture, outputs[i], input) : outputs[i];
    const expected = input.count ?? fixture.count;
    if (counted !== expected) throw new Error(`${job.subject} counted ${counted} of ${expected} in ${name}`);
    count += expected;
  }
  return { ms, count };
}

/** Nanoseconds a pair: the median of the later half of the passes, since the first few find the caches cold. */
function time(name, fixture) {
  const figures = [];
  const budget = fixture.count > WARM_UP_PAIRS ? LARGE_MAP_MS : SMALL_MAP_MS;
  const leastPairs = isReal ? REAL_PAIRS_IN_TURN : 0;
  let [timed, elapsed] = [0, 0];
  for (let turn = 1; turn <= TURNS; turn++) {
    nextTurn();
    const share = (budget * turn) / TURNS;
    let pairs = 0;
    while (pairs < leastPairs || (timed < share && elapsed < 2 * share)) {
      const started = performance.now();
      const { ms, count } = pass(name, fixture);
      elapsed += performance.now() - started;
      timed += ms;
      pairs += count;
      figures.push((ms * 1e6) / count);
    }
  }
  return median(figures.slice(figures.length >> 1));
}

/** Keeps maps reachable, so that the garbage collector does not free them while they are being weighed. */
const alive = [];

/** The bytes per pair of a map from `make`. Small maps are weighed many at a time: see WEIGHED_FROM. */
function weighCopies(make, fixture) {
  const copies = Math.ceil((2 * WEIGHED_FROM) / fixture.count);
  fixture.release();
  const before = bytesInUse();
  alive.push(arrayOf(copies, () => make(fixture)));
  const bytes = (bytesInUse() - before) / (copies * fixture.count);
  alive.pop();
  return bytes;
}

function measure(name, fixture) {
  const { weigh, weighEach } = workloads[name];
  if (weighEach) return { ns: time(name, fixture), bytes: weighCopies(weighEach, fixture) };
  // A parsed kind is not weighed, because its strings are made along with the map and would count as part of it.
  if (!weigh || fixture.count < WEIGHED_FROM || kinds[job.kind].strings === 'parsed') {
    return { ns: time(name, fixture) };
  }
  fixture.release();
  const before = bytesInUse();
  const ns = time(name, fixture);
  alive.push(weigh(fixture));
  const bytes = (bytesInUse() - before) / fixture.count;
  alive.pop();
  return { ns, bytes };
}

/**
 * Fills both halves of the young generation (16 MB each) with garbage. The first write to a page of memory is slow, and
 * a workload that happened to get new pages would take several times as long as its peer's.
 */
function touchYoungGeneration() {
  for (let kilobytes = 0; kilobytes < 40_000; kilobytes += 8) {
    alive.push(new Array(1024).fill(0));
    alive.pop();
  }
}

const { comparator, before, adapt = (plain) => plain } = conditions[job.condition] ?? {};
const subject = adapt(subjects[job.subject](job.build), job.build);
const names = job.workloads.filter((name) => !workloads[name].needs || subject[workloads[name].needs]);
alive.push(before?.(job.build));
if (isReal) touchYoungGeneration();

// One pass over a large map can take seconds, so the code is warmed up on a small one.
const small = new Fixture(subject, job.kind, Math.min(job.size, WARM_UP_PAIRS), comparator);
for (const name of names) time(name, small);
// One map stays alive, because V8 discards optimized code once the last object of a shape that it uses is collected.
alive.push(small.loaded());

const fixture = job.size === small.count ? small : new Fixture(subject, job.kind, job.size, comparator);
console.log(JSON.stringify(Object.fromEntries(names.map((name) => [name, measure(name, fixture)]))));
