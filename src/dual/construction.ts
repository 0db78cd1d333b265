/** What the concrete classes share in their constructors and factories. */
import type { BaseBidiMap } from '../core/base-bidi-map';
import type { BidiMap } from '../interfaces/bidi-maps';
import type { Comparator, Equivalence } from '../interfaces/elements';
import type { BackingMap, HashOptions, MapSource, ReviveOptions, TreeOptions } from '../interfaces/sources';
import { readJson } from '../interop/json';
import { forEachPair, readPairs } from '../interop/sources';
import { optionalEquivalence, optionalFunction, readOptions } from '../lang/arguments';
import { isBackingMap } from './backing';

export type BackingMaps<K, V> = [BackingMap<K, V>, BackingMap<V, K>];
export type TemplateArguments<K, V> = [...BackingMaps<K, V>, (BidiMap<V, K> | null)?];

/** Whether a concrete class was called as `(normalMap, reverseMap, inverse)`, as `createBidiMap` calls it. */
function isTemplateCall<K, V>(args: unknown[]): args is TemplateArguments<K, V> {
  return args.length > 2 && isBackingMap(args[1]);
}

/** What a concrete class passes to the template: the arguments of a template call, or else maps for its options. */
export function templateArguments<K, V>(
  args: unknown[],
  mapsFor: (options: unknown) => BackingMaps<K, V>,
): TemplateArguments<K, V> {
  return isTemplateCall<K, V>(args) ? args : mapsFor(args[1]);
}

/** Puts the source of a call `(source, options)`, if it has one. */
export function putSource<K, V>(map: BidiMap<K, V>, args: unknown[]): void {
  if (args[0] !== undefined && !isTemplateCall(args)) map.putAll(args[0] as MapSource<K, V>);
}

export function readEquivalences<K, V>(
  options: unknown,
  ...moreNames: string[]
): [Equivalence<K> | undefined, Equivalence<V> | undefined] {
  const given = readOptions(options as HashOptions<K, V>, 'keyEquivalence', 'valueEquivalence', ...(moreNames as []));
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

export function readComparators<K, V>(options: unknown): [Comparator<K> | undefined, Comparator<V> | undefined] {
  const given = readOptions(options as TreeOptions<K, V>, 'keyComparator', 'valueComparator');
  return [
    optionalFunction(given.keyComparator, 'keyComparator'),
    optionalFunction(given.valueComparator, 'valueComparator'),
  ];
}

export function filled<K, V, M extends BidiMap<K, V>>(map: M, source: MapSource<K, V>): M {
  map.addAll(source);
  return map;
}

export function filledIfDistinct<K, V, M extends BaseBidiMap<K, V>>(map: M, source: MapSource<K, V>): M | undefined {
  let distinct = true;
  forEachPair<K, V>(
    readPairs(source),
    (key, value) => (distinct &&= map.$offer(key, value, 'anything').outcome !== 'refused'),
  );
  return distinct ? map : undefined;
}

export function filledFromJson<K, V, O, M extends BidiMap<K, V>>(
  create: (options: O) => M,
  data: unknown,
  options: (O & ReviveOptions<K, V>) | undefined,
): M {
  const [pairs, rest] = readJson<K, V, O>(data, options);
  return filled(create(rest), pairs);
}
