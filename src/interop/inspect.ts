import { guardCycle } from '../lang/strings';

export interface InspectOptions {
  maxArrayLength?: number | null;
  breakLength?: number;
  depth?: number | null;
}

export type Inspect = (element: unknown, options: InspectOptions) => string;

/** Formats `Name(2) { 'a' <=> 1, 'b' <=> 2 }`, within the console's limits on depth, length and width. */
export function inspectPairs(
  map: Iterable<[unknown, unknown]> & { size(): number },
  arrow: string,
  depth: number | null,
  options: InspectOptions,
  inspect: Inspect,
): string {
  const name = map.constructor.name;
  if (depth !== null && depth < 0) return `[${name}]`;
  return guardCycle(map, '[Circular]', () => {
    const inner = { ...options, depth: depth === null ? null : depth - 1 };
    const size = map.size();
    const items: string[] = [];
    for (const [key, value] of map) {
      if (items.length === options.maxArrayLength) {
        items.push(`... ${size - items.length} more`);
        break;
      }
      items.push(`${inspect(key, inner)} ${arrow} ${inspect(value, inner)}`);
    }
    const line = `${name}(${size}) {${size === 0 ? '' : ` ${items.join(', ')} `}}`;
    if (size === 0 || (line.length <= (options.breakLength ?? 80) && !line.includes('\n'))) return line;
    return `${name}(${size}) {\n  ${items.join(',\n').replace(/\n/g, '\n  ')}\n}`;
  });
}
