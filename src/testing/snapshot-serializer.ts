import { isMap } from './kinds';

/** The settings of pretty-format, which prints the snapshots of Jest and Vitest, that the serializer reads. */
export interface SnapshotLayout {
  indent: string;
  maxDepth: number;
  spacingInner: string;
  spacingOuter: string;
}

/**
 * Makes snapshots show a map's class and pairs, in its order. Without it they call `toJSON`, which refuses `undefined`.
 * Register it with `expect.addSnapshotSerializer(…)` in Jest or Vitest.
 */
export const mapSnapshotSerializer = {
  /** Whether `value` is a map of this library, or its `asMap()`. */
  test(value: unknown): boolean {
    return isMap(value);
  },

  /** Prints a map, and its elements with the runner's `print`. */
  serialize<Config extends SnapshotLayout>(
    map: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: unknown[],
    print: (value: unknown, config: Config, indentation: string, depth: number, refs: unknown[]) => string,
  ): string {
    const name = (map as object).constructor.name;
    if (refs.includes(map)) return '[Circular]';
    if (depth >= config.maxDepth) return `[${name}]`;
    const inner = indentation + config.indent;
    const pairs = Array.from(map as Iterable<unknown[]>, (pair) =>
      pair.map((element) => print(element, config, inner, depth + 1, [...refs, map])).join(' => '),
    );
    if (pairs.length === 0) return `${name} {}`;
    const { spacingInner, spacingOuter } = config;
    return `${name} {${spacingOuter}${inner}${pairs.join(`,${spacingInner}${inner}`)}${spacingOuter && ','}${spacingOuter}${indentation}}`;
  },
};
