/**
 * The type and the helpers for the programs in the `since-COMMIT` folders. The default export of each file in those
 * folders is an array of programs.
 */
import type { ReadonlyBidiMap } from 'commons-bidimap';

export interface Program {
  /** A sentence that says what the program does. */
  name: string;
  /** Uses the library, and returns plain data that must be the same in every release. */
  run(): unknown;
  /** The releases that are known to get this program wrong, by commit, and exactly what each does instead. */
  faults?: Record<string, { throws: RegExp } | { returns: unknown }>;
}

/** Returns the name of the exception that `action` throws. Messages are left out, because a release may improve them. */
export function thrownBy(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).name;
  }
  return 'nothing';
}

/** Returns the pairs of both directions, each in its own order. */
export function bothWays<K, V>(map: ReadonlyBidiMap<K, V>): unknown {
  return [map.toArray(), map.inverseBidiMap().toArray()];
}
