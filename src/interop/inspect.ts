import { describe, guardCycle } from '../lang/strings';

export interface InspectOptions {
  maxArrayLength?: number | null;
  breakLength?: number;
  depth?: number | null;
  sorted?: boolean | ((a: string, b: string) => number);
  /** Where Vitest and Chai pass the function that Node passes as a third argument. */
  inspect?: Inspect;
}

export type Inspect = (element: unknown, options: InspectOptions) => string;

// eslint-disable-next-line no-control-regex -- the terminal's colour codes, which take no room
const COLOURS = /\x1b\[\d+m/g;

/** Formats `Name(2) { 'a' <=> 1, 'b' <=> 2 }`, within the console's limits on depth, length and width. */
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
    if (size === 0 || (line.replace(COLOURS, '').length <= (options.breakLength ?? 80) && !line.includes('\n')))
      return line;
    return `${name}(${size}) {\n  ${items.join(',\n').replace(/\n/g, '\n  ')}\n}`;
  });
}
