import type { Comparator } from '../interfaces/elements';
import { optionalFunction } from './arguments';
import {
  ClassCastException,
  IllegalArgumentException,
  NoOrderException,
  NullPointerException,
  wantsItemPosition,
} from './exceptions';
import { isDate, isObject } from './kinds';
import { describe } from './strings';

interface Comparable {
  compareTo(other: unknown): number;
}

function kindOf(element: unknown): string {
  const type = typeof element;
  if (type === 'number' || type === 'string' || type === 'bigint' || type === 'boolean') return type;
  if (isObject(element) && typeof element.compareTo === 'function') return 'Comparable';
  if (isDate(element)) return 'Date';
  const Refusal = element == null ? NullPointerException : ClassCastException;
  throw wantsItemPosition(new Refusal(`${describe(element)} has no natural order: pass a comparator`));
}

/**
 * Returns a comparator's `result` as a number. Throws if the result is not a valid answer, such as a boolean or `NaN`.
 *
 * There is one exception. If `isSame` is true, `NaN` counts as 0. Callers set it when an element was compared with
 * itself, because `(a, b) => a - b` gives `NaN` when both are `Infinity`.
 */
function checkedOrder(result: unknown, isSame: boolean): number {
  if (typeof result === 'number' && result === result) return result;
  if (typeof result === 'bigint') return Number(result);
  if (Number.isNaN(result) && isSame) return 0;
  throw new (Number.isNaN(result) ? NoOrderException : IllegalArgumentException)(
    `the comparator returned ${describe(result)}: it must return a negative number, zero or a positive number, ` +
      'not a boolean, NaN or nothing',
  );
}

function comparePrimitives(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(a !== a) - Number(b !== b);
}

/**
 * The comparator that sorted maps use by default, modelled on Java's natural order. It orders numbers (`NaN` last, `-0`
 * equal to `0`), bigints, strings (by UTF-16 code unit), booleans, dates, and objects that have a `compareTo` method.
 *
 * @throws {@link NullPointerException} for `null` or `undefined`
 * @throws {@link ClassCastException} for any other type, or for two different types, such as `1` and `'a'`
 * @example
 * ```ts
 * [10, NaN, 9].sort(naturalOrder); // => [ 9, 10, NaN ]
 * ```
 */
export function naturalOrder<T>(a: T, b: T): number {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) {
    const message = `cannot order the ${kind} ${describe(a)} against the ${kindOf(b)} ${describe(b)}`;
    throw wantsItemPosition(new ClassCastException(message));
  }
  if (kind === 'Comparable') return checkedOrder((a as Comparable).compareTo(b), a === b);
  if (kind === 'Date') return comparePrimitives((a as Date).getTime(), (b as Date).getTime());
  return comparePrimitives(a as number, b as number);
}

/**
 * Returns a comparator that reverses `comparator`, or that reverses natural order if no comparator is given.
 *
 * @example
 * ```ts
 * new TreeMap({ a: 1, b: 2 }, { comparator: reverseOrder() }).firstKey(); // => 'b'
 * ```
 */
export function reverseOrder<T>(comparator?: Comparator<T> | null): Comparator<T> {
  const forward = optionalFunction(comparator, 'comparator') ?? naturalOrder;
  return (a, b) => forward(b, a);
}

/** Compares `a` and `b` by `comparator`, or by natural order if there is none. Throws if the answer is not valid. */
export function compareBy<T>(comparator: Comparator<T> | undefined, a: T, b: T): number {
  return comparator === undefined ? naturalOrder(a, b) : checkedOrder(comparator(a, b), a === b);
}

/**
 * Compares `key` with itself, and throws if it cannot be ordered. The first key of an empty tree needs this check,
 * because there is no other key to compare it with.
 *
 * A result of `NaN` normally throws, as when `(a, b) => a - b` is given the key `'x'`. It is accepted if `key` is an
 * infinity, since `Infinity - Infinity` is `NaN`. It is also accepted for an object, which may hold an infinity.
 */
export function requireOrderable<T>(comparator: Comparator<T> | undefined, key: T): void {
  if (comparator === undefined) naturalOrder(key, key);
  else checkedOrder(comparator(key, key), isObject(key) || key === Infinity || key === -Infinity);
}
