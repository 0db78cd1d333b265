import type { IterableMap, ReadonlyIterableMap } from '../index';
import { entry, HashMap } from '../index';
import { type Checks, fail, requireBothDirections, same, START, throws } from './fixture';
import type { ContractSubject } from './subject';

export const writeChecks: Checks<IterableMap<unknown, unknown>> = {
  'put adds or rebinds, and returns the previous value': ({ map, k, v, holds }) => {
    same([map.put(k[3], v[3]), map.put(k[0], v[4]), map.put(k[1], v[1])], [undefined, v[0], v[1]]);
    holds('04 11 22 33');
  },
  'remove returns the value': ({ map, k, v, holds }) => {
    same([map.remove(k[0]), map.remove(k[3])], [v[0], undefined]);
    holds('11 22');
  },
  'remove with a value needs both to match': ({ map, k, v, holds }) => {
    same([map.remove(k[0], v[1]), map.remove(k[3], v[0]), map.remove(k[1], v[1])], [false, false, true]);
    holds('00 22');
  },
  'clear empties the map, which stays usable': ({ map, k, v, holds }) => {
    map.clear();
    holds('');
    map.put(k[1], v[0]);
    holds('10');
  },
  'putAll takes maps, pairs, entries, generators and the map itself': ({ map, k, v, pairs, holds }) => {
    map.putAll(new Map(pairs('33')));
    map.putAll(new HashMap(pairs('44')));
    map.putAll([entry(k[0], v[5])]);
    map.putAll(pairs('50').values());
    map.putAll(map);
    holds('05 11 22 33 44 50');
  },
  'a failed putAll changes nothing': ({ map, pairs, holds }) => {
    const error = throws('IllegalArgumentException', () => map.putAll([...pairs('33 04'), 'no pair'] as never));
    same(String(error).includes('item 2'), true, 'the position in the message');
    throws('NullPointerException', () => map.putAll(undefined as never));
    throws('IllegalArgumentException', () => map.putAll(7 as never));
    function* failing(): Generator<[unknown, unknown]> {
      yield* pairs('33');
      fail();
    }
    throws('RangeError', () => map.putAll(failing()));
    holds(START);
  },
  'putIfAbsent and replace depend on the key': ({ map, k, v, holds }) => {
    same([map.putIfAbsent(k[0], v[3]), map.putIfAbsent(k[3], v[3])], [v[0], undefined]);
    same([map.replace(k[4], v[4]), map.replace(k[0], v[4])], [undefined, v[0]]);
    same([map.replace(k[1], v[2], v[5]), map.replace(k[2], v[2], v[5])], [false, true]);
    holds('04 11 25 33');
  },
  'compute stores its result, or removes for no value': ({ map, k, v, holds }) => {
    same(
      map.compute(k[0], (key, value) => (key === k[0] && value === v[0] ? v[3] : fail())),
      v[3],
    );
    same(
      map.compute(k[4], (_key, value) => value ?? v[4]),
      v[4],
    );
    same([map.compute(k[1], () => null), map.compute(k[5], () => undefined)], [undefined, undefined]);
    holds('03 22 44');
  },
  'computeIfAbsent and computeIfPresent run only when they should': ({ map, k, v, holds }) => {
    same(
      [map.computeIfAbsent(k[0], fail), map.computeIfAbsent(k[3], (key) => (key === k[3] ? v[3] : fail()))],
      [v[0], v[3]],
    );
    same([map.computeIfAbsent(k[4], () => null), map.computeIfPresent(k[4], fail)], [undefined, undefined]);
    same([map.computeIfPresent(k[0], () => v[4]), map.computeIfPresent(k[1], () => null)], [v[4], undefined]);
    holds('04 22 33');
  },
  'merge combines the old value with the new': ({ map, k, v, holds }) => {
    same([map.merge(k[3], v[3], fail), map.merge(k[1], v[5], () => null)], [v[3], undefined]);
    same(
      map.merge(k[0], v[5], (old, given) => (old === v[0] && given === v[5] ? v[4] : fail())),
      v[4],
    );
    throws('NullPointerException', () => map.merge(k[0], null, fail));
    holds('04 22 33');
  },
  'replaceAll can rotate the values': ({ map, k, v, holds }) => {
    map.replaceAll((key) => v[(k.indexOf(key) + 1) % 3]);
    holds('01 12 20');
    map.replaceAll((_key, value) => v[v.indexOf(value) + 3]);
    holds('04 15 23');
  },
  'a callback that throws changes nothing': ({ map, k, v, holds }) => {
    let calls = 0;
    throws('RangeError', () => map.replaceAll(() => (++calls < 3 ? v[calls + 2] : fail())));
    throws('RangeError', () => map.keySet().removeIf(() => ++calls < 6 || fail()));
    throws('RangeError', () => map.compute(k[0], fail));
    throws('RangeError', () => map.merge(k[0], v[3], fail));
    holds(START);
  },
  'a callback that changes the map is refused': ({ map, k, v, holds }) => {
    const meddle = (): true => {
      map.put(k[5], v[5]);
      return true;
    };
    const calls = [
      () => map.compute(k[0], meddle),
      () => map.computeIfAbsent(k[3], meddle),
      () => map.computeIfPresent(k[0], meddle),
      () => map.merge(k[0], v[3], meddle),
      () => map.replaceAll(meddle),
      () => map.values().removeIf(meddle),
      () => map.some(meddle),
      () => map.every(meddle),
      () => map.compute(k[0], () => map.remove(k[1])),
      () => map.compute(k[0], () => map.clear()),
    ];
    for (const call of calls) throws('ConcurrentModificationException', call);
    holds(START);
    throws('ConcurrentModificationException', () => map.forEach(meddle));
    holds('00 11 22 55');
  },
  'a write without its callback is refused': ({ map, k, v }) => {
    const missing = undefined as never;
    throws('NullPointerException', () => map.compute(k[0], missing));
    throws('NullPointerException', () => map.computeIfAbsent(k[0], missing));
    throws('NullPointerException', () => map.computeIfPresent(k[3], missing));
    throws('NullPointerException', () => map.merge(k[3], v[3], missing));
    throws('NullPointerException', () => map.replaceAll(missing));
    throws('NullPointerException', () => map.keySet().removeIf(missing));
    throws('NullPointerException', () => map.asMap().getOrInsertComputed(k[0], missing));
  },
};

