/** Measures one job of a heat, and prints as JSON the `{ ns, bytes }` a pair of each of its workloads. */
import { conditions } from './conditions.mjs';
import { arrayOf, kinds } from './data.mjs';
import { Fixture } from './fixture.mjs';
import { median } from './statistics.mjs';
import { subjects } from './subjects.mjs';
import { nextTurn } from './turns.mjs';
import { workloads } from './workloads.mjs';

const WARM_UP_PAIRS = 5000;
/** Passes are repeated until they have taken this long, or twice as long with their preparation. */
const [SMALL_MAP_MS, LARGE_MAP_MS] = [40, 100];
/** That time is spread over this many turns. */
const TURNS = 5;
/** The heap varies by more than a smaller map weighs. */
const WEIGHED_FROM = 50_000;
const COMPILER_PAUSE_MS = 20;

const job = JSON.parse(process.argv[2]);
nextTurn();

function bytesInUse() {
  // The compiler's background jobs can hold on to dead maps, and array buffers are freed a collection late.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, COMPILER_PAUSE_MS);
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Runs and checks one pass. */
function pass(name, fixture) {
  const { prepare, run, check } = workloads[name];
  const input = prepare(fixture);
  // Two minor collections move a large input to the old generation, so that the pass does not pay for moving it.
  if (fixture.count > WARM_UP_PAIRS) for (let i = 0; i < 2; i++) globalThis.gc({ type: 'minor' });
  const started = performance.now();
  const output = run(fixture.subject, input);
  const ms = performance.now() - started;
  const [counted, count] = [check ? check(fixture, output, input) : output, input.count ?? fixture.count];
  if (counted !== count) throw new Error(`${job.subject} counted ${counted} of ${count} in ${name}`);
  return { ms, count };
}

/** Nanoseconds a pair: the median of the later half of the passes, since the first few find the caches cold. */
function time(name, fixture) {
  const figures = [];
  const budget = fixture.count > WARM_UP_PAIRS ? LARGE_MAP_MS : SMALL_MAP_MS;
  let [timed, elapsed] = [0, 0];
  for (let turn = 1; turn <= TURNS; turn++) {
    nextTurn();
    const share = (budget * turn) / TURNS;
    while (timed < share && elapsed < 2 * share) {
      const started = performance.now();
      const { ms, count } = pass(name, fixture);
      elapsed += performance.now() - started;
      timed += ms;
      figures.push((ms * 1e6) / count);
    }
  }
  return median(figures.slice(figures.length >> 1));
}

/** Holds what the collector could otherwise find unused. */
const alive = [];

/** Bytes a pair of as many results of `make` as it takes to outweigh the heap's variation. */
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
  // Parsed strings are made along with the map, and would count as part of it.
  if (!weigh || fixture.count < WEIGHED_FROM || kinds[job.kind].strings === 'parsed')
    return { ns: time(name, fixture) };
  fixture.release();
  const before = bytesInUse();
  const ns = time(name, fixture);
  alive.push(weigh(fixture));
  const bytes = (bytesInUse() - before) / fixture.count;
  alive.pop();
  return { ns, bytes };
}

const { comparator, before, adapt = (plain) => plain } = conditions[job.condition] ?? {};
const subject = adapt(subjects[job.subject](job.build), job.build);
const names = job.workloads.filter((name) => !workloads[name].needs || subject[workloads[name].needs]);
before?.(job.build);

// One pass over a large map can take seconds, so the code is warmed up on a small one.
const small = new Fixture(subject, job.kind, Math.min(job.size, WARM_UP_PAIRS), comparator);
for (const name of names) time(name, small);
// V8 drops optimized code along with the last object of a shape that it relies on.
alive.push(small.loaded());

const fixture = job.size === small.count ? small : new Fixture(subject, job.kind, job.size, comparator);
console.log(JSON.stringify(Object.fromEntries(names.map((name) => [name, measure(name, fixture)]))));
