import { isMap } from './kinds';

/** The settings that the serializer reads from pretty-format, the library that prints Jest's and Vitest's snapshots. */
export interface SnapshotLayout {
  indent: string;
  maxDepth: number;
  spacingInner: string;
  spacingOuter: string;
}

/**
 * Makes Jest and Vitest snapshots show a map's class and its pairs, in the map's order. Register it with
 * `expect.addSnapshotSerializer(mapSnapshotSerializer)`. Without it, a snapshot calls the map's `toJSON`, which throws
 * if a key or value is `undefined`.
 */
export const mapSnapshotSerializer = {
  /** Returns true if `value` is a map of this library, or a view that `asMap()` returned. */
  test(value: unknown): boolean {
    return isMap(value);
  },

  /** Returns the snapshot text of `map`. Its keys and values are formatted by the test runner's `print` function. */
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
