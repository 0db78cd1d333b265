/** Helpers that the concrete bidi map classes share for their constructors. */
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Comparator, Equivalence } from '../interfaces/elements';
import type { BackingMap, HashOptions, MapSource, TreeOptions } from '../interfaces/sources';
import { optionalEquivalence, optionalFunction, readOptions } from '../lang/arguments';
import { isBackingMap } from './backing';

export type BackingMaps<K, V> = [BackingMap<K, V>, BackingMap<V, K>];
export type TemplateArguments<K, V> = [...BackingMaps<K, V>, (BidiMap<V, K> | null)?];

export const HASH_OPTIONS = ['keyEquivalence', 'valueEquivalence'];
export const TREE_OPTIONS = ['keyComparator', 'valueComparator'];

/**
 * Whether a constructor's arguments are `(normalMap, reverseMap, inverse)`, the form that `createBidiMap` uses, and not
 * the usual `(source, options)`.
 */
function isTemplateCall<K, V>(args: unknown[]): args is TemplateArguments<K, V> {
  return args.length > 2 && isBackingMap(args[1]);
}

/**
 * Turns the constructor arguments of a hash-based map into the arguments for `AbstractDualBidiMap`. The form
 * `(normalMap, reverseMap, inverse)` is passed on unchanged. For `(source, options)`, `create` makes new backing maps
 * with the equivalences from the options. `known` lists the option names that the class accepts.
 */
export function hashArguments<K, V>(
  args: unknown[],
  create: (ofKeys?: Equivalence<K>, ofValues?: Equivalence<V>) => BackingMaps<K, V>,
  known = HASH_OPTIONS,
): TemplateArguments<K, V> {
  return isTemplateCall<K, V>(args) ? args : create(...readEquivalences<K, V>(args[1], args[0], known));
}

/**
 * Turns the constructor arguments of a sorted map into the arguments for `AbstractDualBidiMap`. The form
 * `(normalMap, reverseMap, inverse)` is passed on unchanged. For `(source, options)`, `create` makes new backing maps
 * with the comparators from the options.
 */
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

/** Fills a new map with the pairs of `source`, if its constructor was called as `(source, options)` with a source. */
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

/**
 * If a sorted map's constructor was called as `(keyComparator, valueComparator)`, returns the equivalent arguments
 * `(undefined, { keyComparator, valueComparator })`. Any other arguments are returned unchanged.
 */
export function withTreeOptions(args: unknown[]): unknown[] {
  const [keyComparator, valueComparator] = args;
  const isComparators =
    typeof keyComparator === 'function' ||
    (keyComparator == null && args.length > 1 && (valueComparator == null || typeof valueComparator === 'function'));
  return isComparators ? [undefined, { keyComparator, valueComparator }] : args;
}
