import { UnmodifiableBidiMap } from '../decorators/unmodifiable-bidi-map';
import { DualLinkedHashBidiMap } from '../dual/dual-linked-hash-bidi-map';
import type { Pair } from '../interfaces/elements';
import type { BidiTable, DistinctValues, MembersOf, PairsOf } from '../interfaces/table';
import { badArgument } from '../lang/arguments';
import { isPlainObject } from '../lang/kinds';

function tableOf<P extends Pair<unknown, unknown>>(pairs: [string, unknown][]): BidiTable<P> {
  return UnmodifiableBidiMap.unmodifiableBidiMap(DualLinkedHashBidiMap.from(pairs)) as unknown as BidiTable<P>;
}

/**
 * An unmodifiable table with literal types. A repeated value is a compile error, and throws at run time.
 *
 * @example
 * ```ts
 * const words = bidiMapOf({ cat: 'katze', dog: 'hund' });
 * const english: 'cat' = words.getKey('katze');
 * english; // => 'cat'
 * ```
 */
export function bidiMapOf<const T extends object & DistinctValues<T>>(table: T): BidiTable<PairsOf<T>> {
  if (!isPlainObject(table)) throw badArgument('table', 'a plain object', table);
  return tableOf(Object.entries(table));
}

/**
 * An unmodifiable table from member name to member value, for a string, numeric or mixed enum. It leaves out the
 * reverse entries that the compiler adds, and the functions of a merged namespace.
 *
 * @throws {@link DuplicateValueException} if two members have one value
 * @example
 * ```ts
 * enum Level { Low, High }
 * fromEnum(Level).toString(); // => '{Low=0, High=1}'
 * ```
 */
export function fromEnum<E extends object>(enumObject: E): BidiTable<MembersOf<E>> {
  if (!isPlainObject(enumObject)) throw badArgument('enumObject', 'an enum', enumObject);
  const isReverse = (name: string, value: unknown): boolean =>
    typeof value === 'string' && typeof enumObject[value] === 'number' && String(enumObject[value]) === name;
  return tableOf(
    Object.entries(enumObject).filter(([name, value]) => typeof value !== 'function' && !isReverse(name, value)),
  );
}
