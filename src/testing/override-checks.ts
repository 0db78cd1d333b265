import type { BidiMap } from '../index';
import { AbstractBidiMapDecorator, AbstractDualBidiMap } from '../index';
import { type Checks, type Fixture, same, START, throws } from './fixture';

type AnyMap = BidiMap<unknown, unknown>;

/**
 * Overrides `put` on `map`, as a subclass might, and then runs `check`. The override passes its arguments to `change`,
 * and stores the pair that comes back. If `change` returns `undefined`, nothing is stored. `check` is skipped for a map
 * that is sealed or extends neither of the library's base classes.
 */
function withPutChanged(
  map: AnyMap,
  change: (key: unknown, value: unknown) => [unknown, unknown] | undefined,
  check: () => void,
): void {
  // Two kinds of map cannot be checked, so they are skipped. A sealed map does not let its `put` be replaced. A map
  // that extends neither base class may store pairs without calling `put`.
  if (!(map instanceof AbstractDualBidiMap || map instanceof AbstractBidiMapDecorator) || Object.isSealed(map)) return;
  const put = (map as AnyMap).put.bind(map);
  (map as AnyMap).put = (key, value) => {
    const pair = change(key, value);
    return pair && put(...pair);
  };
  check();
}

/**
 * Runs `check` with an overridden `put` that turns the key `k[5]` into `k[0]`, and the value `v[5]` into `v[0]`. That
 * imitates a subclass that normalizes its input, for example by turning 'A' into 'a'.
 */
function withAliases({ map, k, v }: Fixture<AnyMap>, check: () => void): void {
  withPutChanged(map, (key, value) => [key === k[5] ? k[0] : key, value === v[5] ? v[0] : value], check);
}

export const overrideChecks: Checks<AnyMap> = {
  'a refusing write judges the pair that an overridden put stores': (fixture) => {
    const { map, k, v, pairs, holds } = fixture;
    withAliases(fixture, () => {
      throws('DuplicateKeyException', () => map.add(k[5], v[3]));
      throws('DuplicateKeyException', () => map.addAll(pairs('44 53')));
      throws('DuplicateValueException', () => map.add(k[3], v[5]));
      throws('DuplicateValueException', () => map.putUnique(k[1], v[5]));
      throws('DuplicateValueException', () => [...map.entrySet()].find(([key]) => key === k[1])?.setValue(v[5]));
      throws('DuplicateValueException', () => map.replaceAll((key, value) => (key === k[1] ? v[5] : value)));
      same([map.tryAdd(k[5], v[3]), map.tryAdd(k[3], v[5])], [false, false]);
      holds(START);
    });
  },
  'insert tells what the pair that an overridden put stores displaced': (fixture) => {
    const { map, k, v, pairs, holds } = fixture;
    withAliases(fixture, () => {
      same([map.insert(k[5], v[5]).kind, map.insert(k[5], v[1]).displaced], ['pair', pairs('00 11')]);
      holds('01 22');
    });
  },
  'replaceAll keeps a pair whose new value an overridden put ignores': ({ map, k, v, holds }) => {
    withPutChanged(
      map,
      (key, value) => (value === v[5] ? undefined : [key, value]),
      () => {
        map.replaceAll((key) => [v[1], v[0], v[5]][k.indexOf(key)]);
        holds('01 10 22');
        throws('DuplicateValueException', () => map.replaceAll((key) => [v[2], v[0], v[5]][k.indexOf(key)]));
        holds('01 10 22');
      },
    );
  },
};
