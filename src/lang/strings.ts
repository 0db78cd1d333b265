import { isObject } from './kinds';

/** The key of the method that `console.log` calls to print an object in Node, Deno and Bun. Browsers ignore it. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The objects that are being printed or hashed right now, outermost first. `guardCycle` uses this to detect cycles. */
const visiting: unknown[] = [];

/**
 * Calls `visit`, which prints or hashes `container`, and returns its result. A container that holds itself would make
 * that recurse forever. So if an outer call is already visiting `container`, this returns the placeholder `again`
 * without calling `visit`.
 */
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

/** Returns `String(element)`, or `[object Object]` if that throws, as it does for an object without a prototype. */
export function stringOf(element: unknown): string {
  try {
    return String(element);
  } catch {
    return NO_FORM;
  }
}

const LONGEST_DESCRIPTION = 60;

/**
 * The most items of one array or object that `show` lists for an error message. The text is cut off after
 * `LONGEST_DESCRIPTION` characters, so further items would never be seen.
 */
const MOST_ITEMS = 20;

/**
 * Formats `element` for an error message. An array is shown with its contents, down to `depth` levels. So is an object
 * that would otherwise print as `[object Object]`.
 */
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

/** Formats a key or value for an error message, with strings quoted and long text cut short. It never throws. */
export function describe(element: unknown): string {
  const cut = (text: string): string =>
    text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}…` : text;
  try {
    return typeof element === 'string' ? JSON.stringify(cut(element)) : cut(show(element, 2));
  } catch {
    return cut(stringOf(element));
  }
}
