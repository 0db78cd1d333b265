import type { ReadonlyBidiMap, ReadonlyIterableMap } from '../index';
import { IllegalArgumentException } from '../index';
import { bidiReadChecks, bidiWriteChecks } from './bidi-checks';
import { type Checks, requireBothDirections, START } from './fixture';
import { overrideChecks } from './override-checks';
import { readChecks } from './read-checks';
import { readOnlyChecks } from './read-only-checks';
import { sortedReadChecks, sortedWriteChecks } from './sorted-checks';
import type { ContractCheck, ContractSubject } from './subject';
import { useOrderChecks } from './use-order-checks';
import { iteratorWriteChecks, steadyOrderChecks, viewWriteChecks } from './view-checks';
import { insertionOrderChecks, nullChecks, nullRefusalChecks, writeChecks } from './write-checks';

type Subject = ContractSubject<unknown, unknown, ReadonlyIterableMap<unknown, unknown>>;

const SAMPLES = 6;
const KEYS = ['a', 'b', 'c', 'd', 'e', 'f'];
const VALUES = [1, 2, 3, 4, 5, 6];

function validate(subject: Subject): void {
  const refuse = (message: string): never => {
    throw new IllegalArgumentException(message);
  };
  if (typeof subject?.create !== 'function') refuse('subject.create must be a function');
  for (const name of Object.keys(subject)) {
    if (!['create', 'keys', 'values', 'nulls', 'order', 'writes'].includes(name)) refuse(`unknown option "${name}"`);
  }
  if (!['none', 'insertion', 'sorted', 'use'].includes(subject.order ?? 'none')) {
    refuse('order must be none, insertion, sorted or use');
  }
  if (new Set(subject.keys ?? KEYS).size < SAMPLES || new Set(subject.values ?? VALUES).size < SAMPLES) {
    refuse(`keys and values must each have ${SAMPLES} distinct samples`);
  }
}

function checksFor(subject: Subject, isBidi: boolean, prefix: string): ContractCheck[] {
  const { keys: k = KEYS, values: v = VALUES, nulls, order, writes = true } = subject;
  const pairs = (digits: string): [unknown, unknown][] =>
    (digits.match(/\d\d/g) ?? []).map(([key, value]) => [k[Number(key)], v[Number(value)]]);
  const create = (digits: string): never => subject.create(pairs(digits)) as never;
  const groups: (Checks<never> | false)[] = [
    readChecks,
    isBidi && bidiReadChecks,
    order === 'sorted' && sortedReadChecks,
    (order === 'insertion' || order === 'use') && insertionOrderChecks,
    !writes && readOnlyChecks,
    writes && { ...writeChecks, ...viewWriteChecks, ...iteratorWriteChecks },
    writes && (order === 'use' ? useOrderChecks : steadyOrderChecks),
    writes && isBidi && { ...bidiWriteChecks, ...overrideChecks },
    writes && order === 'sorted' && sortedWriteChecks,
    writes && nulls === false && nullRefusalChecks,
    nulls === true && nullChecks(subject),
  ];
  return groups
    .flatMap((group) => Object.entries(group || {}))
    .map(([name, check]) => ({
      name: prefix + name,
      run: () => {
        const map = create(START);
        check({ map, k, v, create, pairs, holds: (digits) => requireBothDirections(map, pairs(digits)) });
      },
    }));
}

/**
 * Returns the checks for a one-way map or a range view. They cover `IterableMap`, and also `SortedMap` if
 * `subject.order` is `'sorted'`. Pass each check to your test runner, as in `test(name, run)`.
 */
export function mapContract<K = string, V = number>(
  subject: ContractSubject<K, V, ReadonlyIterableMap<K, V>>,
): ContractCheck[] {
  validate(subject);
  return checksFor(subject, false, '');
}

/**
 * Returns the checks for a bidi map. They cover `BidiMap` and the interfaces that it extends, on both the map and its
 * inverse. Pass each check to your test runner, as in `test(name, run)`.
 *
 * @example
 * ```ts
 * import { DualTreeBidiMap } from 'commons-bidimap';
 * import { bidiMapContract } from 'commons-bidimap/testing';
 *
 * const checks = bidiMapContract({ create: (pairs) => new DualTreeBidiMap(pairs), order: 'sorted', nulls: false });
 * for (const { run } of checks) run();
 * ```
 */
export function bidiMapContract<K = string, V = number>(
  subject: ContractSubject<K, V, ReadonlyBidiMap<K, V>>,
): ContractCheck[] {
  validate(subject);
  const inverse: Subject = {
    ...subject,
    keys: subject.values ?? VALUES,
    values: subject.keys ?? KEYS,
    create: (pairs) => subject.create(pairs.map(([value, key]) => [key as K, value as V])).inverseBidiMap(),
  };
  return [...checksFor(subject, true, ''), ...checksFor(inverse, true, 'inverse: ')];
}
