/**
 * What this library has to do wherever Commons is no guide, on two native Maps and with no code of the library's.
 * calls.mjs drives it as it drives a real map. It has only the methods that a listed difference can reach.
 */
import { refuse } from './errors.mjs';
import { ModelIterator } from './iterator.mjs';
import { ModelView } from './view.mjs';

export class ModelMap {
  /** `forward` and `backward` hold the whole map, in insertion order; `inRange` picks the keys that this one shows. */
  constructor(forward, backward, isSorted, inRange = () => true) {
    Object.assign(this, { forward, backward, isSorted, inRange });
  }

  keys() {
    const keys = [...this.forward.keys()].filter(this.inRange);
    return this.isSorted ? keys.sort((a, b) => (a < b ? -1 : 1)) : keys;
  }

  checked = (element) => (this.isSorted && element === null ? refuse('NullPointerException') : element);

  [Symbol.iterator]() {
    return this.keys()
      .map((key) => [key, this.get(key)])
      .values();
  }

  inverseBidiMap = () => new ModelMap(this.backward, this.forward, this.isSorted);
  range = (inRange) => new ModelMap(this.forward, this.backward, this.isSorted, inRange);
  headMap = (to) => this.range((key) => key < to);
  tailMap = (from) => this.range((key) => key >= from);
  subMap = (from, to) => this.range((key) => key >= from && key < to);

  keySet = () => new ModelView(this, 'keys');
  values = () => new ModelView(this, 'values');
  entrySet = () => new ModelView(this, 'entries');
  mapIterator = () => new ModelIterator(this, (key) => key);

  containsKey = (key) => this.inRange(this.checked(key)) && this.forward.has(key);
  containsValue = (value) => this.backward.has(this.checked(value)) && this.inRange(this.backward.get(value));
  get = (key) => (this.containsKey(key) ? this.forward.get(key) : undefined);
  getKey = (value) => this.backward.get(this.checked(value));
  getOrDefault = (key, fallback) => this.get(key) ?? fallback;
  neighbour = (key, offset) => (this.containsKey(key) ? this.keys()[this.keys().indexOf(key) + offset] : undefined);
  nextKey = (key) => this.neighbour(key, 1);
  previousKey = (key) => this.neighbour(key, -1);
  equals = (other) => other.size === this.keys().length && [...this].every(([key, value]) => other.get(key) === value);

  /** Takes a key's pair out of both directions, in range or not. */
  drop(key) {
    this.backward.delete(this.forward.get(key));
    this.forward.delete(key);
  }

  checkPair(key, value) {
    if (!this.inRange(this.checked(key))) refuse('IllegalArgumentException');
    this.checked(value);
  }

  /** A present key keeps its place in insertion order, and its value goes last. */
  put(key, value) {
    this.checkPair(key, value);
    const old = this.get(key);
    for (const [other, held] of this.forward) if (held === value && other !== key) this.drop(other);
    this.forward.set(key, value);
    this.backward.delete(old);
    this.backward.set(value, key);
    return old;
  }

  putAll(pairs) {
    for (const pair of pairs) this.checkPair(...pair);
    for (const pair of pairs) this.put(...pair);
  }

  setValue(key, value) {
    const isTaken = this.backward.has(this.checked(value)) && this.backward.get(value) !== key;
    return isTaken ? refuse('IllegalArgumentException') : this.put(key, value);
  }

  replaceAll(replacer) {
    const results = [...this].map(([key, value]) => [key, replacer(key, value)]);
    const taken = new Set([...this.backward.keys()].filter((value) => !this.containsValue(value)));
    for (const [, value] of results) {
      if (taken.has(this.checked(value))) refuse('IllegalArgumentException');
      taken.add(value);
    }
    for (const [key] of results) this.drop(key);
    this.putAll(results);
  }

  remove(key, ...value) {
    const old = this.get(key);
    const matches = value.length === 0 ? old !== undefined : old === value[0];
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
    const matches = values.length === 1 ? old !== undefined : old === values[0];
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
  computeIfAbsent = (key, create) => this.get(key) ?? this.compute(key, create);
  computeIfPresent = (key, remap) => (this.containsKey(key) ? this.compute(key, remap) : undefined);

  merge(key, value, combine) {
    this.checked(value);
    return this.compute(key, this.containsKey(key) ? combine : () => value);
  }
}
