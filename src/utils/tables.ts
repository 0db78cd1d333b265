import { UnmodifiableBidiMap } from '../decorators/unmodifiable-bidi-map';
import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { Pair } from '../interfaces/elements';
import type { MapSource } from '../interfaces/sources';
import type { BidiTable, DistinctValues, MembersOf, PairsOf } from '../interfaces/table';
import { badArgument } from '../lang/arguments';
import { isObject, isPlainObject } from '../lang/kinds';
import type { HashIndex } from '../storage/hash-table/hash-index';

function tableOf<P extends Pair<unknown, unknown>>(pairs: MapSource<unknown, unknown>): BidiTable<P> {
  const map = new DualLinkedHashBidiMap();
  map.addAll(pairs);
  // Replaces each hash index's typed array with an ordinary array, which works the same way. Constant tables often end
  // up in deeply frozen application state, and `Object.freeze` throws on a typed array.
  for (const index of [map.$store, map.$reverse] as HashIndex<unknown, unknown>[]) {
    index.slots &&= [...index.slots] as unknown as Int32Array;
  }
  return UnmodifiableBidiMap.unmodifiableBidiMap(map) as unknown as BidiTable<P>;
}

/**
 * Creates an unmodifiable bidi map of constants, whose lookups have exact literal types. Pass an object, or pass an
 * array of pairs if the keys are numbers or enum members, since an object would turn them into strings. A repeated
 * value, or a repeated key in an array, throws at run time. If it is a literal, it is also a compile error.
 *
 * @example
 * ```ts
 * const words = bidiMapOf({ cat: 'katze', dog: 'hund' });
 * const english: 'cat' = words.getKey('katze');
 * english; // => 'cat'
 * const status: 404 = bidiMapOf([[200, 'OK'], [404, 'Not Found']]).getKey('Not Found');
 * status; // => 404
 * ```
 */
export function bidiMapOf<const T extends object & DistinctValues<T>>(table: T): BidiTable<PairsOf<T>> {
  if (Array.isArray(table)) return tableOf(table as Pair<unknown, unknown>[]);
  if (!isPlainObject(table)) throw badArgument('table', 'a plain object or an array of pairs', table);
  return tableOf(table as MapSource<unknown, unknown>);
}

/**
 * Creates an unmodifiable bidi map from the names of an enum's members to their values. It takes string, numeric and
 * mixed enums. It leaves out the number-to-name entries that the compiler adds to a numeric enum, and any functions,
 * arrays and objects that a namespace of the same name adds.
 *
 * @throws {@link DuplicateValueException} if two members have the same value
 * @example
 * ```ts
 * enum Level { Low, High }
 * fromEnum(Level).toString(); // => '{Low=0, High=1}'
 * ```
 */
export function fromEnum<E extends object>(enumObject: E): BidiTable<MembersOf<E>> {
  // Accepts an object whose prototype is a plain object too, because protobuf.js builds its enums that way: the
  // number-to-name entries are in the prototype. A class instance is refused, as its prototype has a `constructor`.
  const prototype: unknown = isObject(enumObject) && Object.getPrototypeOf(enumObject);
  const isEnum = isPlainObject(enumObject) || (isPlainObject(prototype) && !Object.hasOwn(prototype, 'constructor'));
  if (!isEnum) throw badArgument('enumObject', 'an enum', enumObject);
  const members = enumObject as Record<string, unknown>;
  const isMember = ([name, value]: [string, unknown]): boolean =>
    typeof value === 'string'
      ? typeof members[value] !== 'number' || `${members[value]}` !== name
      : Object(value) !== value;
  return tableOf(Object.entries(members).filter(isMember));
}
