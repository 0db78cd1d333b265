import { range } from './elements';

/**
 * A simple one-to-one map of numbers that tests compare the library with. It is made of two native Maps, and iterates
 * in the same order as the `DualLinkedHashBidiMap` of Commons.
 */
export class Model {
  constructor(forward = new Map(), backward = new Map()) {
    this.forward = forward;
    this.backward = backward;
  }

  inverse() {
    return new Model(this.backward, this.forward);
  }

  copy() {
    return new Model(new Map(this.forward), new Map(this.backward));
  }

  put(key, value) {
    const old = this.forward.get(key);
    this.backward.delete(old);
    this.forward.delete(this.backward.get(value));
    this.forward.set(key, value);
    this.backward.set(value, key);
    return old;
  }

  remove(key) {
    const old = this.forward.get(key);
    this.forward.delete(key);
    this.backward.delete(old);
    return old;
  }

  removeIf(predicate) {
    const doomed = [...this.forward].filter(([key, value]) => predicate(key, value));
    for (const [key] of doomed) this.remove(key);
    return doomed.length > 0;
  }

  heldByOther(key, value) {
    return this.backward.has(value) && this.backward.get(value) !== key;
  }
}

/** What the model returns for a call on which the real map must throw. `name` is the name of the exception. */
export class Refused {
  constructor(name) {
    this.name = name;
  }
}

const DUPLICATE_KEY = new Refused('DuplicateKeyException');
const DUPLICATE_VALUE = new Refused('DuplicateValueException');

/**
 * Builds a command, which makes the same call on the real map and on the model. `onModel` gets plain numbers as keys
 * and values. `onMap` gets them converted by `step.encode` to the type that the real map holds.
 */
const command = (onMap, onModel) => (step) => {
  const { k, v, width, universe, encode } = step;
  const pairs = range(width, (i) => [(k + i) % universe, (v + i * (1 + (k % 3))) % universe]);
  const within = (n) => n >= k && n < k + width;
  const out = (n) => (n === undefined ? undefined : encode(n));
  return {
    onMap: (map) =>
      onMap(map, {
        ...step,
        k: encode(k),
        v: encode(v),
        end: encode(k + width),
        pairs: pairs.map((pair) => pair.map(encode)),
        within: step.fused((element) => within(step.decode(element))),
      }),
    onModel: (model) => onModel(model, { ...step, pairs, within, out }),
  };
};

function setValue(model, { k, v, out }) {
  if (!model.forward.has(k)) return undefined;
  return model.heldByOther(k, v) ? DUPLICATE_VALUE : out(model.put(k, v));
}

function addAll(model, pairs) {
  const trial = model.copy();
  for (const [key, value] of pairs) {
    if (trial.forward.has(key)) return DUPLICATE_KEY;
    if (trial.backward.has(value)) return DUPLICATE_VALUE;
    trial.put(key, value);
  }
  for (const pair of pairs) model.put(...pair);
}

function iterateTo(map, key) {
  const iterator = map.mapIterator();
  while (iterator.hasNext()) if (iterator.next() === key) return iterator;
}

const put = (model, { k, v, out }) => out(model.put(k, v));
const putAndEcho = (model, { k, v, out }) => (model.put(k, v), out(v));
const removes = (model, { k }) => model.remove(k) !== undefined;

