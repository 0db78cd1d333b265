import type { ReadonlyBidiMap } from './bidi-maps';
import type { Pair } from './elements';

/** The primitive type of a literal. */
type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : T;

/** A property name that only this literal has; `never` for a type with more than one value, such as `string`. */
type Tag<T> = T extends string | number | bigint | boolean | null | undefined
  ? Record<never, never> extends Record<`${T}`, 0>
    ? never
    : `${T extends string ? 's' : T extends bigint ? 'b' : 'n'}${T}`
  : never;

/** Whether `T` has exactly one value. */
type IsLiteral<T, Whole = T> = [Tag<T>] extends [never]
  ? false
  : T extends unknown
    ? [Whole] extends [T]
      ? true
      : false
    : never;

/** The second half of each pair whose first half may be `Query`. An enum member and its plain value match. */
type Candidates<P extends Pair<unknown, unknown>, Query> = P extends unknown
  ? [(P[0] & Query) | Extract<P[0], Query> | Extract<Query, P[0]>] extends [never]
    ? never
    : P[1]
  : never;

/** TypeScript lets any `number` pass for a member of a numeric enum, so that query may still miss. */
type Found<P extends Pair<unknown, unknown>, Query> =
  Candidates<P, Query> | ([Tag<Query>] extends [never] ? undefined : never);

/** The first halves that are sure to be in the table. */
type Known<P extends Pair<unknown, unknown>> = P extends unknown
  ? IsLiteral<P[0]> extends true
    ? P[0]
    : never
  : never;

type Swapped<P extends Pair<unknown, unknown>> = P extends unknown ? [P[1], P[0]] : never;

/** The names that hold each literal value of `T`. */
type Holders<T> = { [Name in keyof T as IsLiteral<T[Name]> extends true ? Tag<T[Name]> : never]: Name };

/** The union of the pairs in an array, or of an object type's `[name, value]` pairs. */
export type PairsOf<T> = T extends readonly Pair<unknown, unknown>[]
  ? // An array of unknown length may lack any of its pairs.
    number extends T['length']
    ? [T[number][0], T[number][1]]
    : Swapped<Swapped<T[number]>>
  : { [Name in keyof T]-?: Name extends string | number ? [`${Name}`, T[Name]] : never }[keyof T];

/** The union of an enum's `[name, member]` pairs. */
export type MembersOf<E> = {
  [Name in keyof E & string]: E[Name] extends string | number ? [Name, E[Name]] : never;
}[keyof E & string];

/** One half of each pair in an array, as an object type by position. */
type Halves<T, Side extends 0 | 1> = {
  [At in keyof T & `${number}`]: T[At] extends Pair<unknown, unknown> ? T[At][Side] : never;
};

/** `unknown`, unless another name than `Name` holds the literal `T[Name]` too. */
type Unique<T, Name, Index = Holders<T>> = Name extends keyof T
  ? IsLiteral<T[Name]> extends true
    ? Index extends Record<Tag<T[Name]>, Name>
      ? unknown
      : { 'this value is repeated': T[Name] }
    : unknown
  : unknown;

/** Accepts `T` only if no literal value occurs twice in it. An array must hold pairs, with no literal key twice either. */
export type DistinctValues<T, Index = Holders<T>> = {
  [Name in keyof T]: T extends readonly unknown[]
    ? Pair<unknown, unknown> & Unique<Halves<T, 0>, Name> & Unique<Halves<T, 1>, Name>
    : Unique<T, Name, Index>;
};

/**
 * An unmodifiable table whose type knows its pairs. {@link bidiMapOf} and {@link fromEnum} make one.
 *
 * @typeParam P - the union of its `[key, value]` types
 */
export interface BidiTable<P extends Pair<unknown, unknown>> extends ReadonlyBidiMap<P[0], P[1]> {
  /** The value of a key that is known to be in the table. */
  get<Key extends Known<P>>(key: Key): Found<P, Key>;
  /** The value of any key, or `undefined`. */
  get(key: Widened<P[0]>): P[1] | undefined;
  /** The key of a value that is known to be in the table. */
  getKey<Value extends Known<Swapped<P>>>(value: Value): Found<Swapped<P>, Value>;
  /** The key of any value, or `undefined`. */
  getKey(value: Widened<P[1]>): P[0] | undefined;
  /** Whether `key` is in the table, narrowing its type. */
  containsKey(key: unknown): key is Known<P>;
  /** Whether `value` is in the table, narrowing its type. */
  containsValue(value: unknown): value is Known<Swapped<P>>;
  /** The table with keys and values swapped. */
  inverseBidiMap(): BidiTable<Swapped<P>> & ReadonlyBidiMap<P[1], P[0]>;
}
