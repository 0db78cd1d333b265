/**
 * How `clone` and `filter` come by an empty map of a subclass that they know nothing about. It is constructed on its
 * final backing maps, so whatever its constructor derives from it stays right.
 */
import { putPair, clearAll, write } from '../core/write';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { TwoStores } from './backing';
import type { BackingMaps } from './construction';

/** A subclass's constructor cannot be made to pass these on, so the template's constructor fetches them from here. */
let reserved: { Class: unknown; maps: BackingMaps<unknown, unknown> } | undefined;

/** Whether the instance of `Class` that is being constructed is a copy. */
export function isCopying(Class: unknown): boolean {
  return reserved !== undefined && reserved.Class === Class;
}

/** The backing maps that a new instance of `Class` must take in place of its arguments, if it is a copy. */
export function claimBackingMaps<K, V>(Class: unknown): BackingMaps<K, V> | undefined {
  const claim = reserved;
  if (claim === undefined || !isCopying(Class)) return undefined;
  reserved = undefined;
  return claim.maps as BackingMaps<K, V>;
}

/**
 * An instance of the class of `original` on `maps`: the one from `create` if that is of this class; else from the
 * class's constructor if none above `Base` declares parameters; else, as with Java's `Object.clone()`, from that of `Base`.
 *
 * @returns the instance, and whether its own constructor has run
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

/** Makes `copy` hold all of `original`, or only its `pairs`, in both its orders. No `put` sees them again. */
export function copyPairs<K, V>(original: TwoStores<K, V>, copy: TwoStores<K, V>, pairs?: [K, V][]): void {
  const { $store: normal, $reverse: reverse } = copy;
  write(clearAll, normal, reverse);
  const isUnseen = !normal.state.recorder && !normal.state.undoLog;
  if (!pairs && isUnseen && areAlike(normal, original.$store) && areAlike(reverse, original.$reverse)) {
    normal.copyFrom?.(original.$store);
    reverse.copyFrom?.(original.$reverse);
    return;
  }
  for (const [key, value] of pairs ?? pairsOf(original.$store)) write(putPair, normal, reverse, key, value);
  if (!reverse.moveToEnd) return;
  for (const [value, key] of pairsOf(original.$reverse))
    if (normal.has(key)) write(putPair, normal, reverse, key, value);
}

function areAlike<K, V>(a: Store<K, V> & { comparator?: unknown }, b: typeof a): boolean {
  return (
    !!a.copyFrom && a.constructor === b.constructor && a.equivalence === b.equivalence && a.comparator === b.comparator
  );
}
