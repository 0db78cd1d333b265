import type { Equivalence } from '../interfaces/elements';
import { IllegalArgumentException, IndexOutOfBoundsException, NullPointerException } from './exceptions';
import { hasMethods, isIterable, isPlainObject } from './kinds';
import { describe } from './strings';

/** The error for an argument that is not what it must be. */
export function badArgument(name: string, expected: string, actual: unknown): Error {
  const Refusal = actual == null ? NullPointerException : IllegalArgumentException;
  return new Refusal(`${name} must be ${expected}, not ${describe(actual)}`);
}

export function requireFunction(callback: unknown, name: string): void {
  if (typeof callback !== 'function') throw badArgument(name, 'a function', callback);
}

export function optionalFunction<F>(callback: F | null | undefined, name: string): F | undefined {
  if (callback != null) requireFunction(callback, name);
  return callback ?? undefined;
}

export function optionalEquivalence<T>(given: Equivalence<T> | undefined, name: string): Equivalence<T> | undefined {
  if (given != null && !hasMethods(given, 'equals', 'hash')) throw badArgument(name, '{ equals, hash }', given);
  return given ?? undefined;
}

export function readElements<T>(elements: Iterable<T>, name: string): T[] {
  if (!isIterable(elements)) throw badArgument(name, 'iterable', elements);
  return [...elements];
}

/** Returns the options, or none, after refusing any that is not in `known`. */
export function readOptions<O extends object>(options: O | undefined, ...known: (keyof O)[]): Partial<O> {
  if (options == null) return {};
  if (!isPlainObject(options)) throw badArgument('options', 'a plain object', options);
  for (const name of Object.keys(options)) {
    if (!known.includes(name as keyof O)) {
      throw new IllegalArgumentException(`unknown option ${describe(name)}: use ${known.join(', ')}`);
    }
  }
  return options;
}

export function requireIndex(index: number, size: number): number {
  if (Number.isInteger(index) && index >= 0 && index < size) return index;
  throw new IndexOutOfBoundsException(`index ${describe(index)} is out of bounds for size ${size}`);
}
