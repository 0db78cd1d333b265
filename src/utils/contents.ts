/** Compares and hashes arrays, typed arrays and plain objects by their contents. */
import { areEqual, isValueObject } from '../lang/equality';
import { IllegalArgumentException } from '../lang/exceptions';
import { hashCodeOf } from '../lang/hash-code';
import { isDate, isObject, isPlainObject } from '../lang/kinds';
import { explainOverflow } from '../lang/nesting';
import { describe } from '../lang/strings';
import { hashInteger, hashString, tableHash } from '../storage/hash-table/table-hash';

type Container = Record<PropertyKey, unknown>;

/**
 * Returns the kind of container that `element` is: `'Array'`, `'Object'` or the name of a typed array. It returns
 * `undefined` for anything that is compared by the default equality instead.
 */
export function containerKind(element: unknown): string | undefined {
  if (!isObject(element) || isValueObject(element)) return undefined;
  if (Array.isArray(element)) return 'Array';
  if (ArrayBuffer.isView(element)) {
    return 'length' in element ? ((element as Container)[Symbol.toStringTag] as string) : undefined;
  }
  return isPlainObject(element) ? 'Object' : undefined;
}

function namesOf(object: Container): PropertyKey[] {
  return Reflect.ownKeys(object).filter((name) => isOwnEnumerable(object, name));
}

function isOwnEnumerable(object: Container, name: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, name);
}

/** A linked list of the containers that enclose the current element, innermost first. It is used to detect cycles. */
interface Ancestors {
  readonly container: unknown;
  readonly outer: Ancestors | undefined;
}

/** Returns the list `outer` with `container` added in front. Throws if the list already has it, which means a cycle. */
function enter(container: unknown, outer: Ancestors | undefined): Ancestors {
  for (let ancestor = outer; ancestor; ancestor = ancestor.outer) {
    if (ancestor.container === container) {
      throw new IllegalArgumentException(`cannot compare ${describe(container)} by its contents: they form a cycle`);
    }
  }
  return { container, outer };
}

export function equalContents(a: unknown, b: unknown, outer?: Ancestors): boolean {
  const kind = containerKind(a);
  if (kind === undefined || a === b) return areEqual(a, b);
  if (kind !== containerKind(b)) return false;
  const ancestors = enter(a, outer);
  try {
    return (kind === 'Object' ? equalProperties : equalItems)(a as never, b as never, ancestors);
  } catch (error) {
    throw explainOverflow(error);
  }
}

function equalProperties(a: Container, b: Container, ancestors: Ancestors): boolean {
  const names = namesOf(a);
  if (names.length !== namesOf(b).length) return false;
  for (let i = 0; i < names.length; i++) {
    if (!isOwnEnumerable(b, names[i]) || !equalContents(a[names[i]], b[names[i]], ancestors)) return false;
  }
  return true;
}

function equalItems(a: unknown[], b: unknown[], ancestors: Ancestors): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalContents(a[i], b[i], ancestors)) return false;
  return true;
}

/** The functions from which `hashOfContents` builds the hash of an array or object. All hashes are 32-bit integers. */
export interface HashScheme {
  /** Hashes an element that is not compared by its contents, such as a string, a number or a class instance. */
  leaf(element: unknown, seed: number): number;
  /** Combines the hash of an array's earlier items with the hash of its next item. `hashSoFar` starts at 1. */
  item(hashSoFar: number, itemHash: number): number;
  /** Hashes one property. An object's hash is the sum of its properties' hashes, so their order does not matter. */
  property(nameHash: number, valueHash: number): number;
}

/** Hashes an array as a Java `List`, and an object as a Java `Map`. */
export const JAVA_HASH: HashScheme = {
  leaf: (element) => hashCodeOf(element),
  item: (hashSoFar, itemHash) => (Math.imul(hashSoFar, 31) + itemHash) | 0,
  property: (nameHash, valueHash) => nameHash ^ valueHash,
};

const mix = (first: number, second: number): number => hashInteger((Math.imul(first, 0x9e3779b1) + second) | 0, 0);

/**
 * The scheme by which the library's own hash tables and tries hash arrays and objects. It mixes the bits after every
 * step. Java's way of hashing collides too often for a table: it gives the 65,536 points `{ x, y }` of a 256 by 256
 * grid only a few hundred different codes.
 */
export const SEEDED_HASH: HashScheme = {
  leaf(element, seed) {
    // `tableHash` gives `null`, `undefined` and `0` the same hash. It also hashes a bigint as its hexadecimal text, so
    // `10n` collides with `'a'`. To avoid both, `null`, `undefined` and bigints are hashed as text with another seed.
    if (element == null || typeof element === 'bigint') return hashString(element?.toString(16) ?? `${element}`, ~seed);
    return tableHash(isDate(element) && !isValueObject(element) ? element.getTime() : element, undefined, seed);
  },
  item: mix,
  property: mix,
};

export function hashOfContents(element: unknown, scheme: HashScheme, seed: number, outer?: Ancestors): number {
  const kind = containerKind(element);
  if (kind === undefined) return scheme.leaf(element, seed);
  const ancestors = enter(element, outer);
  try {
    return (kind === 'Object' ? hashProperties : hashItems)(element as never, scheme, seed, ancestors);
  } catch (error) {
    throw explainOverflow(error);
  }
}

function hashProperties(object: Container, scheme: HashScheme, seed: number, ancestors: Ancestors): number {
  const names = namesOf(object);
  let sum = 0;
  for (let i = 0; i < names.length; i++) {
    const valueHash = hashOfContents(object[names[i]], scheme, seed, ancestors);
    sum = (sum + scheme.property(scheme.leaf(names[i], seed), valueHash)) | 0;
  }
  return sum;
}

function hashItems(items: unknown[], scheme: HashScheme, seed: number, ancestors: Ancestors): number {
  let hash = 1;
  for (let i = 0; i < items.length; i++) hash = scheme.item(hash, hashOfContents(items[i], scheme, seed, ancestors));
  return hash;
}
