/** The hash functions that have to agree with Java's, their inputs, and the faults that the comparison has to catch. */
import { Objects, structuralEquivalence } from 'commons-bidimap';
import { nestedArray, scalar, scalars } from './generate.mjs';

/**
 * Encodes an element for HashOracle.java. A string is sent as hexadecimal code units, to keep lone surrogates intact.
 */
export function encode(element) {
  if (Array.isArray(element)) return ['[', ...element.map(encode), ']'].join(' ');
  if (typeof element !== 'string') return String(element);
  return `'${element.replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'))}`;
}

/** A fault that changes the elements of one type before they are hashed. */
const misreads = (type, change) => (hash, x) => hash(typeof x === type ? change(x) : x);

/**
 * The hash functions to compare. Each of their `faults` takes the real `hash` and an input, and returns a hash code
 * that is wrong for some inputs.
 */
export const hashFunctions = [
  {
    name: 'Objects.hashCode',
    javaMethod: 'Objects.hashCode',
    nextInput: scalar,
    hash: Objects.hashCode,
    faults: {
      'a string is hashed as UTF-8': misreads('string', (text) => Buffer.from(text).toString('latin1')),
      'a lone surrogate is replaced': misreads('string', (text) => text.toWellFormed()),
      'a boolean is hashed as 0 or 1': misreads('boolean', Number),
      'an integer loses its sign': misreads('number', Math.abs),
      'null is hashed as its name': misreads('object', String),
    },
  },
  {
    name: 'Objects.hash',
    javaMethod: 'Objects.hash',
    nextInput: scalars,
    hash: (parts) => Objects.hash(...parts),
    faults: {
      'the parts are taken backwards': (hash, parts) => hash(parts.toReversed()),
      'null is skipped': (hash, parts) => hash(parts.filter((part) => part !== null)),
      'no parts give 0': (hash, parts) => (parts.length === 0 ? 0 : hash(parts)),
      'the result is unsigned': (hash, parts) => hash(parts) >>> 0,
    },
  },
  {
    name: 'structuralEquivalence.hash',
    javaMethod: 'List.hashCode',
    nextInput: nestedArray,
    hash: (array) => structuralEquivalence.hash(array),
    faults: {
      'nested arrays are flattened': (hash, array) => hash(array.flat(Infinity)),
      'an empty array counts as null': (hash, array) =>
        hash(array.map((item) => (Array.isArray(item) && item.length === 0 ? null : item))),
    },
  },
];
