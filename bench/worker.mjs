/** Measures one subject on one kind and number of pairs, and prints nanoseconds and bytes per pair as JSON. */
import { Bench } from 'tinybench';
import { elements, shuffled } from './data.mjs';
import { peersOf, subjects } from './subjects.mjs';
import { load, workloads } from './workloads.mjs';

const WARM_UP_PAIRS = 5000;

const { subject: name, kind, size, names, variant, time } = JSON.parse(process.argv[2]);
const subject = subjects[name]();
const [keyKind, valueKind] = kind.split('-');

const allKeys = elements(keyKind, names.includes('missed get') ? 2 * size : size);
const pairs = { keys: allKeys.slice(0, size), values: elements(valueKind, size) };
const comparator = variant === 'custom comparator' ? (a, b) => (a > b ? -1 : a < b ? 1 : 0) : undefined;

/** The first `count` pairs, with orders to load them in and other orders to use them in. */
function dataOf(count) {
  const part = { keys: pairs.keys.slice(0, count), values: pairs.values.slice(0, count) };
  // Small maps take turns with many orders, or the processor would learn one by heart.
  const orders = () => Array.from({ length: count > WARM_UP_PAIRS ? 1 : 30_000 / count }, () => shuffled(part));
  return {
    count,
    loadOrders: orders(),
    useOrders: orders(),
    absentKeys: allKeys.slice(size, size + count),
    sortedKeys: names.includes('range scan') && part.keys.toSorted((a, b) => (a < b ? -1 : 1)),
  };
}

/** Makes the shared code polymorphic, as a program would that uses every class on every kind of element. */
function useAllClasses() {
  for (const Class of Object.keys(peersOf)) {
    const other = subjects[Class]();
    for (const kinds of [
      ['integer', 'string'],
      ['string', 'integer'],
    ]) {
      const { keys, values } = { keys: elements(kinds[0], 20_000), values: elements(kinds[1], 20_000) };
      let map = other.create();
      keys.forEach((key, i) => (map = other.put(map, key, values[i])));
      if (!keys.every((key) => other.getKey(map, other.get(map, key)) === key)) throw new Error(`${Class} lost a pair`);
      for (const key of keys) map = other.remove(map, key);
    }
  }
}

function bytesInUse() {
  for (let i = 0; i < 3; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The map that the last pass of `put` made, until a workload that consumes it. */
let loaded;
let turn = 0;

/** The median time of a pass over `data`, in nanoseconds a pair. */
function measure(workload, data, budget) {
  const { run, consumes } = workloads[workload];
  const { count, loadOrders, useOrders } = data;
  const next = (orders) => orders[turn++ % orders.length];
  let map;
  const beforeEach = () => {
    map = run && (loaded ??= subject.build?.(next(loadOrders)) ?? load(subject, next(loadOrders), comparator));
    if (consumes || !run) loaded = undefined;
  };
  const pass = () => {
    const counted = run
      ? run(subject, map, next(useOrders), data)
      : subject.size((loaded = load(subject, next(loadOrders), comparator)));
    if (counted !== count) throw new Error(`${name} counted ${counted} of ${count}`);
  };
  const bench = new Bench({
    time: budget,
    iterations: 1,
    warmup: count <= WARM_UP_PAIRS,
    warmupTime: budget,
    warmupIterations: 1,
    throws: true,
  });
  const [task] = bench.add(name, pass, { beforeEach, async: false }).runSync();
  return (task.result.latency.p50 * 1e6) / count;
}

if (variant === 'all classes in use') useAllClasses();
const chosen = names.filter((workload) => !workloads[workload].needs || subject[workloads[workload].needs]);
if (size > WARM_UP_PAIRS) {
  // One pass can take seconds here, so the code is warmed up on a part of the pairs.
  const part = dataOf(WARM_UP_PAIRS);
  for (const workload of chosen) measure(workload, part, time);
  loaded = undefined;
}

const data = dataOf(size);
const result = {};
const before = bytesInUse();
for (const workload of chosen) {
  result[workload] = measure(workload, data, time);
  if (workload === 'put') result.bytes = (bytesInUse() - before) / size;
}
console.log(JSON.stringify(result));
