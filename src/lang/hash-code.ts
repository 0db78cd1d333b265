import type { Equivalence } from '../interfaces/elements';
import { isValueObject } from './equality';
import { IllegalArgumentException } from './exceptions';
import { isDate } from './kinds';
import { describe } from './strings';

const double = new Float64Array(1);
export const doubleWords = new Int32Array(double.buffer);

/** Writes the 64 bits of `value` into the two integers of `doubleWords`. Every `NaN` gets the same bit pattern. */
export function splitDouble(value: number): void {
  double[0] = value === value ? value : NaN;
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityHash(element: object | symbol): number {
  let identity = identities.get(element as object);
  if (identity === undefined) {
    lastIdentity = (lastIdentity + 1) | 0;
    identity = lastIdentity;
    try {
      identities.set(element as object, identity);
    } catch {
      // `element` is a symbol that cannot be a `WeakMap` key, so it is hashed by its description instead. This happens
      // to symbols from `Symbol.for`, and in older engines to all symbols.
      return hashCodeOf((element as symbol).description);
    }
  }
  return identity;
}

/** Hashes a bigint that fits in 64 bits as Java hashes a `Long`, and any larger one by all its digits. */
function bigintHash(integer: bigint): number {
  if (integer < -(2n ** 63n) || integer >= 2n ** 64n) return hashCodeOf(integer.toString(16));
  return Number(BigInt.asIntN(32, integer ^ (integer >> 32n)));
}

/** Converts the result of a user's hash function to a 32-bit integer. Throws if the result is not a number. */
function checked(hash: unknown): number {
  if (typeof hash === 'number') return hashCodeOf(hash);
  throw new IllegalArgumentException(`hashCode() and hash() must return a number, not ${describe(hash)}`);
}

/**
 * Returns the 32-bit hash code of `element`. If there is an `equivalence`, its `hash` is used.
 *
 * Otherwise the type decides. Strings, numbers, bigints and booleans are hashed much as in Java. An object that has
 * both `equals` and `hashCode` is hashed by its `hashCode`, and a date by its time. `null` and `undefined` give 0.
 * Anything else is normally hashed by identity.
 */
export function hashCodeOf<T>(element: T, equivalence?: Equivalence<T>): number {
  if (equivalence !== undefined) return checked(equivalence.hash(element));
  if (element == null) return 0;
  switch (typeof element) {
    case 'number':
      if ((element | 0) === element) return element | 0;
      splitDouble(element);
      return doubleWords[0] ^ doubleWords[1];
    case 'string': {
      let hash = 0;
      for (let i = 0; i < element.length; i++) hash = (Math.imul(hash, 31) + element.charCodeAt(i)) | 0;
      return hash;
    }
    case 'boolean':
      return element ? 1231 : 1237;
    case 'bigint':
      return bigintHash(element);
    default:
      if (isValueObject(element)) return checked(element.hashCode());
      return isDate(element) ? hashCodeOf(element.getTime()) : identityHash(element);
  }
}
