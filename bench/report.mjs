/** Lays the results on synthetic pairs out as Markdown. Rows, columns and sections that have no figure are left out. */
import { EXTRA_DEFAULTS, EXTRA_TITLES, OPERATIONS } from './comparisons.mjs';
import { kinds } from './data.mjs';
import { amount, machine, paragraphs, ratio, section, short, table, whole } from './markdown.mjs';
import { FULL_RUN_NOTE } from './plan.mjs';
import { besideOf, cellsOf, peersIn } from './results.mjs';
import { allClasses, caches, classes, families, subjects } from './subjects.mjs';

/** Names what an extra is compared with. Returns an empty string if it is compared with the usual peers. */
function standard({ beside, groups }) {
  const isUsual = ({ peers }) => Object.values(families).some((family) => family.peers.join() === peers.join());
  return beside?.label ?? groups.flatMap((group) => (isUsual(group) ? [] : group.peers)).join(', ');
}

export class Report {
  constructor({ main, further }, results, options) {
    this.results = results;
    this.options = options;
    this.cells = cellsOf(main);

    // A line becomes one row of a table. It is `{ label, cells, unit }`, and shows the mean over its cells.
    this.cellLines = this.cells.map((cell) => ({
      label: `${cell.workload}, ${cell.kind}, ${whole(cell.size)}`,
      cells: [cell],
      unit: 'ns',
    }));
    this.memoryLines = main.map((comparison) => ({
      label: `memory, ${comparison.kind}, ${whole(comparison.size)}`,
      cells: cellsOf([comparison]),
      unit: 'bytes',
    }));
    this.extraLines = further.flatMap((comparison) => {
      const line = { label: EXTRA_TITLES[comparison.name], cells: cellsOf([comparison]), unit: 'ns' };
      return comparison.weighed ? [line, { ...line, label: `${line.label}, memory`, unit: 'bytes' }] : [line];
    });
  }

  /** The bars of the chart. */
  headlines() {
    const mean = (name, unit) => this.results.toPeers(name, this.cells, unit);
    return classes.map((name) => ({ name, speed: mean(name, 'ns'), memory: mean(name, 'bytes') }));
  }

