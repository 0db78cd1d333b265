/**
 * Turns the options into the list of processes to run.
 *
 * - A job is what one process measures: some workloads, for one subject, on one kind and size of map.
 * - A heat is a group of jobs whose times are compared. Their processes run together and take turns: see turns.mjs.
 * - A round runs each heat once. With several rounds, a job's best time counts.
 */
import { EXTRA_DEFAULTS, extras, KINDS, onRealTables, PROGRAMS, REAL_WORKLOADS, STRINGS } from './comparisons.mjs';
import { kinds, realKind } from './data.mjs';
import { besideOf, cellsOf } from './results.mjs';
import { caches, constants, families } from './subjects.mjs';
import { pairsOf, tables } from './tables.mjs';
import { workloads } from './workloads.mjs';

const LARGE = 1_000_000;

/** The only workloads that the baseline and the slowest peers run on large maps. */
const whenLarge = { 'two Maps': [], 'js-sdsl': [], rimbu: ['get', 'getKey'], 'sorted rimbu': ['get', 'getKey'] };

/**
 * Whether a subject runs a workload on maps of `size` pairs. Rimbu's sorted `BiMap` does not run `put`, because a map
 * that its `set` has filled fails to find some of its pairs. Its other workloads get a map from its `from`.
 */
function runs(subject, workload, size) {
  if (subject === 'sorted rimbu' && workload === 'put') return false;
  return size < LARGE || (whenLarge[subject]?.includes(workload) ?? true);
}

/** Explains `runs` and `roundsOf` to a reader of the published tables. Keep it in step with them. */
export const FULL_RUN_NOTE = [
  'For the hash-based maps and mnemonist, a figure is the best of three processes. The sorted maps, the immutable maps and',
  'their peers get two processes below 1,000,000 pairs, and one at that size. They do not run on parsed strings. The two',
  'native `Map`s get one process. At 1,000,000 pairs, the two `Map`s and js-sdsl do not run, and Rimbu runs only lookups.',
  'In most of the other workloads, the sorted maps and the immutable maps get one process.',
  "Rimbu's sorted `BiMap` does not run `put` and is not weighed, because its `set` loses some of the pairs.",
].join('\n');

/** How many processes a subject gets. A class and its peers get the same number, or chance would favour one. */
function roundsOf(subject, group, comparison, { rounds, full }) {
  if (rounds) return rounds;
  if (!full) return 1;
  if (group.baselines.includes(subject)) return 1;
  if (comparison.brief || group.isHash) return 3;
  return comparison.process === 'main' && comparison.size < LARGE ? 2 : 1;
}

/** Removes from each group the subjects that the options leave out, and drops a group that has no class left. */
function narrowed(groups, { subjects, withPeers }) {
  const chosen = (names = []) => names.filter((name) => subjects?.includes(name) ?? true);
  return groups
    .map(({ classes, peers, baselines }) => ({
      classes: chosen(classes),
      peers: !withPeers ? [] : chosen(peers).length > 0 ? chosen(peers) : peers,
      baselines: withPeers ? chosen(baselines) : [],
      isHash: classes.some((name) => families.hash.classes.includes(name)),
    }))
    .filter(({ classes }) => classes.length > 0);
}

/** One comparison for each kind and size. Only the hash classes run the parsed kinds, unless those are asked for by name. */
function mainComparisons(options) {
  return options.sizes.flatMap((size) =>
    (options.kinds ?? KINDS).map((kind) => {
      const groups = kinds[kind].strings === 'parsed' && !options.kinds ? [families.hash] : Object.values(families);
      return { kind, size, workloads: options.workloads, groups, process: 'main' };
    }),
  );
}

const WHOLE_REAL_SET = { tables: Object.keys(tables), strings: STRINGS, workloads: REAL_WORKLOADS, programs: PROGRAMS };

/** The comparisons on real tables that the options choose, or all of them if there are no options. */
export function realComparisons(options = WHOLE_REAL_SET) {
  return options.tables.flatMap((table) =>
    onRealTables.flatMap((comparison) => {
      const workloads = comparison.workloads.filter((name) => options.workloads.includes(name));
      const isChosen = comparison.tables.includes(table) && options.programs.includes(comparison.process);
      if (workloads.length === 0 || !isChosen) return [];
      const size = pairsOf(table).length;
      return comparison.strings
        .filter((strings) => options.strings.includes(strings))
        .map((strings) => ({ ...comparison, table, strings, kind: realKind(table, strings), size, workloads }));
    }),
  );
}

/** One job for each subject and workload of a comparison. `build` is set if a job runs the `--against` copy. */
function jobsOf(comparison, options) {
  const { kind, size, beside } = comparison;
  const cells = cellsOf([comparison]).flatMap((cell) => (beside ? [besideOf(cell), cell] : [cell]));
  return comparison.groups.flatMap((group) => {
    const jobs = (subject, build) =>
      cells.map(({ workload, condition }) => ({
        subject,
        build,
        kind,
        size,
        condition,
        workloads: [workload].filter((name) => runs(subject, name, size)),
        process: comparison.process,
        rounds: roundsOf(subject, group, comparison, options),
      }));
    return [
      ...group.classes.flatMap((name) => [...jobs(name), ...(options.against ? jobs(name, options.against) : [])]),
      ...[...group.peers, ...group.baselines].flatMap((name) => jobs(name)),
    ];
  });
}

/** Merges the jobs that share a process into one job with all their workloads. */
function joined(jobs) {
  const byProcess = new Map();
  for (const job of jobs.filter((job) => job.workloads.length > 0)) {
    const key = JSON.stringify([job.subject, job.build, job.kind, job.size, job.condition, job.process]);
    const other = byProcess.get(key) ?? job;
    byProcess.set(key, {
      ...job,
      workloads: Object.keys(workloads).filter((name) => [job, other].some((one) => one.workloads.includes(name))),
      rounds: Math.max(job.rounds, other.rounds),
    });
  }
  return [...byProcess.values()];
}

/** Groups the jobs that are compared with each other. */
function heatsOf(jobs) {
  const familyOf = (subject) =>
    constants.classes.includes(subject)
      ? familyOf(constants.peers[0])
      : [...Object.values(families), caches].findIndex((family) => Object.values(family).flat().includes(subject));
  const heats = new Map();
  for (const job of jobs) {
    const key = JSON.stringify([familyOf(job.subject), job.kind, job.size, job.process]);
    heats.set(key, [...(heats.get(key) ?? []), job]);
  }
  return [...heats.values()];
}

/** Returns the chosen comparisons and the heats of all rounds. Every second round runs its jobs in reverse order. */
export function plan(options) {
  const chosen = (comparisons) =>
    comparisons
      .map((comparison) => ({ ...comparison, groups: narrowed(comparison.groups, options) }))
      .filter(({ groups }) => groups.length > 0);
  const main = chosen(options.real ? realComparisons(options) : mainComparisons(options));
  const further = chosen(options.extras.map((name) => ({ ...EXTRA_DEFAULTS, name, process: name, ...extras[name] })));
  const jobs = joined([...main, ...further].flatMap((comparison) => jobsOf(comparison, options)));
  const heats = Array.from({ length: Math.max(0, ...jobs.map((job) => job.rounds)) }, (_, round) => {
    const due = jobs.filter((job) => job.rounds > round);
    return heatsOf(round % 2 === 0 ? due : due.reverse());
  }).flat();
  return { main, further, heats };
}
