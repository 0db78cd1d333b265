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

/** The containers that a recursion is inside, innermost first. */
interface Ancestors {
  readonly container: unknown;
  readonly outer: Ancestors | undefined;
}

/** Returns `outer` with `container` added. It throws if the container is inside itself. */
function enter(container: unknown, outer: Ancestors | undefined): Ancestors {
  for (let ancestor = outer; ancestor; ancestor = ancestor.outer) {
    if (ancestor.container === container)
      throw new IllegalArgumentException(`cannot compare ${describe(container)} by its contents: they form a cycle`);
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

/** The steps of hashing a container. All the hashes are 32-bit integers. */
export interface HashScheme {
  /** Hashes an element that is no container. */
  leaf(element: unknown, seed: number): number;
  /** Adds the hash of an array's next item to the hash of the items before it, which is 1 for the first item. */
  item(hashSoFar: number, itemHash: number): number;
  /** Hashes one property. An object's hash is the sum of these, so that their order does not matter. */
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
 * The hash for the library's own tables and tries. Java's will not do there: it gives the 65,536 cells `{ x, y }` of a
 * square grid only a few hundred different codes. This one mixes the bits after every step.
 */
export const SEEDED_HASH: HashScheme = {
  leaf(element, seed) {
    // The default hash gives `null` the same result as `0` and `undefined`, and `10n` the same as `'a'`.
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
