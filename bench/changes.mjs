/**
 * Measures how the cost of `diff` and `applyChange` grows with the size of the map and of the change, and prints the
 * tables. With --quick it stops at 10,000 pairs, which only shows that the benchmark works.
 *
 * The maps are from strings to running ids. The cases of one table take turns in this process, so that a change in the
 * machine's speed affects them all alike. A figure is the median of a case's turns, so it leaves out a cost that falls
 * in only a few of them, such as the rebuilding of a large hash index.
 */
import {
  applyChange,
  diff,
  DualHashBidiMap,
  ImmutableBidiMap,
  ImmutableSortedBidiMap,
  invertChange,
  TreeBidiMap,
} from 'commons-bidimap';
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { elements } from './data.mjs';
import { machine, paragraphs, ratio, table, whole } from './markdown.mjs';
import { tidy } from './publish.mjs';
import { median } from './statistics.mjs';

const { quick } = parseArgs({ options: { quick: { type: 'boolean' } } }).values;

const MAP_SIZES = quick ? [1000, 10_000] : [1000, 100_000, 1_000_000];
const LARGEST = MAP_SIZES.at(-1);
const CHANGE_SIZES = quick ? [10, 1000] : [10, 100, 1000, 10_000];
const CLASSES = [DualHashBidiMap, TreeBidiMap];
/** How many updates the small change has. */
const UPDATES = 3;
/** How many different small changes a case goes round, so that no figure depends on where a few keys happen to lie. */
const VARIANTS = 100;
const WARM_UP_TURNS = quick ? 1 : 5;
const TURNS = quick ? 3 : 21;
const TURN_MILLISECONDS = 20;

const keys = elements('string', LARGEST);
const pairsUpTo = (size) => keys.slice(0, size).map((key, id) => [key, id]);

/** Returns `count` changes to a map of `size` pairs. Each gives a new value to `updates` keys of its own. */
function changesFor(size, updates, count) {
  const stride = Math.floor(size / (count * updates));
  return Array.from({ length: count }, (_, variant) => {
    const ids = Array.from({ length: updates }, (_, i) => (i * count + variant) * stride);
    return { added: ids.map((id) => [keys[id], size + id]), removed: ids.map((id) => [keys[id], id]) };
  });
}

// A case is a function that does some calls, checks their results, and returns how many calls it has done.

function diffCase(Class, size) {
  const before = Class.from(pairsUpTo(size));
  const versions = changesFor(size, UPDATES, VARIANTS).map(({ added }) => before.withAll(added));
  return () => {
    for (const after of versions) {
      const { added, removed } = diff(before, after);
      assert(added.length === UPDATES && removed.length === UPDATES);
    }
    return versions.length;
  };
}

/** Applies each change and then its inverse, which leaves the map with the pairs that it had. */
function applyCase(map, updates, count) {
  const changes = changesFor(map.size(), updates, count);
  const steps = changes.flatMap((change) => [change, invertChange(change)]);
  return () => {
    for (const change of steps) {
      applyChange(map, change);
      const [key, value] = change.added.at(-1);
      assert(map.get(key) === value);
    }
    return steps.length;
  };
}

/** Repeats a case for one turn, and returns the microseconds that each call took. */
function takeTurn(runCase) {
  const started = performance.now();
  let calls = 0;
  do calls += runCase();
  while (performance.now() - started < TURN_MILLISECONDS);
  return ((performance.now() - started) * 1000) / calls;
}

/** Returns the microseconds for each call in each of `cases`. */
function measure(cases) {
  const rounds = Array.from({ length: WARM_UP_TURNS + TURNS }, () => cases.map(takeTurn)).slice(WARM_UP_TURNS);
  return cases.map((_, i) => median(rounds.map((round) => round[i])));
}

/** A row of times, which ends with the last time divided by the first. */
const row = (label, times) => [label, ...times.map(ratio), ratio(times.at(-1) / times[0])];

const byMapSize = [];
for (const Class of [ImmutableBidiMap, ImmutableSortedBidiMap]) {
  console.error(`diff on ${Class.name}`);
  byMapSize.push(row(`\`diff\`, \`${Class.name}\``, measure(MAP_SIZES.map((size) => diffCase(Class, size)))));
}
const byChangeSize = [];
for (const Class of CLASSES) {
  console.error(`applyChange on ${Class.name}`);
  const label = `\`applyChange\`, \`${Class.name}\``;
  const maps = MAP_SIZES.map((size) => new Class(pairsUpTo(size)));
  byMapSize.push(row(label, measure(maps.map((map) => applyCase(map, UPDATES, VARIANTS)))));
  // Every size of change goes round the same keys, so that the processor's caches favor none of them.
  const keyCount = CHANGE_SIZES.at(-1);
  const times = measure(CHANGE_SIZES.map((updates) => applyCase(maps.at(-1), updates, keyCount / updates)));
  const timesPerUpdate = times.map((time, i) => time / CHANGE_SIZES[i]);
  byChangeSize.push(row(label, timesPerUpdate));
}

const heading = (sizes, unit) => ['Call', ...sizes.map((size) => `${whole(size)} ${unit}`), 'Growth'];
const report = paragraphs(
  `The first table gives the microseconds for a change of ${UPDATES} updates, by the size of the map.`,
  table(heading(MAP_SIZES, 'pairs'), byMapSize),
  `The second table gives the microseconds for each update in a map of ${whole(LARGEST)} pairs, by the size of the change.`,
  table(heading(CHANGE_SIZES, 'updates'), byChangeSize),
  machine(),
);
console.log(await tidy(report));
