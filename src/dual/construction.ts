/** What the concrete classes share in their constructors and factories. */
import type { BaseBidiMap } from '../core/base-bidi-map';
import { readOnDuplicate } from '../core/collisions';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Comparator, Equivalence } from '../interfaces/elements';
import type { BackingMap, HashOptions, MapSource, TreeOptions } from '../interfaces/sources';
import { forEachPair, readPairs } from '../interop/sources';
import { optionalEquivalence, optionalFunction, readOptions, requireNotOptions } from '../lang/arguments';
import { isBackingMap } from './backing';

export type BackingMaps<K, V> = [BackingMap<K, V>, BackingMap<V, K>];
export type TemplateArguments<K, V> = [...BackingMaps<K, V>, (BidiMap<V, K> | null)?];

export const HASH_OPTIONS = ['keyEquivalence', 'valueEquivalence'];
export const TREE_OPTIONS = ['keyComparator', 'valueComparator'];

/** Whether a concrete class was called as `(normalMap, reverseMap, inverse)`, as `createBidiMap` calls it. */
function isTemplateCall<K, V>(args: unknown[]): args is TemplateArguments<K, V> {
  return args.length > 2 && isBackingMap(args[1]);
}

/** What a hash class passes to the template: the arguments of a template call, or else maps for its options. */
export function hashArguments<K, V>(
  args: unknown[],
  create: (ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>) => BackingMaps<K, V>,
  known = HASH_OPTIONS,
): TemplateArguments<K, V> {
  return isTemplateCall<K, V>(args) ? args : create(...readEquivalences<K, V>(args[1], args[0], known));
}

/** The same for a tree class. */
export function treeArguments<K, V>(
  args: unknown[],
  create: (byKey?: Comparator<K>, byValue?: Comparator<V>) => BackingMaps<K, V>,
): TemplateArguments<K, V> {
  if (isTemplateCall<K, V>(args)) return args;
  const given = readOptions(args[1] as TreeOptions<K, V>, TREE_OPTIONS, args[0]);
  return create(
    optionalFunction(given.keyComparator, 'keyComparator'),
    optionalFunction(given.valueComparator, 'valueComparator'),
  );
}

/** Puts the source of a call `(source, options)`, if it has one. */
export function putSource<K, V>(map: BidiMap<K, V>, args: unknown[]): void {
  if (args[0] !== undefined && !isTemplateCall(args)) map.putAll(args[0] as MapSource<K, V>);
}

export function readEquivalences<K, V>(
  options: unknown,
  source?: unknown,
  known = HASH_OPTIONS,
): [Equivalence<K> | undefined, Equivalence<V> | undefined] {
  const given = readOptions(options as HashOptions<K, V>, known, source);
  return [
    optionalEquivalence(given.keyEquivalence, 'keyEquivalence'),
    optionalEquivalence(given.valueEquivalence, 'valueEquivalence'),
  ];
}

/** Rewrites a tree class's call `(keyComparator, valueComparator)` as `(source, options)`. */
export function withTreeOptions(args: unknown[]): unknown[] {
  const [keyComparator, valueComparator] = args;
  const isComparators =
    typeof keyComparator === 'function' ||
    (keyComparator == null && args.length > 1 && (valueComparator == null || typeof valueComparator === 'function'));
  return isComparators ? [undefined, { keyComparator, valueComparator }] : args;
}

/** A concrete class, or a subclass that a factory was called on. */
type Concrete<M> = new (source: undefined, options: never) => M;

/** `from`, for a class with the `known` options. */
export function createFrom<K, V, M extends BaseBidiMap<K, V>>(
  Class: Concrete<M>,
  known: string[],
  source: MapSource<K, V>,
  options: unknown,
): M {
  if (options == null) requireNotOptions(source, known);
  const [decide, rest] = readOnDuplicate<K, V>(options);
  const map = new Class(undefined, rest as never);
  if (decide === undefined) {
    map.addAll(source);
    return map;
  }
  map.$atomically(() =>
    forEachPair<K, V>(readPairs(source), (key, value, position) => {
      const { outcome, collision } = map.$checkedPut(key, value, 'anything');
      if (outcome === 'refused' && decide(collision, position) === 'evict') map.put(key, value);
    }),
  );
  return map;
}

/** `tryFrom`. */
export function tryCreateFrom<K, V, M extends BaseBidiMap<K, V>>(
  Class: Concrete<M>,
  known: string[],
  source: MapSource<K, V>,
  options: unknown,
): M | undefined {
  if (options == null) requireNotOptions(source, known);
  const map = new Class(undefined, options as never);
  // Throwing undoes the load, so that no listener or `onEvict` hears of a map that the caller never gets.
  const duplicate = {};
  try {
    map.$putEach(readPairs(source), (key, value) => {
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- it never leaves this function, and needs no stack
      if (map.$checkedPut(key, value, 'anything').outcome === 'refused') throw duplicate;
    });
  } catch (error) {
    if (error === duplicate) return undefined;
    throw error;
  }
  return map;
}
