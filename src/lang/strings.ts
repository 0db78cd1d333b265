/** The method that `console.log` looks for in Node, Deno and Bun. Elsewhere it is an unused property. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The objects being printed or hashed right now, outermost first. */
const visiting: unknown[] = [];

/** Runs `visit`, unless an outer call is already inside `container`: then it has met itself, and gets `again`. */
export function guardCycle<T>(container: unknown, again: T, visit: () => T): T {
  if (visiting.includes(container)) return again;
  visiting.push(container);
  try {
    return visit();
  } finally {
    visiting.pop();
  }
}

/** Java's `String.valueOf`, for anything. Never throws. */
export function stringOf(element: unknown): string {
  try {
    return String(element);
  } catch {
    return '[object Object]';
  }
}

const LONGEST_DESCRIPTION = 60;

/** An element for an error message: strings quoted, long text cut short. Never throws. */
export function describe(element: unknown): string {
  const text = stringOf(element);
  const short = text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}…` : text;
  return typeof element === 'string' ? JSON.stringify(short) : short;
}
