import type { ReadonlyBidiMap } from './bidi-maps';
import type { Pair } from './elements';

/** Widens a literal type to its primitive type: `'cat'` becomes `string`, and `404` becomes `number`. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : T;

/**
 * Turns a literal type into a property name. A prefix keeps similar literals apart: `'1'` becomes `'s1'`, `1n` becomes
 * `'b1'`, and `1` becomes `'n1'`. The result is `never` for a wide type such as `string`.
 */
type Tag<T> = T extends string | number | bigint | boolean | null | undefined
  ? Record<never, never> extends Record<`${T}`, 0>
    ? never
    : `${T extends string ? 's' : T extends bigint ? 'b' : 'n'}${T}`
  : never;

/** `true` if `T` is a single literal type, such as `'cat'`, and `false` for a union or a wide type such as `string`. */
type IsLiteral<T, Whole = T> = [Tag<T>] extends [never]
  ? false
  : T extends unknown
    ? [Whole] extends [T]
      ? true
      : false
    : never;

/**
 * The values that a lookup of the key `Query` could return. `P` is a union of `[key, value]` types. For example,
 * `Candidates<['a', 1] | ['b', 2], 'a'>` is `1`.
 *
 * An enum member also matches its plain value. If `Level.Low` is 0, then `Level.Low` and `0` find the same pair.
 */
type Candidates<P extends Pair<unknown, unknown>, Query> = P extends unknown
  ? [(P[0] & Query) | Extract<P[0], Query> | Extract<Query, P[0]>] extends [never]
    ? never
    : P[1]
  : never;

/**
 * The result type of looking up the key `Query` in `P`, a union of `[key, value]` types. If `Query` is not a literal,
 * the key may be absent, so the result includes `undefined`. For example, TypeScript accepts any `number` where a
 * numeric enum is expected.
 */
type Found<P extends Pair<unknown, unknown>, Query> =
  Candidates<P, Query> | ([Tag<Query>] extends [never] ? undefined : never);

/**
 * The keys that are certain to be in a table. `P` is the union of the table's `[key, value]` types. A key counts only
 * if its type is a single literal, so `Known<['a', 1] | [string, 2]>` is `'a'`.
 */
type Known<P extends Pair<unknown, unknown>> = P extends unknown
  ? IsLiteral<P[0]> extends true
    ? P[0]
    : never
  : never;

type Swapped<P extends Pair<unknown, unknown>> = P extends unknown ? [P[1], P[0]] : never;

/**
 * Records which properties of the object type `T` have each literal value. For `{ a: 1; b: 1 }` the result is
 * `{ n1: 'a' | 'b' }`, where `n1` is the property name that `Tag` makes of the value `1`.
 */
type Holders<T> = { [Name in keyof T as IsLiteral<T[Name]> extends true ? Tag<T[Name]> : never]: Name };

/** The union of the `[key, value]` types in `T`, which is an array of pairs or an object type. */
export type PairsOf<T> = T extends readonly Pair<unknown, unknown>[]
  ? // If `T` is an array of unknown length rather than a tuple, any of its pairs may be missing at run time. The result
    // is then a single pair of unions, such as `['a' | 'b', 1 | 2]`, so that a lookup of `'a'` may give `undefined`.
    number extends T['length']
    ? [T[number][0], T[number][1]]
    : Swapped<Swapped<T[number]>>
  : { [Name in keyof T]-?: Name extends string | number ? [`${Name}`, T[Name]] : never }[keyof T];

/** The union of an enum's `[name, member]` pairs. */
export type MembersOf<E> = {
  [Name in keyof E & string]: E[Name] extends string | number ? [Name, E[Name]] : never;
}[keyof E & string];

/** The names of all the members of the enum `E` that have the value `Member`. */
type NamesOf<E, Member> = { [Name in keyof E & string]: E[Name] extends Member ? Name : never }[keyof E & string];

/**
 * The same as `MembersOf`, except that aliases share one pair, such as `['Ok' | 'Success', 200]`. Only one of them is in
 * the table, so a lookup of either may give `undefined`.
 */
