/** Stands for "not there" where `undefined` could be an element. A symbol, so that no reactive proxy wraps it. */
export const ABSENT: unique symbol = Symbol('absent');

export type Absent = typeof ABSENT;

export function orUndefined<T>(found: T | Absent): T | undefined {
  return found === ABSENT ? undefined : found;
}
