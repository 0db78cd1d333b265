/** Circumstances that a job can run under. */
import { runMixedProgram } from './mixed-program.mjs';
import { library } from './subjects.mjs';

/**
 * Gives each map a listener that counts the pairs added and removed. `size` returns NaN if those counts do not add up
 * to the map's size, so a pass fails its check if the listener missed a change.
 */
function withListener(subject, build) {
  const { observe } = library(build);
  const counts = new WeakMap();
  return {
    ...subject,
    create(comparator, max) {
      const map = subject.create(comparator, max);
      const heard = { added: 0, removed: 0 };
      counts.set(map, heard);
      observe(map, ({ added, removed }) => {
        heard.added += added.length;
        heard.removed += removed.length;
      });
      return map;
    },
    size(map) {
      const { added, removed } = counts.get(map);
      return added > 0 && added - removed === subject.size(map) ? added - removed : NaN;
    },
  };
}

/**
 * `comparator` orders both sides of a tree. `before(build)` runs first in the process. `adapt(subject, build)` returns
 * the subject to measure instead.
 */
export const conditions = {
  'custom comparator': { comparator: (a, b) => (a > b ? -1 : a < b ? 1 : 0) },
  'mixed program': { before: runMixedProgram },
  'one listener': { adapt: withListener },
};
