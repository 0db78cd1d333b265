/**
 * Creates and fills the new map for `clone` and `filter`, even when the original belongs to a user's subclass with an
 * unknown constructor. The copy is given its final backing maps while it is being constructed, so any view or inverse
 * that the subclass's constructor saves in a field stays valid.
 */
import { putPair, clearAll, write } from '../core/write';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { TwoStores } from './backing';
import type { BackingMaps } from './construction';

/**
 * The class of the copy that is being constructed, and the backing maps that the copy must use. A subclass's
 * constructor cannot be made to pass the maps on, so the constructor of `AbstractDualBidiMap` fetches them from here.
 */
let reserved: { Class: unknown; maps: BackingMaps<unknown, unknown> } | undefined;

/** Whether `clone` or `filter` is constructing an instance of `Class` that has not yet claimed its backing maps. */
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
 * 2. Call the class's constructor without arguments, if neither the class nor any superclass that extends `Base` has a
 *    constructor with required parameters (a `length` above 0).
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
  // Fast path: a full copy between stores of the same kind duplicates their contents without hashing or comparing any
  // key. It records no changes, so it is used only if the copy has no listeners and no undo log.
  const isUnseen = !normal.state.recorder && !normal.state.undoLog;
  if (!pairs && isUnseen && areAlike(normal, original.$store) && areAlike(reverse, original.$reverse)) {
    normal.copyFrom?.(original.$store);
    reverse.copyFrom?.(original.$reverse);
    return;
  }
  for (const [key, value] of pairs ?? pairsOf(original.$store)) write(putPair, normal, reverse, key, value);
  // If the inverse keeps an order of its own, puts each pair again in the order of the original's inverse. Putting a
  // pair again moves it to the end of the inverse, so this reproduces that order.
  if (!reverse.moveToEnd) return;
  for (const [value, key] of pairsOf(original.$reverse))
    if (normal.has(key)) write(putPair, normal, reverse, key, value);
}

function areAlike<K, V>(a: Store<K, V> & { comparator?: unknown }, b: typeof a): boolean {
  return (
    !!a.copyFrom && a.constructor === b.constructor && a.equivalence === b.equivalence && a.comparator === b.comparator
  );
}
