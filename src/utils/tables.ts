import { UnmodifiableBidiMap } from '../decorators/unmodifiable-bidi-map';
import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { Pair } from '../interfaces/elements';
import type { MapSource } from '../interfaces/sources';
import type { BidiTable, DistinctValues, MembersOf, PairsOf } from '../interfaces/table';
import { badArgument } from '../lang/arguments';
import { isObject, isPlainObject } from '../lang/kinds';
import type { HashIndex } from '../storage/hash-table/hash-index';

function tableOf<P extends Pair<unknown, unknown>>(pairs: MapSource<unknown, unknown>): BidiTable<P> {
  // Passing empty options keeps `from` from taking a table such as `{ keyEquivalence: 1 }` for misplaced options.
  const map = DualLinkedHashBidiMap.from(pairs, {});
  // Applications often deep-freeze their constants, but `Object.freeze` throws on a non-empty typed array. The map's
  // two hash indexes keep their slots in typed arrays. So those are replaced with ordinary arrays, which work as well.
  for (const index of [map.$store, map.$reverse] as HashIndex<unknown, unknown>[]) {
    index.slots &&= [...index.slots] as unknown as Int32Array;
  }
  return UnmodifiableBidiMap.unmodifiableBidiMap(map) as unknown as BidiTable<P>;
}

/**
 * Creates an unmodifiable bidi map of constants, whose lookups have exact literal types. Pass an object or an array of
 * pairs. Use the array if the keys are numbers or enum members, because an object would turn them into strings.
 *
 * A repeated value throws at run time, and so does a repeated key in an array. If the repeated key or value has a
 * literal type, it is also a compile error.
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
 * mixed enums.
 *
 * The compiler adds number-to-name entries to a numeric enum, and these are left out. A namespace with the enum's name
 * can add functions, arrays and objects, and these are left out too.
 *
 * @throws {@link DuplicateValueException} if two members have the same value
 * @example
 * ```ts
 * enum Level { Low, High }
 * fromEnum(Level).toString(); // => '{Low=0, High=1}'
 * ```
 */
export function fromEnum<E extends object>(enumObject: E): BidiTable<MembersOf<E>> {
  // An enum is normally a plain object. An enum from protobuf.js instead inherits from a plain object, which holds its
  // number-to-name entries. Both forms are accepted. A class instance looks like the second form, but its prototype has
  // its own `constructor`, so it is refused.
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
