import type { Equivalence } from '../interfaces/elements';
import { IllegalArgumentException, IndexOutOfBoundsException, NullPointerException } from './exceptions';
import { hasMethods, isIterable, isPlainObject } from './kinds';
import { describe } from './strings';

/**
 * Creates the error "`name` must be `expected`, not `actual`". As in Java, it is a `NullPointerException` if `actual`
 * is `null` or `undefined`, and an `IllegalArgumentException` otherwise.
 */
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

/**
 * Checks a constructor's `options` and returns them, or `{}` if there are none. Throws for an option whose name is not
 * in `known`.
 *
 * `source` is the constructor's first argument. If there are no `options` and `source` looks like options, the caller
 * has probably passed them in the wrong place, so this throws too.
 */
export function readOptions<O extends object>(
  options: O | undefined,
  known: readonly string[],
  source?: unknown,
): Partial<O> {
  if (options == null) {
    if (source !== undefined) requireNotOptions(source, known);
    return {};
  }
  if (!isPlainObject(options)) throw badArgument('options', 'a plain object', options);
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) {
      throw new IllegalArgumentException(`unknown option ${describe(name)}: use ${known.join(', ')}`);
    }
  }
  return options;
}

/**
 * Throws if `source` is a non-empty plain object that has only option names as keys, as in
 * `new TreeMap({ comparator })`. The caller almost certainly meant that object as options, not as pairs to load.
 */
export function requireNotOptions(source: unknown, known: readonly string[]): void {
  if (!isPlainObject(source)) return;
  // `source` may have very many keys, and listing them is slow. So this counts the option names in `source` first, and
  // calls `Object.keys` only if it finds any.
  const count = known.filter((name) => Object.hasOwn(source, name)).length;
  if (count > 0 && count === Object.keys(source).length) {
    throw new IllegalArgumentException(
      `source ${describe(source)} holds only options: pass ([], options), or (source, {}) if these are pairs`,
    );
  }
}

/**
 * Returns the options of a static factory such as `from`, which was called with `receiver` as its `this`. A factory that
 * is passed as a callback, as in `rows.map(DualHashBidiMap.from)`, gets no class, and an index in place of options.
 */
export function factoryOptions<O>(receiver: unknown, options: O): O | undefined {
  return typeof receiver !== 'function' && typeof options === 'number' ? undefined : options;
}

export function requireIndex(index: number, size: number): number {
  if (Number.isInteger(index) && index >= 0 && index < size) return index;
  throw new IndexOutOfBoundsException(`index ${describe(index)} is out of bounds for size ${size}`);
}
