import { isObject } from './kinds';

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

const NO_FORM = '[object Object]';

/** Java's `String.valueOf`, for anything. Never throws. */
export function stringOf(element: unknown): string {
  try {
    return String(element);
  } catch {
    return NO_FORM;
  }
}

const LONGEST_DESCRIPTION = 60;

/** No more parts of an array or object than this fit into a description. */
const MOST_ITEMS = 20;

/** Shows the contents of what has no string form of its own, down to `depth`. */
function show(element: unknown, depth: number): string {
  if (typeof element === 'string') return JSON.stringify(element.slice(0, LONGEST_DESCRIPTION));
  if (typeof element === 'bigint') return `${element}n`;
  const isArray = Array.isArray(element);
  const text = isArray || (isObject(element) && !('toString' in element)) ? NO_FORM : String(element);
  if (text !== NO_FORM || !isObject(element)) return text;
  const names = depth > 0 ? Object.keys(element).slice(0, MOST_ITEMS) : [];
  const items =
    depth > 0 ? names.map((name) => (isArray ? '' : `${name}: `) + show(element[name], depth - 1)).join(', ') : '…';
  return isArray ? `[${items}]` : `{${items}}`;
}

/** An element for an error message: strings quoted, long text cut short. Never throws. */
export function describe(element: unknown): string {
  const cut = (text: string): string =>
    text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}…` : text;
  try {
    return typeof element === 'string' ? JSON.stringify(cut(element)) : cut(show(element, 2));
  } catch {
    return cut(stringOf(element));
  }
}
