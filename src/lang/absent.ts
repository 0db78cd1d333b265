/**
 * The result of a lookup that found nothing. `undefined` cannot serve, because it is a valid key or value. `ABSENT` is
 * a symbol because Vue would wrap an object in a proxy, which `=== ABSENT` would not match. See the wrapping rule under
 * "Vue's proxies" in docs/architecture.md.
 */
export const ABSENT: unique symbol = Symbol('absent');

export type Absent = typeof ABSENT;

export function orUndefined<T>(found: T | Absent): T | undefined {
  return found === ABSENT ? undefined : found;
}
