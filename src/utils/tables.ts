import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { Pair } from '../interfaces/elements';
import type { DuplicateOptions, MapSource } from '../interfaces/sources';
import type {
  AliasedMembersOf,
  BidiTable,
  DistinctValues,
  OnlyNumericEnum,
  MembersOf,
  PairsOf,
} from '../interfaces/table';
import { requireOwnData } from '../interop/mistaken-sources';
import { readPairs } from '../interop/sources';
import { badArgument, readOptions } from '../lang/arguments';
import { isObject, isPlainObject } from '../lang/kinds';
import { constantTableOf } from './constant-table';

function tableOf<P extends Pair<unknown, unknown>>(map: DualLinkedHashBidiMap<unknown, unknown>): BidiTable<P> {
  return constantTableOf(map) as unknown as BidiTable<P>;
}

/**
 * Creates a table of an enum that has numeric members.
 *
 * @deprecated Use {@link fromEnum}. This table also holds the number-to-name entries that the compiler adds to the enum,
 * although its type says otherwise.
 */
export function bidiMapOf<const T extends object>(table: T, ...none: OnlyNumericEnum<T>): BidiTable<PairsOf<T>>;
/**
 * Creates an unmodifiable bidi map of constants, whose lookups have exact literal types. Pass an object or an array of
 * pairs. Use the array if the keys are numbers or enum members, because an object would turn them into strings.
 *
 * A repeated value throws at run time, and so does a repeated key in an array. If the repeated key or value has a
 * literal type, it is also a compile error.
 *
 * A table of many hundred entries slows the compiler. Use `ImmutableBidiMap.from` for such a table.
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
export function bidiMapOf<const T extends object & DistinctValues<T>>(table: T): BidiTable<PairsOf<T>>;
export function bidiMapOf(table: object): BidiTable<never> {
  if (!Array.isArray(table) && !isPlainObject(table)) {
    throw badArgument('table', 'a plain object or an array of pairs', table);
  }
  const map = new DualLinkedHashBidiMap();
  map.$addEach(readPairs(table as MapSource<unknown, unknown>), 'Remove one of the two pairs from the table.');
  return tableOf(map);
}

/**
 * Creates an unmodifiable bidi map from the names of an enum's members to their values. It takes string, numeric and
 * mixed enums.
 *
 * The compiler adds number-to-name entries to a numeric enum, and these are left out. A namespace with the enum's name
 * can add functions, arrays and objects, and these are left out too.
 *
 * @param options - `onDuplicate` allows an enum with aliases. With `'skip'` each value keeps its first name, and with
 * `'evict'` its last. A number is ignored, so that `enums.map(fromEnum)` works.
 * @throws {@link DuplicateValueException} if two members have the same value, unless `onDuplicate` says otherwise
 * @example
 * ```ts
 * enum Level { Low, High }
 * fromEnum(Level).toString(); // => '{Low=0, High=1}'
 * enum Status { Ok = 200, Success = Ok }
 * fromEnum(Status, { onDuplicate: 'skip' }).getKey(Status.Success); // => 'Ok'
 * ```
 */
export function fromEnum<E extends object, Options = unknown>(
  enumObject: E,
  options?: (Options & DuplicateOptions<MembersOf<E>[0], MembersOf<E>[1]>) | number,
): BidiTable<Options extends object ? AliasedMembersOf<E> : MembersOf<E>> {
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
  const pairs = Object.entries(members).filter(isMember);
  if (pairs.length === 0) requireOwnData(members, 'enumObject');
  const { onDuplicate } = readOptions(typeof options === 'object' ? options : undefined, ['onDuplicate']);
  return tableOf(DualLinkedHashBidiMap.from(pairs as MembersOf<E>[], { onDuplicate }));
}
