import { cpus } from 'node:os';
import { peersOf, subjects } from './subjects.mjs';
import { workloads } from './workloads.mjs';

export const CORE = ['put', 'get', 'getKey', 'remove'];
export const KINDS = ['integer-integer', 'string-integer', 'string-string'];
export const EXTRA_KIND = 'string-integer';
export const EXTRA_SIZE = 100_000;

const classes = Object.keys(peersOf);
const geometricMean = (numbers) => Math.exp(numbers.reduce((sum, n) => sum + Math.log(n), 0) / numbers.length);
const ratio = (n) => n.toFixed(2);
const whole = (n) => (!Number.isFinite(n) ? '' : Math.round(n).toLocaleString('en'));
const table = (head, rows) =>
  [head, head.map((_, i) => (i ? '--:' : '---')), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const label = ({ workload, kind, size }) => `${workload}, ${kind}, ${whole(size)}`;

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted.length === 0 ? undefined : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Turns the workers' samples into ratios and tables. A cell is a workload on one kind and number of pairs. */
export class Report {
  constructor(samples, sizes) {
    this.samples = samples;
    this.sizes = sizes;
    this.cells = KINDS.flatMap((kind) => sizes.flatMap((size) => CORE.map((workload) => ({ kind, size, workload }))));
    this.weighings = KINDS.flatMap((kind) => sizes.slice(1).map((size) => ({ kind, size, workload: 'bytes' })));
  }

  /** The median of a subject's rounds in a cell. */
  figure(subject, { kind, size, workload, variant = '' }) {
    const matching = this.samples.filter(
      (s) => s.subject === subject && s.kind === kind && s.size === size && s.variant === variant,
    );
    return median(matching.flatMap(({ result }) => result[workload] ?? []));
  }

  /** The best figure among the peers of a class, over that of the class. */
  lead(name, cell) {
    return Math.min(...peersOf[name].map((peer) => this.figure(peer, cell) ?? Infinity)) / this.figure(name, cell);
  }

  speed(name, where = () => true) {
    return geometricMean(this.cells.filter(where).map((cell) => this.lead(name, cell)));
  }

  headlines() {
    return classes.map((name) => ({
      name,
      speed: this.speed(name),
      memory: 1 / geometricMean(this.weighings.map((cell) => this.lead(name, cell))),
    }));
  }

  summary() {
    const isIntegerLookup = ({ kind, workload }) =>
      (workload === 'get' && kind.startsWith('integer')) || (workload === 'getKey' && kind.endsWith('integer'));
    const largest = this.sizes.at(-1);
    const rows = this.headlines().map(({ name, speed, memory }) => {
      const [worst] = this.cells.toSorted((a, b) => this.lead(name, a) - this.lead(name, b));
      const loading = this.speed(name, ({ workload, size }) => workload === 'put' && size === largest);
      return [
        name,
        ...[speed, this.speed(name, isIntegerLookup), loading, memory].map(ratio),
        `${ratio(this.lead(name, worst))} (${label(worst)})`,
      ];
    });
    return table(['Class', 'Speed', 'Integer lookups', `Loading ${whole(largest)}`, 'Memory', 'Worst cell'], rows);
  }

  everyCell() {
    const short = classes.map((name) => name.replace('BidiMap', ''));
    return table(
      ['Cell', ...short],
      this.cells.map((cell) => [label(cell), ...classes.map((name) => ratio(this.lead(name, cell)))]),
    );
  }

  absolute() {
    const over = (name, cells, where) => geometricMean(cells.filter(where).map((cell) => this.figure(name, cell)));
    const rows = Object.keys(subjects).map((name) => [
      name,
      ...this.sizes.map((size) => whole(over(name, this.cells, (cell) => cell.size === size))),
      whole(over(name, this.weighings, () => true)),
    ]);
    return table(['Subject', ...this.sizes.map((size) => `ns at ${whole(size)}`), 'Bytes a pair'], rows);
  }

  extras(columns) {
    const rows = Object.keys(subjects).map((name) => [
      name,
      ...Object.values(columns).map((read) => whole(read(name))),
    ]);
    return table(['Subject', ...Object.keys(columns)], rows);
  }

  otherWorkloads() {
    const cell = { kind: EXTRA_KIND, size: EXTRA_SIZE };
    const names = Object.keys(workloads).filter((name) => !CORE.includes(name));
    return this.extras(
      Object.fromEntries(names.map((workload) => [workload, (name) => this.figure(name, { ...cell, workload })])),
    );
  }

  otherConditions() {
    const under =
      (variant, kind = EXTRA_KIND) =>
      (name) =>
        geometricMean(CORE.map((workload) => this.figure(name, { kind, size: EXTRA_SIZE, workload, variant })));
    return this.extras({
      plain: under(''),
      'equals/hashCode keys': under('equals/hashCode keys', 'object-object'),
      'custom comparator': under('custom comparator'),
      'all classes in use': under('all classes in use'),
    });
  }

  markdown(full) {
    const sections = [
      `Measured on Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`,
      "Speed is the fastest peer's time over ours, so more is better. Memory is ours over the leanest peer's, so less is better.",
      this.summary(),
      '### Time and memory',
      'The geometric mean over the four operations and three kinds of pair.',
      this.absolute(),
      '### Speed in every cell',
      this.everyCell(),
    ];
    const extras = () => [
      '### Other workloads',
      `Nanoseconds a pair, on ${whole(EXTRA_SIZE)} ${EXTRA_KIND} pairs.`,
      this.otherWorkloads(),
      '### Other conditions',
      `Nanoseconds, as the geometric mean of the four operations on ${whole(EXTRA_SIZE)} pairs.`,
      this.otherConditions(),
    ];
    return [...sections, ...(full ? extras() : [])].join('\n\n');
  }
}
