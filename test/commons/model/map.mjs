/**
 * A simple model of what this library must do where it differs from Commons on purpose. It uses none of the library's
 * code. calls.mjs calls the model as it calls a real map. The model has only the methods that the differences in
 * differences.mjs can reach.
 */
import { areEqual, idOf } from '../elements.mjs';
import { refuse } from './errors.mjs';
import { ModelIterator } from './iterator.mjs';
import { Table } from './table.mjs';
import { ModelView } from './view.mjs';

export class ModelMap {
  /**
   * `forward` and `backward` are the two directions of the whole map, in insertion order. For a range view, `inRange`
   * says which keys the view shows.
   */
  constructor(forward, backward, isSorted, inRange = () => true) {
    Object.assign(this, { forward, backward, isSorted, inRange });
  }

  keys() {
    const keys = this.forward.keys().filter(this.inRange);
    return this.isSorted ? keys.sort((a, b) => (idOf(a) < idOf(b) ? -1 : 1)) : keys;
  }

  indexOf = (key) => this.keys().findIndex((other) => areEqual(other, key));
  checked = (element) => (this.isSorted && element === null ? refuse('NullPointerException') : element);

  [Symbol.iterator]() {
    return this.keys()
      .map((key) => [key, this.get(key)])
      .values();
  }

  inverseBidiMap = () => new ModelMap(this.backward, this.forward, this.isSorted);
  range = (inRange) => new ModelMap(this.forward, this.backward, this.isSorted, inRange);
  headMap = (to) => this.range((key) => idOf(key) < idOf(to));
  tailMap = (from) => this.range((key) => idOf(key) >= idOf(from));
  subMap = (from, to) => this.range((key) => idOf(key) >= idOf(from) && idOf(key) < idOf(to));

  keySet = () => new ModelView(this, 'keys');
  values = () => new ModelView(this, 'values');
  entrySet = () => new ModelView(this, 'entries');
  mapIterator = () => new ModelIterator(this, (key) => key);

  containsKey = (key) => this.inRange(this.checked(key)) && this.forward.has(key);
  containsValue = (value) => this.backward.has(this.checked(value)) && this.inRange(this.backward.get(value));
  get = (key) => (this.containsKey(key) ? this.forward.get(key) : undefined);
  getKey = (value) => this.backward.get(this.checked(value));
  getOrDefault = (key, fallback) => this.get(key) ?? fallback;
  neighbour = (key, offset) => (this.containsKey(key) ? this.keys()[this.indexOf(key) + offset] : undefined);
  nextKey = (key) => this.neighbour(key, 1);
  previousKey = (key) => this.neighbour(key, -1);
  equals = (other) =>
    other.size === this.keys().length && [...this].every(([key, value]) => areEqual(new Table(other).get(key), value));

  /** Removes the pair of `key` from both directions, even if the key is outside this view's range. */
  drop(key) {
    this.backward.delete(this.forward.get(key));
    this.forward.delete(key);
  }

  checkPair(key, value) {
    if (!this.inRange(this.checked(key))) refuse('IllegalArgumentException');
    this.checked(value);
  }

  /**
   * Stores a pair. A key that is present keeps its object and its position in insertion order. The given value object
   * is always stored. In the inverse, the value takes the position of an equal value that another key held, and
   * otherwise goes last.
   */
  put(key, value) {
    this.checkPair(key, value);
    const old = this.get(key);
    for (const [other, held] of this.forward) {
      if (areEqual(held, value) && !areEqual(other, key)) this.forward.delete(other);
    }
    this.forward.set(key, value);
    this.backward.delete(old);
    this.backward.overwrite(value, this.forward.storedKey(key));
    return old;
  }

  putAll(pairs) {
    for (const pair of pairs) this.checkPair(...pair);
    for (const pair of pairs) this.put(...pair);
  }

  setValue(key, value) {
    const isTaken = this.backward.has(this.checked(value)) && !areEqual(this.backward.get(value), key);
    return isTaken ? refuse('IllegalArgumentException') : this.put(key, value);
  }

  replaceAll(replacer) {
    const results = [...this].map(([key, value]) => [key, replacer(key, value)]);
    const taken = new Set(
      this.backward
        .keys()
        .filter((value) => !this.containsValue(value))
        .map(idOf),
    );
    for (const [, value] of results) {
      if (taken.has(idOf(this.checked(value)))) refuse('IllegalArgumentException');
      taken.add(idOf(value));
    }
    for (const [key] of results) this.drop(key);
    this.putAll(results);
  }

  remove(key, ...value) {
    const old = this.get(key);
    const matches = value.length === 0 ? old !== undefined : areEqual(old, value[0]);
    if (matches) this.drop(key);
    return value.length === 0 ? old : matches;
  }

  removeValue(value) {
    const key = this.getKey(value);
    this.drop(key);
    return key;
  }

  replace(key, ...values) {
    const old = this.get(key);
    const matches = values.length === 1 ? old !== undefined : areEqual(old, values[0]);
    if (matches) this.put(key, values.at(-1));
    return values.length === 1 ? old : matches;
  }

  compute(key, remap) {
    const value = remap();
    if (value === null) this.remove(key);
    else this.put(key, value);
    return value;
  }

  putIfAbsent = (key, value) => this.get(key) ?? this.put(key, value);
  hasValue = (key) => (this.get(key) ?? null) !== null;
  computeIfAbsent = (key, create) => this.get(key) ?? (create() === null ? null : this.compute(key, create));
  computeIfPresent = (key, remap) => (this.hasValue(key) ? this.compute(key, remap) : undefined);

  merge(key, value, combine) {
    if (value === null) refuse('NullPointerException');
    return this.compute(key, this.hasValue(key) ? combine : () => value);
  }
}