export const insertionOrderChecks: Checks<ReadonlyIterableMap<unknown, unknown>> = {
  'iterates in insertion order': ({ create, pairs }) => {
    same([...create('32 05 51 14')], pairs('32 05 51 14'));
  },
};

export const nullRefusalChecks: Checks<IterableMap<unknown, unknown>> = {
  'null and undefined are refused, and nothing changes': ({ map, k, v, pairs, holds }) => {
    for (const nothing of [null, undefined]) {
      throws(undefined, () => map.put(nothing, v[0]));
      throws(undefined, () => map.putAll([...pairs('33 04'), [nothing, v[5]]]));
      if ('getKey' in map) throws(undefined, () => map.put(k[0], nothing));
    }
    holds(START);
  },
};

export function nullChecks(
  subject: ContractSubject<unknown, unknown, ReadonlyIterableMap<unknown, unknown>>,
): Checks<ReadonlyIterableMap<unknown, unknown>> {
  return {
    'null and undefined are elements like any other': ({ k, v }) => {
      const pairs: [unknown, unknown][] = [
        [null, v[0]],
        [undefined, v[1]],
        [k[0], null],
        [k[1], undefined],
      ];
      const map = subject.create(pairs);
      requireBothDirections(map, pairs);
      same([map.getOrDefault(k[0], v[2]), map.getOrDefault(k[1], v[2])], [null, undefined]);
    },
  };
}
