/** Implements the static `from`, `tryFrom` and `fromJSON` of the mutable bidi maps. */
import { BaseBidiMap } from '../core/base-bidi-map';
import type { MapSource } from '../interfaces/sources';
import { readJson } from '../interop/from-json';
import { readPairs } from '../interop/sources';
import { factoryOptions, requireNotOptions } from '../lang/arguments';
import { ON_DUPLICATE_ADVICE, readOnDuplicate } from '../writes/collisions';

type Concrete<M> = new (source: undefined, options: never) => M;

/** One call of a static factory. */
interface FactoryCall<M> {
  /** The class to create. It may be a user's subclass. */
  readonly Class: Concrete<M>;
  /** The names of the class's options. They are used to catch a caller who passes options in place of the source. */
  readonly known: string[];
  readonly options: unknown;
}

/**
 * Describes a call of a factory that the class `Own` declares. `receiver` is the call's `this`, which is normally `Own`
 * or a subclass. It is something else if the factory was passed as a callback, as in `.then(DualHashBidiMap.fromJSON)`.
 */
export function factoryCall<M>(receiver: unknown, Own: Concrete<M>, known: string[], options: unknown): FactoryCall<M> {
  const isMapClass = typeof receiver === 'function' && receiver.prototype instanceof BaseBidiMap;
  return { Class: isMapClass ? (receiver as Concrete<M>) : Own, known, options: factoryOptions(receiver, options) };
}

/** Creates a map of the pairs of `source`. A duplicate throws, unless the option `onDuplicate` says otherwise. */
export function createFrom<K, V, M extends BaseBidiMap<K, V>>(
  { Class, known, options }: FactoryCall<M>,
  source: MapSource<K, V>,
): M {
  if (options == null) requireNotOptions(source, known);
  const [decide, rest] = readOnDuplicate<K, V>(options);
  const map = new Class(undefined, rest as never);
  if (decide !== undefined) {
    map.$putEach(readPairs(source), (key, value, position) => {
      const { outcome, collision } = map.$checkedPut(key, value, 'anything');
      if (outcome === 'refused' && decide(collision, position) === 'evict') map.put(key, value);
    });
  } else if (map.addAll === BaseBidiMap.prototype.addAll) {
    // This is what `addAll` does, except for the advice in its error.
    map.$addEach(readPairs(source), ON_DUPLICATE_ADVICE);
  } else {
    map.addAll(source);
  }
  return map;
}

export function createFromJson<K, V, M extends BaseBidiMap<K, V>>(call: FactoryCall<M>, data: unknown): M {
  const [source, options] = readJson<K, V, unknown>(data, call.options as undefined);
  return createFrom({ ...call, options }, source);
}

/** Creates a map of the pairs of `source`, or returns `undefined` if a key or a value occurs twice. */
export function tryCreateFrom<K, V, M extends BaseBidiMap<K, V>>(
  { Class, known, options }: FactoryCall<M>,
  source: MapSource<K, V>,
): M | undefined {
  if (options == null) requireNotOptions(source, known);
  const map = new Class(undefined, options as never);
  // At the first duplicate key or value, the callback below throws this marker object. Throwing undoes the pairs added
  // so far. That keeps listeners and `onEvict` from being called for a map that the caller never receives. The marker
  // is caught in this function, so it need not be an `Error`.
  const duplicate = {};
  try {
    map.$putEach(readPairs(source), (key, value) => {
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- the marker is caught below
      if (map.$checkedPut(key, value, 'anything').outcome === 'refused') throw duplicate;
    });
  } catch (error) {
    if (error === duplicate) return undefined;
    throw error;
  }
  return map;
}