export const commands = {
  put: command((map, { k, v }) => map.put(k, v), put),
  putAll: command(
    (map, { pairs }) => map.putAll(pairs),
    (model, { pairs }) => pairs.forEach((pair) => model.put(...pair)),
  ),
  putIfAbsent: command(
    (map, { k, v }) => map.putIfAbsent(k, v),
    (model, s) => s.out(model.forward.get(s.k)) ?? put(model, s),
  ),
  putUnique: command(
    (map, { k, v }) => map.putUnique(k, v),
    (model, s) => (model.heldByOther(s.k, s.v) ? DUPLICATE_VALUE : put(model, s)),
  ),
  insert: command(
    (map, { k, v }) => map.insert(k, v).displaced,
    (model, { k, v, encode }) => {
      const keys = [...new Set([k, model.backward.get(v)])].filter((key) => model.forward.has(key));
      const displaced = keys.map((key) => [encode(key), encode(model.forward.get(key))]);
      model.put(k, v);
      return displaced;
    },
  ),
  add: command(
    (map, { k, v }) => map.add(k, v),
    (model, { k, v }) => addAll(model, [[k, v]]),
  ),
  tryAdd: command(
    (map, { k, v }) => map.tryAdd(k, v),
    (model, { k, v }) => addAll(model, [[k, v]]) === undefined,
  ),
  addAll: command(
    (map, { pairs }) => map.addAll(pairs),
    (model, { pairs }) => addAll(model, pairs),
  ),
  replace: command(
    (map, { k, v }) => map.replace(k, v),
    (model, s) => (model.forward.has(s.k) ? put(model, s) : undefined),
  ),
  compute: command(
    (map, { k, v, fused }) =>
      map.compute(
        k,
        fused(() => v),
      ),
    putAndEcho,
  ),
  computeNothing: command(
    (map, { k, fused }) =>
      map.computeIfPresent(
        k,
        fused(() => null),
      ),
    (model, { k }) => void model.remove(k),
  ),
  merge: command(
    (map, { k, v, fused }) =>
      map.merge(
        k,
        v,
        fused(() => v),
      ),
    putAndEcho,
  ),
  nativeSet: command(
    (map, { k, v }) => void map.asMap().set(k, v),
    (model, s) => void put(model, s),
  ),
  nativeDelete: command((map, { k }) => map.asMap().delete(k), removes),
  replaceAll: command(
    (map, { width, universe, encode, decode, fused }) =>
      map.replaceAll(fused((_key, value) => encode((decode(value) + width) % universe))),
    (model, { width, universe }) => {
      const pairs = [...model.forward];
      model.removeIf(() => true);
      for (const [key, value] of pairs) model.put(key, (value + width) % universe);
    },
  ),
  remove: command(
    (map, { k }) => map.remove(k),
    (model, { k, out }) => out(model.remove(k)),
  ),
  removeValue: command(
    (map, { v }) => map.removeValue(v),
    (model, { v, out }) => out(model.inverse().remove(v)),
  ),
  removePair: command(
    (map, { k, v }) => map.entrySet().remove([k, v]),
    (model, s) => model.forward.get(s.k) === s.v && removes(model, s),
  ),
  removeAll: command(
    (map, { pairs }) => map.keySet().removeAll(pairs.map(([key]) => key)),
    (model, { pairs }) => pairs.filter(([k]) => removes(model, { k })).length > 0,
  ),
  retainAll: command(
    (map, { within }) =>
      map.values().retainAll(
        map
          .values()
          .toArray()
          .filter((value) => !within(value)),
      ),
    (model, { within }) => model.removeIf((_key, value) => within(value)),
  ),
  retain: command(
    (map, { within }) => map.retain((key) => !within(key)),
    (model, { within }) => model.removeIf(within),
  ),
  filter: command(
    (map, { within, decode }) =>
      new Set(
        map
          .filter(within)
          .toArray()
          .map((pair) => pair.map(decode).join()),
      ),
    (model, { within }) => new Set([...model.forward].filter(([key]) => within(key)).map(String)),
  ),
  iteratorRemove: command(
    (map, { k }) => iterateTo(map, k)?.remove(),
    (model, { k }) => void model.remove(k),
  ),
  iteratorSetValue: command((map, { k, v }) => iterateTo(map, k)?.setValue(v), setValue),
  entrySetValue: command((map, { k, v }) => [...map.entrySet()].find(([key]) => key === k)?.setValue(v), setValue),
  clearRarely: command(
    (map, { width }) => (width === 0 ? map.clear() : undefined),
    (model, { width }) => void model.removeIf(() => width === 0),
  ),
  rangePut: command(
    (map, { k, v, end }) => map.subMap(k, end).descendingMap().put(k, v),
    (model, s) => (s.width === 0 ? new Refused('IllegalArgumentException') : put(model, s)),
  ),
  rangeClear: command(
    (map, { k, end }) => map.subMap(k, end).clear(),
    (model, { within }) => void model.removeIf(within),
  ),
  rangePoll: command(
    (map, { k, end }) => map.tailMap(k).headMap(end).pollLastEntry()?.getValue(),
    (model, { within, out }) => out(model.remove(Math.max(...[...model.forward.keys()].filter(within)))),
  ),
};