  /** The means of each class. Here and below, `compare` names a method of Results, such as `toPeers`. */
  #summary(compare, operations) {
    const means = {
      Speed: () => true,
      ...Object.fromEntries(operations.map((name) => [`\`${name}\``, (cell) => cell.workload === name])),
      Reused: (cell) => kinds[cell.kind].strings === 'reused',
      Parsed: (cell) => kinds[cell.kind].strings === 'parsed',
    };
    const rows = classes.map((name) => [
      short(name),
      ...Object.values(means).map((where) => ratio(this.results[compare](name, this.cells.filter(where), 'ns'))),
      ratio(this.results[compare](name, this.cells, 'bytes')),
    ]);
    return table(['Class', ...Object.keys(means), 'Memory'], rows);
  }

  #ratiosOf(compare, { cells, unit }) {
    return allClasses.map((name) => ratio(this.results[compare](name, cells, unit)));
  }

  #ratios(compare, title, lines) {
    const rows = lines.map((line) => [line.label, ...this.#ratiosOf(compare, line)]);
    return table([title, ...allClasses.map(short)], rows);
  }

  #extraRatios() {
    const lines = this.extraLines.map((line) => {
      const against = standard(line.cells[0]);
      return against ? { ...line, label: `${line.label} (against ${against})` } : line;
    });
    return this.#ratios('toPeers', 'Workload', lines);
  }

  /** A table for each family, with a column for each subject and build. */
  #figures(title, lines) {
    const { against } = this.options;
    return [...Object.values(families), caches].map((family) => {
      const ours = family.classes.flatMap((name) => [
        { name, head: short(name) },
        ...(against ? [{ name, head: `old ${short(name)}`, build: against }] : []),
      ]);
      const ourLines = lines.filter(({ cells }) => ours.some(({ name }) => this.results.figure(name, cells, 'ns')));
      const othersIn = (cells) => [
        ...family.classes.flatMap((name) => peersIn(cells[0], name)),
        ...(family.baselines ?? []),
      ];
      const isShown = (name, cells) => family.classes.includes(name) || othersIn(cells).includes(name);
      const others = [...new Set(ourLines.flatMap(({ cells }) => othersIn(cells)))].map((name) => ({
        name,
        head: name,
      }));
      const columns = [...ours, ...others];
      const rows = ourLines.map(({ label, cells, unit }) => [
        label,
        ...columns.map(({ name, build }) =>
          isShown(name, cells) ? amount(this.results.figure(name, cells, unit, build)) : '',
        ),
      ]);
      return table([title, ...columns.map(({ head }) => head)], rows);
    });
  }

  /** The mean time and memory of each subject. The parsed kinds are left out, since not every subject runs them. */
  #means() {
    const cells = this.cells.filter(({ kind }) => kinds[kind].strings !== 'parsed');
    const { sizes } = this.options;
    const atSize = (size) => cells.filter((cell) => cell.size === size);
    const rows = Object.keys(subjects).map((name) => [
      name,
      ...sizes.map((size) => whole(this.results.figure(name, atSize(size), 'ns'))),
      whole(this.results.figure(name, cells, 'bytes')),
    ]);
    return table(['Subject', ...sizes.map((size) => `ns at ${whole(size)}`), 'Bytes a pair'], rows);
  }

  /** Names the machine, and says which subjects ran what. */
  #notes() {
    const isPartial = this.cells.some(({ kind, groups }) => kinds[kind].strings === 'parsed' && groups.length === 1);
    const partial = isPartial && !this.options.subjects && 'Only the hash-based maps ran the newly parsed kinds.';
    return paragraphs(machine(), this.options.full ? FULL_RUN_NOTE : partial);
  }

  /** The means, for docs/performance.md. */
  overview() {
    return this.#summary('toPeers', []);
  }

  #extras() {
    return section(
      '### Other workloads and conditions',
      [
        `Most rows below give our speed relative to the fastest peer, on a map of ${whole(EXTRA_DEFAULTS.size)} strings and their ids. ` +
          'If a row uses other data or another baseline, its label says so.',
        'Rows such as "A custom comparator" describe only the setup, and give the average speed of the four operations. In a row for memory, less is better.',
      ].join('\n'),
      this.#extraRatios(),
    );
  }

  /** Everything else, for bench/results.md. */
  details() {
    const besides = this.extraLines.flatMap((line) => {
      const { beside } = line.cells[0];
      if (!beside) return [line];
      return [line, { ...line, label: `${line.label}: ${beside.label}`, cells: line.cells.map(besideOf) }];
    });
    return paragraphs(
      this.#notes(),
      this.#extras(),
      section(
        '### Time and memory',
        'Each time is the geometric mean of the four operations on integers and on reused strings.',
        this.#means(),
      ),
      section(
        '### Speed in every cell',
        "Each figure is the fastest peer's time divided by ours.",
        this.#ratios('toPeers', 'Cell', this.cellLines),
      ),
      section(
        '### Time in every cell',
        'Times are in nanoseconds for each pair, and memory is in bytes for each pair.',
        ...this.#figures('Cell', [...this.cellLines, ...this.memoryLines]),
      ),
      section(
        '### Time in other workloads and conditions',
        'Times are in nanoseconds for each pair, and memory is in bytes for each pair. A workload on empty maps counts maps instead.',
        ...this.#figures('Workload', besides),
      ),
    );
  }

  /** This build against the build that `--against` names. */
  changes() {
    return section(
      '### New against old',
      'Speed is the old time over the new, so more is better. Memory is the new over the old, so less is better.',
      this.#summary('toOld', OPERATIONS),
      this.#ratios('toOld', 'Cell', this.cellLines),
      this.#ratios('toOld', 'Workload', this.extraLines),
    );
  }

  /** Everything, for the terminal. */
  all() {
    return paragraphs(this.overview(), this.details(), this.options.against && this.changes());
  }
}
