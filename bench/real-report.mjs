/** Lays the results on the real tables out as Markdown. */
import { OPERATIONS, PROGRAMS, REAL_WORKLOADS, STRINGS } from './comparisons.mjs';
import { amount, machine, paragraphs, ratio, section, short, table, whole } from './markdown.mjs';
import { realComparisons } from './plan.mjs';
import { cellsOf, runsIn } from './results.mjs';
import { allClasses, constants, families } from './subjects.mjs';
import { pairsOf, SIMILAR_TABLES, SMALL_TABLES, tables, TYPICAL_TABLES } from './tables.mjs';

const TABLES = Object.keys(tables);
const MAIN_LOADS = ['new', 'from', 'fromJSON'];

const MIXED = { process: 'mixed', workloads: OPERATIONS };
const ALONE = { process: 'alone', workloads: OPERATIONS };
const CONSTANTS = { process: 'constants', workloads: ['get', 'getKey'], tables: SMALL_TABLES };

const BY_TABLE_NOTE =
  'Each figure is the mean of the operations. In parentheses are the figures for reused and for parsed strings.';

/** The rows of the table of means, each with the selection of cells that it covers. See `selected`. */
const MEANS = {
  'Mixed program': MIXED,
  'Mixed program, reused strings': { ...MIXED, strings: ['reused'] },
  'Mixed program, parsed strings': { ...MIXED, strings: ['parsed'] },
  'Mixed program, similar strings': { ...MIXED, tables: SIMILAR_TABLES },
  'Mixed program, constant tables': CONSTANTS,
  Alone: ALONE,
  'Alone, `for...of`': { ...ALONE, workloads: ['for-of'] },
  'Loading with `new`, `from` and `fromJSON`': { process: 'load', workloads: MAIN_LOADS },
  'Loading status-codes, media-types and tokens': {
    process: 'load',
    workloads: MAIN_LOADS,
    tables: TABLES.slice(0, 3),
  },
  'Loading with `from`': { process: 'load', workloads: ['from'] },
};

/** The cells that match a selection. By default, a selection takes the typical tables and both sorts of string. */
const selected = (cells, { process, workloads, tables = TYPICAL_TABLES, strings = STRINGS }) =>
  cells.filter(
    (cell) =>
      cell.process === process &&
      workloads.includes(cell.workload) &&
      tables.includes(cell.table) &&
      strings.includes(cell.strings),
  );

/** Two labelled selections of the same tables: one with reused strings, and one with parsed strings. */
const rowsFor = (tableNames, label) =>
  STRINGS.map((strings) => ({ label: `${label}, ${strings}`, tables: tableNames, strings: [strings] }));
const TABLE_ROWS = TABLES.flatMap((name) => rowsFor([name], name));

/** In the methods of this class, `compare` names a method of Results, such as `toPeers`. */
export class RealReport {
  constructor({ main }, results, options) {
    this.results = results;
    this.options = options;
    this.cells = cellsOf(main);
    this.cellsOfWholeSet = cellsOf(realComparisons());
  }

