import type { Equivalence } from '../interfaces/elements';
import { requireFunction } from '../lang/arguments';
import { areEqual, isValueObject } from '../lang/equality';
import { IllegalArgumentException } from '../lang/exceptions';
import { hashCodeOf } from '../lang/hash-code';
import { isObject, isPlainObject } from '../lang/kinds';
import { hashOfList } from '../lang/objects';
import { describe } from '../lang/strings';

type Container = Record<PropertyKey, unknown>;

/** What `element` is compared as: `'Array'`, the name of a typed array, `'Object'`, or `undefined` for Java's equality. */
function kindOf(element: unknown): string | undefined {
  if (!isObject(element) || isValueObject(element)) return undefined;
  if (Array.isArray(element)) return 'Array';
  if (ArrayBuffer.isView(element))
    return 'length' in element ? ((element as Container)[Symbol.toStringTag] as string) : undefined;
  return isPlainObject(element) ? 'Object' : undefined;
}

function namesOf(object: Container): PropertyKey[] {
  return Reflect.ownKeys(object).filter((name) => isOwnEnumerable(object, name));
}

function isOwnEnumerable(object: Container, name: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, name);
}

/** The containers around a part, innermost first. */
interface Path {
  readonly container: unknown;
  readonly outer: Path | undefined;
}

function entered(container: unknown, outer: Path | undefined): Path {
  for (let step = outer; step; step = step.outer) {
    if (step.container === container)
      throw new IllegalArgumentException(`cannot compare ${describe(container)} by its contents: they form a cycle`);
  }
  return { container, outer };
}

function equalContents(a: unknown, b: unknown, outer?: Path): boolean {
  const kind = kindOf(a);
  if (kind === undefined || a === b) return areEqual(a, b);
  if (kind !== kindOf(b)) return false;
  const path = entered(a, outer);
  if (kind === 'Object') {
    const [left, right] = [a as Container, b as Container];
    const names = namesOf(left);
    const isSame = (name: PropertyKey): boolean =>
      isOwnEnumerable(right, name) && equalContents(left[name], right[name], path);
    return names.length === namesOf(right).length && names.every(isSame);
  }
  const [left, right] = [a as unknown[], b as unknown[]];
  return left.length === right.length && left.findIndex((part, i) => !equalContents(part, right[i], path)) < 0;
}

function hashOfContents(element: unknown, outer?: Path): number {
  const kind = kindOf(element);
  if (kind === undefined) return hashCodeOf(element);
  const path = entered(element, outer);
  if (kind !== 'Object') return hashOfList(element as unknown[], (part) => hashOfContents(part, path));
  const object = element as Container;
  return namesOf(object).reduce<number>(
    (sum, name) => (sum + (hashCodeOf(name) ^ hashOfContents(object[name], path))) | 0,
    0,
  );
}

/**
 * Compares arrays, typed arrays and plain objects by their contents, nested ones too, and everything else as usual. An array
 * hashes as a Java `List`, and an object as a `Map`. A cycle gets an {@link IllegalArgumentException}.
 *
 * @example
 * ```ts
 * const board = new DualHashBidiMap([[[0, 4], 'king']], { keyEquivalence: structuralEquivalence });
 * board.get([0, 4]); // => 'king'
 * ```
 */
// The `never` half keeps TypeScript from inferring a map's element type as `unknown`.
export const structuralEquivalence: Equivalence<unknown> & Equivalence<never> = {
  equals: (a: unknown, b: unknown) => equalContents(a, b),
  hash: (element: unknown) => hashOfContents(element),
};

/**
 * Compares elements by what `keyOf` returns for them. An array or typed array counts by its contents, and so does a
 * plain object that `keyOf` makes anew at each call.
 *
 * @example
 * ```ts
 * const anyCase = equivalenceBy((name: string) => name.toLowerCase());
 * new DualHashBidiMap({ Accept: 1 }, { keyEquivalence: anyCase }).get('ACCEPT'); // => 1
 * ```
 */
export function equivalenceBy<T>(keyOf: (element: T) => unknown): Equivalence<T> {
  requireFunction(keyOf, 'keyOf');
  const isComposite = (key: unknown, element: T): boolean => {
    const kind = kindOf(key);
    return kind === 'Object' ? key !== keyOf(element) : kind !== undefined;
  };
  return {
    equals(a, b) {
      const key = keyOf(a);
      return isComposite(key, a) ? equalContents(key, keyOf(b)) : areEqual(key, keyOf(b));
    },
    hash(element) {
      const key = keyOf(element);
      return isComposite(key, element) ? hashOfContents(key) : hashCodeOf(key);
    },
  };
}
