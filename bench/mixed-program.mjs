/**
 * The rest of an application: it uses the mutable bidi maps, `ImmutableBidiMap`, a subclass, a listener and constant
 * tables, on several kinds of element. The library's shared code has then seen many kinds of store, and the engine can no
 * longer specialize it for one. A peer's process runs this too, so that both have the same heap.
 */
import { elements } from './data.mjs';
import { library } from './subjects.mjs';

const SIZE = 2000;
const REPEATS = 4;

function exercise(map, keys, values) {
  keys.forEach((key, i) => map.put(key, values[i]));
  lookUpAll(map, keys);
  for (let i = 1; i < keys.length; i += 10) map.put(keys[i], values[i - 1]);
  map.keySet().removeAll(keys.slice(0, 100));
  for (const key of keys) map.remove(key);
  if (!map.isEmpty()) throw new Error(`${map.constructor.name} kept a pair`);
}

function lookUpAll(map, keys) {
  if (keys.some((key) => !map.containsKey(key) || map.getKey(map.get(key)) !== key)) {
    throw new Error(`${map.constructor.name} lost a pair`);
  }
}

export function runMixedProgram(build) {
  const bidi = library(build);
  class Registry extends bidi.DualHashBidiMap {}
  const observed = new bidi.DualLinkedHashBidiMap();
  bidi.observe(observed, () => {});
  const sorted = [bidi.DualTreeBidiMap, bidi.TreeBidiMap];
  const hashed = [bidi.DualHashBidiMap, bidi.DualLinkedHashBidiMap, bidi.HashBidiMap, Registry];
  const createHashed = () => [...hashed.map((Class) => new Class()), new bidi.LRUBidiMap(SIZE), observed];

  const [integers, strings, valueObjects] = ['integer', 'string', 'object'].map((type) => elements(type, SIZE));
  for (let i = 0; i < REPEATS; i++) {
    for (const [keys, values] of [
      [integers, strings],
      [strings, integers],
    ]) {
      for (const map of [...sorted.map((Class) => new Class()), ...createHashed()]) exercise(map, keys, values);
      const pairs = keys.map((key, i) => [key, values[i]]);
      lookUpAll(bidi.ImmutableBidiMap.from(pairs), keys);
      for (const size of [7, 250]) lookUpAll(bidi.bidiMapOf(pairs.slice(0, size)), keys.slice(0, size));
    }
  }
  const plainObjects = integers.map((id) => ({ id }));
  for (const map of createHashed()) exercise(map, plainObjects, valueObjects);
  // These maps stay alive, because V8 forgets a class's shape once its last object is collected.
  return [...sorted.map((Class) => new Class()), ...createHashed(), bidi.bidiMapOf({ a: 1 })];
}
