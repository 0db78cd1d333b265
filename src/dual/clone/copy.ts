/**
 * This file creates and fills the copy for `clone` and `filter`. A subclass's constructor may create the inverse, which
 * shares the copy's backing maps. If those maps were replaced afterwards, the inverse would still use the old ones. So
 * the copy gets its final backing maps while it is being constructed.
 */
import type { Store } from '../../storage/store';
import { pairsOf } from '../../storage/walks';
import { putPair, clearAll, write } from '../../writes/write';
import type { TwoStores } from '../backing';
import type { BackingMaps } from '../construction';

/**
 * Set while `clone` or `filter` is constructing a copy. It holds the copy's class and the backing maps that the copy
 * must use. The library cannot make a subclass's constructor pass those maps to `super`. So the constructor of
 * `AbstractDualBidiMap` fetches them from this variable, and clears it.
 */
let reserved: { Class: unknown; maps: BackingMaps<unknown, unknown> } | undefined;

/**
 * Whether `clone` or `filter` is constructing an instance of `Class`. The answer turns `false` as soon as the
 * constructor of `AbstractDualBidiMap` has taken the copy's backing maps with `claimBackingMaps`.
 */
export function isCopying(Class: unknown): boolean {
  return reserved !== undefined && reserved.Class === Class;
}

/**
 * If `clone` or `filter` is constructing an instance of `Class`, returns the backing maps reserved for that copy, and
 * clears the reservation. Otherwise returns `undefined`, and the constructor uses its own arguments.
 */
export function claimBackingMaps<K, V>(Class: unknown): BackingMaps<K, V> | undefined {
  const claim = reserved;
  if (claim === undefined || !isCopying(Class)) return undefined;
  reserved = undefined;
  return claim.maps as BackingMaps<K, V>;
}

/**
 * Creates an instance of the same class as `original`, with `maps` as its backing maps. It tries three ways in order:
 *
 * 1. Call `create`, and use the result if it has the right class.
 * 2. Call the class's constructor without arguments. This requires a constructor whose `length` is 0, which suggests
 *    that it needs no arguments. The same must hold for every class between this class and `Base`.
 * 3. Run only the constructor of `Base`, skipping those of the subclasses, much as Java's `Object.clone()` does.
 *
 * @returns the instance, and whether the constructor of its own class has run
 */
export function constructLike<T extends object>(
  original: T,
  Base: abstract new (...args: never[]) => unknown,
  maps: BackingMaps<unknown, unknown>,
  create: () => unknown,
): [T, boolean] {
  const Class = original.constructor;
  const outer = reserved;
  reserved = { Class, maps };
  try {
    const made = create() as T | undefined;
    if (made?.constructor === Class) return [made, true];
    let type = Class;
    while (type !== Base && type.length === 0) type = Object.getPrototypeOf(type) as typeof type;
    return [Reflect.construct(type === Base ? Class : Base, [], Class) as T, type === Base];
  } finally {
    reserved = outer;
  }
}

/**
 * Replaces the contents of `copy` with all the pairs of `original`, or with just `pairs` if those are given. The order
 * of the keys is kept, and for a linked map or a cache the order of the inverse too. The pairs are written straight to
 * the stores, so an overridden `put` is not called.
 */
export function copyPairs<K, V>(original: TwoStores<K, V>, copy: TwoStores<K, V>, pairs?: [K, V][]): void {
  const { $store: normal, $reverse: reverse } = copy;
  write(clearAll, normal, reverse);
  // Fast path for a full copy between stores of the same kind: `copyFrom` duplicates a store without hashing or
  // comparing any key. But `copyFrom` does not record its changes. So it is used only if the copy has no listeners and
  // no undo log.
  const isUnseen = !normal.state.recorder && !normal.state.undoLog;
  if (!pairs && isUnseen && areAlike(normal, original.$store) && areAlike(reverse, original.$reverse)) {
    normal.copyFrom?.(original.$store);
    reverse.copyFrom?.(original.$reverse);
    return;
  }
  for (const [key, value] of pairs ?? pairsOf(original.$store)) write(putPair, normal, reverse, key, value);
  // In a linked map or a cache, the order of the inverse must be copied too. Only their stores have `moveToEnd`.
  // Putting a pair again moves it to the end of the inverse, so put every copied pair again, in the order of the
  // original's inverse.
  if (!reverse.moveToEnd) return;
  for (const [value, key] of pairsOf(original.$reverse)) {
    if (normal.has(key)) write(putPair, normal, reverse, key, value);
  }
}

function areAlike<K, V>(a: Store<K, V> & { comparator?: unknown }, b: typeof a): boolean {
  return (
    !!a.copyFrom && a.constructor === b.constructor && a.equivalence === b.equivalence && a.comparator === b.comparator
  );
}