  /** A class's mean speed over a selection. It gets an asterisk if this run left out some of the selected cells. */
  #speed(compare, name, selection) {
    const ofClass = (cells) => selected(cells, selection).filter((cell) => runsIn(cell, name));
    const [measured, all] = [ofClass(this.cells), ofClass(this.cellsOfWholeSet)];
    // A tree class runs only `from`, so its mean over three ways to load would not be what the label says.
    if (!selection.workloads.every((workload) => all.some((cell) => cell.workload === workload))) return '';
    const figure = ratio(this.results[compare](name, measured, 'ns'));
    return figure && measured.length < all.length ? `${figure}\\*` : figure;
  }

  #means(compare) {
    const rows = Object.entries(MEANS).map(([label, selection]) => [
      label,
      ...allClasses.map((name) => this.#speed(compare, name, selection)),
    ]);
    return table(['Average speed', ...allClasses.map(short)], rows);
  }

  /** The mean of a program's operations on each table, as "together (reused / parsed)". */
  #meansByTable(compare, program) {
    const rows = TABLES.map((tableName) => [
      tableName,
      ...allClasses.map((name) => {
        const speed = (strings) => this.#speed(compare, name, { ...program, tables: [tableName], strings });
        const [together, reused, parsed] = [speed(STRINGS), speed(['reused']), speed(['parsed'])];
        return reused && parsed ? `${together} (${reused} / ${parsed})` : together;
      }),
    ]);
    return table([`Table, ${program.process}`, ...allClasses.map(short)], rows);
  }

  /** For each program and class, a grid with a row for each table and a column for each workload. */
  #grids(compare) {
    return PROGRAMS.flatMap((process) =>
      allClasses.map((name) => {
        const rows = TABLE_ROWS.map(({ label, ...selection }) => [
          label,
          ...REAL_WORKLOADS.map((workload) =>
            this.#speed(compare, name, { ...selection, process, workloads: [workload] }),
          ),
        ]);
        return table([`${name}, ${process}`, ...REAL_WORKLOADS], rows);
      }),
    );
  }

  /** For each family, a table with a row for each cell and a column for each subject and build. */
  #times() {
    const { against } = this.options;
    return [...Object.values(families), constants].map(({ classes, peers, baselines = [] }) => {
      const columns = [
        ...classes.flatMap((name) => [
          { name, head: short(name) },
          ...(against ? [{ name, head: `old ${short(name)}`, build: against }] : []),
        ]),
        ...[...peers, ...baselines].map((name) => ({ name, head: name })),
      ];
      const cells = this.cells.filter((cell) => classes.some((name) => runsIn(cell, name)));
      const rows = cells.map((cell) => [
        `${cell.process}, ${cell.workload}, ${cell.table}, ${cell.strings}`,
        ...columns.map(({ name, build }) => amount(this.results.figure(name, [cell], 'ns', build))),
      ]);
      return table(['Cell', ...columns.map(({ head }) => head)], rows);
    });
  }

  #meansByTables(compare) {
    return [MIXED, CONSTANTS, ALONE].map((program) => this.#meansByTable(compare, program));
  }

  #tableList() {
    const used = TABLES.filter((name) => this.cells.some((cell) => cell.table === name));
    return used.map((name) => `- ${name}: ${whole(pairsOf(name).length)} ${tables[name].about}.`).join('\n');
  }

  /** The means, for docs/performance.md. */
  overview() {
    return this.#means('toPeers');
  }

  /** Everything else, for bench/results.md. */
  details() {
    const { rounds } = this.options;
    return paragraphs(
      section('### The tables', '', this.#tableList()),
      section('### Real tables: speed on each table', BY_TABLE_NOTE, ...this.#meansByTables('toPeers')),
      section(
        '### Real tables: means against two native Maps',
        'A figure below 1 means that two `Map`s, kept in step by hand, are faster.',
        this.#means('toBaselines'),
      ),
      section(
        '### Real tables: speed in every cell',
        "Each figure is the fastest peer's time divided by ours.",
        ...this.#grids('toPeers'),
      ),
      section(
        '### Real tables: speed against two native Maps',
        'Each figure is the time of the two `Map`s divided by ours.',
        ...this.#grids('toBaselines'),
      ),
      section('### Real tables: time in every cell', 'Times are in nanoseconds for each pair.', ...this.#times()),
      `${machine()} Each time is ${rounds > 1 ? `the best of ${rounds} processes` : 'from one process'}.`,
    );
  }

  /** This build against the build that `--against` names. */
  changes() {
    const text = 'The old time over the new, so more is better.';
    return paragraphs(
      section('### New against old: every cell', text, ...this.#grids('toOld')),
      section('### New against old: speed on each table', BY_TABLE_NOTE, ...this.#meansByTables('toOld')),
      section('### New against old: means', text, this.#means('toOld')),
    );
  }

  /** Everything, for the terminal, where the means come last so that they stay on the screen. */
  all() {
    const text = paragraphs(this.details(), this.overview(), this.options.against && this.changes());
    return paragraphs(text, text.includes('\\*') && '\\* This run left out some of the cells that the mean covers.');
  }
}
