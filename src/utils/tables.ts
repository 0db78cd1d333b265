import { UnmodifiableBidiMap } from '../decorators/unmodifiable-bidi-map';
import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { Pair } from '../interfaces/elements';
import type { BidiTable, DistinctValues, MembersOf, PairsOf } from '../interfaces/table';
import { badArgument } from '../lang/arguments';
import { isObject, isPlainObject } from '../lang/kinds';
import type { HashIndex } from '../storage/hash-table/hash-index';

function tableOf<P extends Pair<unknown, unknown>>(pairs: Pair<unknown, unknown>[]): BidiTable<P> {
  const map = DualLinkedHashBidiMap.from(pairs);
  // Constants end up in deeply frozen state, and freezing throws on a typed array. An ordinary one serves as well.
  for (const index of [map.$store, map.$reverse] as HashIndex<unknown, unknown>[]) {
    index.slots &&= [...index.slots] as unknown as Int32Array;
  }
  return UnmodifiableBidiMap.unmodifiableBidiMap(map) as unknown as BidiTable<P>;
}

/**
 * An unmodifiable table with literal types, from an object or from an array of pairs, which keeps number and enum keys as
 * they are. A repeated key or value is a compile error, and throws at run time.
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
  return tableOf(Object.entries(table));
}

/**
 * An unmodifiable table from member name to member value, for a string, numeric or mixed enum. It leaves out the
 * reverse entries that the compiler adds, and the functions, arrays and objects of a merged namespace.
 *
 * @throws {@link DuplicateValueException} if two members have one value
 * @example
 * ```ts
 * enum Level { Low, High }
 * fromEnum(Level).toString(); // => '{Low=0, High=1}'
 * ```
 */
export function fromEnum<E extends object>(enumObject: E): BidiTable<MembersOf<E>> {
  // protobuf.js keeps the reverse entries in a prototype of their own.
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
