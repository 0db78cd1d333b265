/** The model's keySet(), values() and entrySet(). */
import { areEqual, hashOf, withoutTags } from '../elements.mjs';
import { refuse } from './errors.mjs';
import { ModelIterator } from './iterator.mjs';

/**
 * What differs between the three views. `elementAt` returns the view's element for a key. `has` says whether the map
 * contains an element. `sought` returns the part of an element that a sorted map must be able to order.
 */
const kinds = {
  keys: {
    elementAt: (_map, key) => key,
    has: (map, key) => map.containsKey(key),
    sought: (key) => key,
  },
  values: {
    elementAt: (map, key) => map.get(key),
    has: (map, value) => map.containsValue(value),
    sought: (value) => value,
  },
  entries: {
    elementAt: (map, key) => ({
      toString: () => `${key}=${map.get(key)}`,
      setValue: (value) => map.setValue(key, value),
    }),
    has: (map, entry) => areEqual(map.get(entry.getKey()), entry.getValue()),
    sought: (entry) => entry.getKey(),
  },
};

const isAmong = (elements, element) => elements.map(withoutTags).includes(withoutTags(element));

export class ModelView {
  constructor(map, kind) {
    Object.assign(this, { map, kind: kinds[kind] });
  }

  elementAt = (key) => this.kind.elementAt(this.map, key);
  toArray = () => this.map.keys().map(this.elementAt);
  iterator = () => new ModelIterator(this.map, this.elementAt);
  hashCode = () => this.toArray().reduce((sum, element) => sum + hashOf(element), 0);
  equals = (set) => set.size === this.toArray().length && this.toArray().every((x) => isAmong([...set], x));
  contains = (element) => this.kind.has(this.map, element);
  containsAll = (elements) => elements.every(this.contains);
  add = () => refuse('UnsupportedOperationException');
  remove = (element) => this.removeAll([element]);
  clear = () => void this.removeIf(() => true);

  removeIf(predicate) {
    const doomed = this.map.keys().filter((key) => predicate(this.elementAt(key)));
    for (const key of doomed) this.map.drop(key);
    return doomed.length > 0;
  }

  requireOrderable(elements) {
    for (const element of elements) this.map.checked(this.kind.sought(element));
  }

  removeAll(elements) {
    this.requireOrderable(elements);
    return this.removeIf((element) => isAmong(elements, element));
  }

  retainAll(elements) {
    return this.removeIf((element) => !isAmong(elements, element));
  }
}
