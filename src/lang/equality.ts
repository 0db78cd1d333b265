import type { Equivalence } from '../interfaces/elements';
import { ClassCastException, NoOrderException, NullPointerException } from './exceptions';
import { isDate, isObject } from './kinds';
import { isSorted } from './store-kinds';

export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function isValueObject(value: unknown): value is ValueObject {
  return isObject(value) && typeof value.equals === 'function' && typeof value.hashCode === 'function';
}

/**
 * Compares two elements with `equivalence`, if there is one. Otherwise it applies the default equality. An object that
 * has both `equals` and `hashCode` is compared by `equals`. Dates are compared by their time. Everything else is
 * compared by `===`, except that `NaN` equals `NaN`.
 */
export function areEqual<T>(a: T, b: T, equivalence?: Equivalence<T>): boolean {
  if (equivalence !== undefined) return equivalence.equals(a, b);
  if (a === b) return true;
  if (isValueObject(a)) return isValueObject(b) && a.equals(b);
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  return a !== a && b !== b;
}

/**
 * Whether the default equality compares `element` by identity. That is so for functions, symbols and most objects. The
 * exceptions are dates, and objects that have both `equals` and `hashCode`.
 */
export function isComparedByIdentity(element: unknown): boolean {
  if (isObject(element)) return !isValueObject(element) && !isDate(element);
  return typeof element === 'function' || typeof element === 'symbol';
}

/**
 * Whether `element` is a primitive other than a symbol, `NaN` or `-0`. A map stores such a primitive as it is, and the
 * default equality compares it with `===`.
 */
export function isPlainPrimitive(element: unknown): boolean {
  if (typeof element === 'number') return element === element && !Object.is(element, -0);
  return element == null || typeof element === 'string' || typeof element === 'boolean' || typeof element === 'bigint';
}

/** Turns `-0` into `0`, and returns any other element unchanged. A native `Map` does the same with its keys. */
export function withoutMinusZero<T>(element: T): T {
  return Object.is(element, -0) ? (0 as T) : element;
}

/**
 * Handles an `error` that a lookup threw. If the error only means that the element cannot be compared, this returns
 * `answer`. An example is looking up `null` in a sorted map. Any other error is thrown again.
 *
 * `store` is the store that was searched. If it is sorted, two more errors count as "cannot be compared": a
 * `TypeError`, and the error for a comparator that returned `NaN`.
 */
export function ifIncomparable<T>(error: unknown, answer: T, store: object | undefined): T {
  if (error instanceof ClassCastException || error instanceof NullPointerException) return answer;
  const isUnordered = error instanceof NoOrderException || (error as Error | undefined)?.name === 'TypeError';
  if (isUnordered && store && isSorted(store)) return answer;
  throw error;
}
