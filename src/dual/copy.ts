/**
 * How `clone` and `filter` come by an empty map of a subclass that they know nothing about. It is constructed on its
 * final backing maps, so whatever its constructor derives from it stays right.
 */
import type { Transactional } from '../core/transaction';
import { bind, clearAll, write } from '../core/write';
import { UnsupportedOperationException } from '../lang/exceptions';
import { isObject } from '../lang/kinds';
import { describe } from '../lang/strings';
import type { Store } from '../storage/store';
import { pairsOf } from '../storage/walks';
import type { TwoStores } from './backing';
import type { BackingMaps } from './construction';

type Fields = Record<PropertyKey, unknown>;

/** A subclass's constructor cannot be made to pass these on, so the template's constructor fetches them from here. */
let reserved: { Class: unknown; maps: BackingMaps<unknown, unknown> } | undefined;

/** The backing maps that a new instance of `Class` must take in place of its arguments, if it is a copy. */
export function claimBackingMaps<K, V>(Class: unknown): BackingMaps<K, V> | undefined {
  const claim = reserved;
  if (claim === undefined || claim.Class !== Class) return undefined;
  reserved = undefined;
  return claim.maps as BackingMaps<K, V>;
}

/**
 * An instance of the class of `original` on `maps`: the one from `create` if that is of this class; else from the
 * class's constructor if none above `Base` declares parameters; else, as with Java's `Object.clone()`, from that of `Base`.
 */
export function constructLike<T extends object>(
  original: T,
  Base: abstract new (...args: never[]) => unknown,
  maps: BackingMaps<unknown, unknown>,
  create: () => unknown,
): T {
  const Class = original.constructor;
  const outer = reserved;
  reserved = { Class, maps };
  try {
    const made = create() as T | undefined;
    if (made?.constructor === Class) return made;
    let type = Class;
    while (type !== Base && type.length === 0) type = Object.getPrototypeOf(type) as typeof type;
    return Reflect.construct(type === Base ? Class : Base, [], Class) as T;
  } finally {
    reserved = outer;
  }
}

/**
 * Gives `copy` the primitive fields of `original`, and the others that its constructor has not set. A field that holds
 * a part of the original gets the same part of the copy. One that would still lead to the original is refused.
 */
export function carryFields<T extends Transactional>(original: T, copy: T, partsOf: (map: T) => unknown[]): void {
  const [from, to] = [original, copy] as unknown as Fields[];
  const names = Reflect.ownKeys(from).filter((name) => String(name)[0] !== '$');
  const carried = names.filter((name) => !Object.hasOwn(to, name) || Object(from[name]) !== from[name]);
  for (const name of carried) if (to[name] !== from[name]) to[name] = from[name];
  const parts = partsOf(original);
  for (const name of names) {
    const field = to[name];
    const part = Math.max(parts.indexOf(field), parts.indexOf(from[name]));
    if (part >= 0) {
      const counterpart = partsOf(copy)[part];
      if (field !== counterpart) to[name] = counterpart;
    } else if (typeof field !== 'function') {
      // A view keeps its map in `map`.
      if (isObject(field) && (field.$state ?? (field.map as Fields)?.$state) === original.$state) throw tied(name);
    } else if (carried.includes(name) && !field.prototype) {
      // A function does not tell what it is bound to or closes over, so its name and its text must.
      const bound = /^bound (.*)/.exec(field.name)?.[1] ?? '';
      const method = (Object.getPrototypeOf(to) as Fields)[bound];
      if (typeof method === 'function' && bound === name) to[name] = method.bind(copy);
      else if (method || /\b(this|super)\b/.test(String(field))) throw tied(name);
    }
  }
}

function tied(name: PropertyKey): Error {
  return new UnsupportedOperationException(
    `cannot copy: the field ${describe(name)} leads to the original. Override createBidiMap(), or clone() and filter()`,
  );
}

/** Makes `copy` hold all of `original`, or only its `pairs`, in both its orders. No `put` sees them again. */
export function copyPairs<K, V>(original: TwoStores<K, V>, copy: TwoStores<K, V>, pairs?: [K, V][]): void {
  const { $store: normal, $reverse: reverse } = copy;
  write(clearAll, normal, reverse);
  if (!pairs && !normal.state.watcher && areAlike(normal, original.$store) && areAlike(reverse, original.$reverse)) {
    normal.copyFrom?.(original.$store);
    reverse.copyFrom?.(original.$reverse);
    return;
  }
  for (const [key, value] of pairs ?? pairsOf(original.$store)) write(bind, normal, reverse, key, value);
  if (!reverse.renew) return;
  for (const [value, key] of pairsOf(original.$reverse)) if (normal.has(key)) write(bind, normal, reverse, key, value);
}

function areAlike<K, V>(a: Store<K, V> & { comparator?: unknown }, b: typeof a): boolean {
  return (
    !!a.copyFrom && a.constructor === b.constructor && a.equivalence === b.equivalence && a.comparator === b.comparator
  );
}
