import { describe, guardCycle } from '../lang/strings';

/** The options of Node's `util.inspect` that affect how a map is printed. */
export interface InspectOptions {
  maxArrayLength?: number | null;
  breakLength?: number;
  depth?: number | null;
  sorted?: boolean | ((a: string, b: string) => number);
  /**
   * The function that prints a key or a value. Vitest and Chai pass it in this option. Node passes it as a separate
   * argument instead.
   */
  inspect?: Inspect;
}

export type Inspect = (element: unknown, options: InspectOptions) => string;

// eslint-disable-next-line no-control-regex -- a terminal's colour codes start with the ESC control character
const COLOURS = /\x1b\[\d+m/g;

/**
 * Formats a map for `console.log`, as in `DualHashBidiMap(2) { 'a' <=> 1, 'b' <=> 2 }`. It keeps to the console's
 * limits on depth, number of items and line width.
 */
export function inspectPairs(
  map: Iterable<[unknown, unknown]> & { size(): number },
  arrow: string,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect = options.inspect ?? describe,
): string {
  const name = map.constructor.name;
  if (depth !== null && depth < 0) return `[${name}]`;
  return guardCycle(map, '[Circular]', () => {
    const inner = { ...options, depth: depth === null ? null : depth - 1 };
    const size = map.size();
    const items: string[] = [];
    for (const [key, value] of map) {
      if (items.length === options.maxArrayLength) break;
      items.push(`${inspect(key, inner)} ${arrow} ${inspect(value, inner)}`);
    }
    if (options.sorted) items.sort(options.sorted === true ? undefined : options.sorted);
    if (items.length < size) items.push(`... ${size - items.length} more`);
    const line = `${name}(${size}) {${size === 0 ? '' : ` ${items.join(', ')} `}}`;
    if (size === 0 || (line.replace(COLOURS, '').length <= (options.breakLength ?? 80) && !line.includes('\n'))) {
      return line;
    }
    return `${name}(${size}) {\n  ${items.join(',\n').replace(/\n/g, '\n  ')}\n}`;
  });
}
