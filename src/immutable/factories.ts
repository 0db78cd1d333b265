/** Implements the static `of`, `from` and `tryFrom` of the immutable maps. */
import type { Pair } from '../interfaces/elements';
import type { MapSource } from '../interfaces/sources';
import { requireNotOptions } from '../lang/arguments';
import { ON_DUPLICATE_ADVICE, readOnDuplicate, refusalOf } from '../writes/collisions';
import type { PersistentBidiMap } from './persistent-bidi-map';

/** One call of a static factory. `M` is the type of map that the factory returns. */
interface FactoryCall<K, V, M> {
  /** The class to create. Its `empty` checks the options. */
  readonly Class: { empty(options: never): PersistentBidiMap<K, V, M> };
  /** The names of the class's options. They are used to catch a caller who passes options in place of the source. */
  readonly known: string[];
  readonly options: unknown;
}

/** Returns the map `empty` with `pairs` added. A duplicate throws. */
export function immutableOf<K, V, M>(empty: PersistentBidiMap<K, V, M>, pairs: Pair<K, V>[]): M {
  return empty.$fill(pairs, (collision, position) => {
    throw refusalOf(collision, 'anything', position, 'Use from() with the option onDuplicate to keep one of the two.');
  });
}

/** Creates a map of the pairs of `source`. A duplicate throws, unless the option `onDuplicate` says otherwise. */
export function immutableFrom<K, V, M>({ Class, known, options }: FactoryCall<K, V, M>, source: MapSource<K, V>): M {
  if (options == null) requireNotOptions(source, known);
  const [decide, rest] = readOnDuplicate<K, V>(options);
  return Class.empty(rest as never).$fill(source, (collision, position) => {
    if (decide) return decide(collision, position);
    throw refusalOf(collision, 'anything', position, ON_DUPLICATE_ADVICE);
  });
}

/** Creates a map of the pairs of `source`, or returns `undefined` if a key or a value occurs twice. */
export function tryImmutableFrom<K, V, M>(call: FactoryCall<K, V, M>, source: MapSource<K, V>): M | undefined {
  if (call.options == null) requireNotOptions(source, call.known);
  let isDistinct = true;
  const result = call.Class.empty(call.options as never).$fill(source, () => {
    isDistinct = false;
    return 'skip';
  });
  return isDistinct ? result : undefined;
}
