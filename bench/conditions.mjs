/** Circumstances that a job can run under. */
import { elements } from './data.mjs';
import { classes, library, subjects } from './subjects.mjs';

/** Makes the shared code polymorphic, as a program would that uses every class on every kind of element. */
function useAllClasses(build) {
  for (const name of classes) {
    const subject = subjects[name](build);
    for (const types of [
      ['integer', 'string'],
      ['string', 'integer'],
    ]) {
      const [keys, values] = types.map((type) => elements(type, 20_000));
      let map = subject.create();
      keys.forEach((key, i) => (map = subject.put(map, key, values[i])));
      if (keys.some((key) => subject.getKey(map, subject.get(map, key)) !== key)) {
        throw new Error(`${name} lost a pair`);
      }
      for (const key of keys) map = subject.remove(map, key);
    }
  }
}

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
  'all classes in use': { before: useAllClasses },
  'one listener': { adapt: withListener },
};
