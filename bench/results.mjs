/** Turns the workers' samples into figures and ratios. Whatever was not measured is NaN. */
import { geometricMean, least, median } from './statistics.mjs';

/** A cell is one workload of a comparison. */
export const cellsOf = (comparisons) =>
  comparisons.flatMap((comparison) => comparison.workloads.map((workload) => ({ ...comparison, workload })));

/** In a comparison that has `beside`, the cell of the same class that `cell` is compared with. */
export const besideOf = (cell) => ({ ...cell, ...cell.beside });

const groupOf = ({ groups }, name) => groups.find((group) => group.classes.includes(name));

export const peersIn = (cell, name) => groupOf(cell, name)?.peers ?? [];

export const runsIn = ({ groups }, name) =>
  groups.some(({ classes, peers, baselines = [] }) => [...classes, ...peers, ...baselines].includes(name));

/** `unit` is `ns` or `bytes`. Each ratio is a geometric mean over cells. */
export class Results {
  /** `against` is the path of the build that `--against` names, if there is one. */
  constructor(samples, against) {
    this.samples = samples;
    this.against = against;
  }

  /** The best time of a subject's processes, since noise only adds time, or their median memory. */
  #inCell(subject, cell, unit, build) {
    if (!runsIn(cell, subject)) return NaN;
    const matching = this.samples.filter(
      (sample) =>
        sample.subject === subject &&
        sample.build === build &&
        ['kind', 'size', 'condition', 'process'].every((field) => sample[field] === cell[field]),
    );
    const figures = matching.map(({ result }) => result[cell.workload]?.[unit]);
    return unit === 'ns' ? least(figures) : median(figures);
  }

  /** A subject's mean time or memory. The time is NaN if the subject skipped a cell, as it would not be comparable. */
  figure(subject, cells, unit, build) {
    const figures = cells.map((cell) => this.#inCell(subject, cell, unit, build));
    return unit === 'ns' && figures.some(Number.isNaN) ? NaN : geometricMean(figures);
  }

  /** Speed is their time over ours, and memory is ours over theirs. */
  #ratio(name, cells, unit, theirs) {
    const ratio = geometricMean(cells.map((cell) => this.#inCell(name, cell, unit) / theirs(cell)));
    return unit === 'ns' ? 1 / ratio : ratio;
  }

  /** A class against the best of its peers in each cell. */
  toPeers(name, cells, unit) {
    return this.#ratio(name, cells, unit, (cell) =>
      cell.beside
        ? this.#inCell(name, besideOf(cell), unit)
        : least(peersIn(cell, name).map((peer) => this.#inCell(peer, cell, unit))),
    );
  }

  /** A class against the best of its baselines in each cell. */
  toBaselines(name, cells, unit) {
    return this.#ratio(name, cells, unit, (cell) =>
      least((groupOf(cell, name)?.baselines ?? []).map((baseline) => this.#inCell(baseline, cell, unit))),
    );
  }

  /** A class against itself in the other build. */
  toOld(name, cells, unit) {
    return this.#ratio(name, cells, unit, (cell) => this.#inCell(name, cell, unit, this.against));
  }
}
