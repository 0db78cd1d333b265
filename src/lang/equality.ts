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
 * Returns `answer` if a lookup threw `error` because the element is of a kind that cannot even be looked up, and else
 * throws it on. On a sorted `side` that includes JavaScript's ways for a comparator to say so: a `TypeError`, or `NaN`.
 */
export function ifIncomparable<T>(error: unknown, answer: T, side: object | undefined): T {
  if (error instanceof ClassCastException || error instanceof NullPointerException) return answer;
  const isUnordered = error instanceof NoOrderException || (error as Error | undefined)?.name === 'TypeError';
  if (isUnordered && side && 'rank' in side) return answer;
  throw error;
}
