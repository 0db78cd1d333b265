import type { Equivalence } from '../interfaces/elements';
import { ClassCastException, NoOrderException, NullPointerException } from './exceptions';
import { isDate, isObject } from './kinds';

export interface ValueObject {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function isValueObject(value: unknown): value is ValueObject {
  return isObject(value) && typeof value.equals === 'function' && typeof value.hashCode === 'function';
}

/** Java's equality, or `equivalence` in its place. */
export function areEqual<T>(a: T, b: T, equivalence?: Equivalence<T>): boolean {
  if (equivalence !== undefined) return equivalence.equals(a, b);
  if (a === b) return true;
  if (isValueObject(a)) return isValueObject(b) && a.equals(b);
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime());
  return a !== a && b !== b;
}

/** A native `Map` stores the key `-0` as `0`, and so does every map here. */
export function withoutMinusZero<T>(element: T): T {
  return Object.is(element, -0) ? (0 as T) : element;
}

/**
 * The result of a lookup, or `fallback` if the element is of a kind that cannot even be looked up. On a sorted side that
 * includes JavaScript's ways for a comparator to say so: a `TypeError`, or `NaN`.
 */
export function unlessIncomparable<T, D>(lookUp: () => T, fallback: D, side: object | undefined): T | D {
  try {
    return lookUp();
  } catch (error) {
    if (error instanceof ClassCastException || error instanceof NullPointerException) return fallback;
    if (
      side &&
      'rank' in side &&
      (error instanceof NoOrderException || (error as Error | undefined)?.name === 'TypeError')
    )
      return fallback;
    throw error;
  }
}
