import type { BidiMap, DuplicateKeyException, ReadonlyBidiMap } from '../index';
import { type Checks, fail, requireBothDirections, same, START, throws } from './fixture';

/**
 * Fails unless `action` throws an exception called `name`. The exception's `[key, value]` must equal `refused`, and its
 * `existing` field must equal `existing`.
 */
function collides(name: string, action: () => unknown, refused: unknown[], existing: unknown[]): void {
  const error = throws(name, action) as DuplicateKeyException;
  same([[error.key, error.value], error.existing], [refused, existing], `the fields of ${name}`);
}

/**
 * Calls `copy` and passes the result to `check`. Skips `check` if the library reports that the class cannot be copied,
 * for example because it does not implement `createBackingMaps`.
 */
function ifCopyable<M>(copy: () => M, check: (copy: M) => void): void {
  let made: M;
  try {
    made = copy();
  } catch (error) {
    if (String(error).match(/createBackingMaps|cannot copy/)) return;
    throw error;
  }
  check(made);
}

export const bidiReadChecks: Checks<ReadonlyBidiMap<unknown, unknown>> = {
  'getKey of an absent value is undefined': ({ map, v }) => {
    same(map.getKey(v[3]), undefined);
  },
  'the inverse is cached, and its inverse is the map': ({ map }) => {
    same([map.inverseBidiMap() === map.inverseBidiMap(), map.inverseBidiMap().inverseBidiMap() === map], [true, true]);
  },
  'values is a set': ({ map, v }) => {
    const keysOfInverse = map.inverseBidiMap().keySet();
    same([map.values().equals(new Set(v.slice(0, 3))), map.values().equals(keysOfInverse)], [true, true]);
    same(map.values().hashCode(), keysOfInverse.hashCode());
  },
  'clone and filter copy the pairs, or name the hook that they need': ({ map, k, v, pairs, holds }) => {
    ifCopyable(
      () => map.clone(),
      (copy) => requireBothDirections(copy, pairs(START)),
    );
    ifCopyable(
      () => map.filter((key, value) => key === k[0] || value === v[2]),
      (copy) => requireBothDirections(copy, pairs('00 22')),
    );
    throws('NullPointerException', () => map.filter(undefined as never));
    holds(START);
  },
};

export const bidiWriteChecks: Checks<BidiMap<unknown, unknown>> = {
  'put evicts the pair that holds the value': ({ map, k, v, holds }) => {
    same(map.put(k[3], v[0]), undefined);
    holds('30 11 22');
    same(map.put(k[1], v[2]), v[1]);
    holds('30 12');
  },
  "Java's default methods evict as put does": ({ map, k, v, holds }) => {
    map.putIfAbsent(k[3], v[0]);
    map.computeIfAbsent(k[4], () => v[0]);
    map.merge(k[5], v[0], fail);
    map.compute(k[0], () => v[0]);
    holds(START);
    map.replace(k[0], v[1]);
    holds('01 22');
  },
  'removeValue returns the key': ({ map, k, v, holds }) => {
    same([map.removeValue(v[0]), map.removeValue(v[3])], [k[0], undefined]);
    holds('11 22');
  },
  'a write through the inverse shows in the map, and ends its iterations': ({ map, k, v, holds }) => {
    const iterator = map.mapIterator();
    map.inverseBidiMap().put(v[0], k[3]);
    holds('30 11 22');
    throws('ConcurrentModificationException', () => iterator.next());
  },
  'a callback cannot write through the inverse either': ({ map, k, v, holds }) => {
    throws('ConcurrentModificationException', () => map.compute(k[0], () => map.inverseBidiMap().put(v[3], k[3])));
    holds(START);
  },
  'a write from the predicate of filter or retain is refused': ({ map, k, v, holds }) => {
    const meddle = (): true => {
      map.put(k[0], v[3]);
      return true;
    };
    throws('ConcurrentModificationException', () => map.retain(meddle));
    ifCopyable(
      () => map.clone(),
      () => throws('ConcurrentModificationException', () => map.filter(meddle)),
    );
    holds(START);
  },
  'setValue refuses a value held by another key': ({ create, k, v, pairs }) => {
    const map = create('00 11');
    const iterator = map.mapIterator();
    const i = k.indexOf(iterator.next());
    const [pair] = map.entrySet();
    collides('DuplicateValueException', () => iterator.setValue(v[1 - i]), [k[i], v[1 - i]], [k[1 - i], v[1 - i]]);
    collides('DuplicateValueException', () => pair.setValue(v[1 - i]), [k[i], v[1 - i]], [k[1 - i], v[1 - i]]);
    same(iterator.next(), k[1 - i]);
    requireBothDirections(map, pairs('00 11'));
  },
  'replaceAll refuses two equal results': ({ map, v, holds }) => {
    const before = [...map];
    throws('DuplicateValueException', () => map.replaceAll(() => v[3]));
    throws('DuplicateValueException', () => map.replaceAll(() => v[1]));
    same([...map], before);
    holds(START);
  },
  'insert tells what it displaced': ({ map, pairs, holds }) => {
    const cases = [
      ['33', 'neither', ''],
      ['33', 'pair', '33'],
      ['34', 'key', '33'],
      ['44', 'value', '34'],
      ['10', 'both', '11 00'],
    ];
    for (const [given, kind, displaced] of cases) {
      const result = map.insert(...pairs(given)[0]);
      same([result.kind, result.displaced], [kind, pairs(displaced)]);
    }
    holds('10 22 44');
  },
  'putUnique rebinds but never evicts': ({ map, k, v, holds }) => {
    same([map.putUnique(k[0], v[3]), map.putUnique(k[1], v[1]), map.putUnique(k[4], v[4])], [v[0], v[1], undefined]);
    collides('DuplicateValueException', () => map.putUnique(k[5], v[2]), [k[5], v[2]], [k[2], v[2]]);
    holds('03 11 22 44');
  },
  'add and tryAdd need both sides free': ({ map, k, v, holds }) => {
    collides('DuplicateKeyException', () => map.add(k[0], v[1]), [k[0], v[1]], [k[0], v[0]]);
    collides('DuplicateValueException', () => map.add(k[3], v[1]), [k[3], v[1]], [k[1], v[1]]);
    same([map.tryAdd(k[0], v[3]), map.tryAdd(k[3], v[0]), map.tryAdd(k[0], v[0])], [false, false, false]);
    same([map.add(k[3], v[3]), map.tryAdd(k[4], v[4])], [undefined, true]);
    holds('00 11 22 33 44');
  },
  'addAll is all or nothing': ({ map, pairs, holds }) => {
    const before = [...map];
    throws('DuplicateKeyException', () => map.addAll(pairs('33 04')));
    throws('DuplicateKeyException', () => map.addAll(pairs('33 34')));
    throws('DuplicateValueException', () => map.addAll(pairs('33 43')));
    same([...map], before);
    map.addAll(pairs('33 44'));
    holds('00 11 22 33 44');
  },
  'retain keeps what the predicate accepts': ({ map, k, v, holds }) => {
    same([map.retain(() => true), map.retain((key, value) => key === k[0] || value === v[2])], [false, true]);
    holds('00 22');
  },
  'a clone is independent': ({ map, k, v, pairs, holds }) => {
    ifCopyable(
      () => map.clone(),
      (copy) => {
        copy.put(k[3], v[0]);
        copy.inverseBidiMap().remove(v[1]);
        requireBothDirections(copy, pairs('30 22'));
      },
    );
    holds(START);
  },
};
