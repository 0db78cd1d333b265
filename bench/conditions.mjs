/** Circumstances that a job can run under. */
import { elements } from './data.mjs';
import { classes, subjects } from './subjects.mjs';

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
      if (keys.some((key) => subject.getKey(map, subject.get(map, key)) !== key))
        throw new Error(`${name} lost a pair`);
      for (const key of keys) map = subject.remove(map, key);
    }
  }
}

/** `comparator` orders both sides of a tree. `before(build)` runs first in the process. */
export const conditions = {
  'custom comparator': { comparator: (a, b) => (a > b ? -1 : a < b ? 1 : 0) },
  'all classes in use': { before: useAllClasses },
};