export type AliasedMembersOf<E> = {
  [Name in keyof E & string]: E[Name] extends string | number ? [NamesOf<E, E[Name]>, E[Name]] : never;
}[keyof E & string];

/**
 * Whether `T` is the type of an enum with numeric members. Such a type maps any number to a string, although it declares
 * no property that is a number.
 */
type IsNumericEnum<T> =
  T extends Record<number, never>
    ? false
    : [T, keyof T & (number | `${number}`)] extends [Record<number, string>, never]
      ? true
      : false;

/**
 * The rest parameter of an overload that takes only a numeric enum without aliases. For any other `T` it demands one more
 * argument. The compiler then passes over the overload in silence, and so still reports "this value is repeated".
 */
export type OnlyNumericEnum<T> = IsNumericEnum<T> extends true ? (T extends DistinctValues<T> ? [] : [never]) : [never];

/**
 * Picks one side of each pair in the tuple `T`: the key if `Side` is 0, and the value if `Side` is 1. The result is an
 * object type indexed by position. For example, `Halves<[['a', 1], ['b', 2]], 0>` is `{ 0: 'a'; 1: 'b' }`.
 */
type Halves<T, Side extends 0 | 1> = {
  [At in keyof T & `${number}`]: T[At] extends Pair<unknown, unknown> ? T[At][Side] : never;
};

/**
 * Checks the property `Name` of `T` for a repeated value. If another property has the same literal value, the result is
 * a type that causes a compile error with the words "this value is repeated". Otherwise the result is `unknown`, which
 * accepts anything.
 */
type Unique<T, Name, Index = Holders<T>> = Name extends keyof T
  ? IsLiteral<T[Name]> extends true
    ? Index extends Record<Tag<T[Name]>, Name>
      ? unknown
      : { 'this value is repeated': T[Name] }
    : unknown
  : unknown;

/**
 * The constraint that makes a repeated literal value in `T` a compile error. If `T` is an array, its items must be
 * pairs, and a repeated literal key is an error too.
 */
export type DistinctValues<T, Index = Holders<T>> = {
  [Name in keyof T]: T extends readonly unknown[]
    ? Pair<unknown, unknown> & Unique<Halves<T, 0>, Name> & Unique<Halves<T, 1>, Name>
    : Unique<T, Name, Index>;
};

/**
 * An unmodifiable bidi map of constants, whose type records which key has which value. {@link bidiMapOf} and
 * {@link fromEnum} return this type.
 *
 * For a writable copy, pass the table to a constructor. The copy gets the table's literal types, which are often too
 * narrow, so give it type arguments, as in `new TreeBidiMap<string, number>(table)`. A table's `clone()` is writable
 * too, but its type is read-only.
 *
 * A table can be deep-frozen. Deep-freezing a mutable map can throw, because JavaScript cannot freeze typed arrays.
 *
 * @typeParam P - the union of its `[key, value]` types
 */
export interface BidiTable<P extends Pair<unknown, unknown>> extends ReadonlyBidiMap<P[0], P[1]> {
  /** Returns the value of a key that the compiler knows to be in the table. The result has that value's exact type. */
  get<Key extends Known<P>>(key: Key): Found<P, Key>;
  /** Returns the value of `key`, or `undefined` if the key is not in the table. */
  get(key: Widened<P[0]>): P[1] | undefined;
  /** Returns the key of a value that the compiler knows to be in the table. The result has that key's exact type. */
  getKey<Value extends Known<Swapped<P>>>(value: Value): Found<Swapped<P>, Value>;
  /** Returns the key that has `value`, or `undefined` if the value is not in the table. */
  getKey(value: Widened<P[1]>): P[0] | undefined;
  /** Returns whether `key` is in the table. If it is, TypeScript narrows its type to the table's keys. */
  containsKey(key: unknown): key is Known<P>;
  /** Returns whether `value` is in the table. If it is, TypeScript narrows its type to the table's values. */
  containsValue(value: unknown): value is Known<Swapped<P>>;
  /** Returns the table with its keys and values swapped. */
  inverseBidiMap(): BidiTable<Swapped<P>> & ReadonlyBidiMap<P[1], P[0]>;
}
