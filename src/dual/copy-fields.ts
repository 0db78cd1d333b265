/** Copies the fields of a subclass from a map to the copy that `clone` or `filter` has made of it. */
import { ReadableMap } from '../core/readable-map';
import { isObject } from '../lang/kinds';
import { NativeView } from '../views/native-view';
import { EntrySet, KeySet, ValueSet } from '../views/set-views';
import { boundToCopy } from './bound-methods';

type Fields = Record<PropertyKey, unknown>;

/** A function that returns one part of a given map: the map itself, its inverse, or one of its backing maps. */
export type Component<T> = (map: T) => unknown;

/** Pairs the class of each cached view with the name of the map's method that returns that view. */
const VIEWS = [
  [KeySet, 'keySet'],
  [ValueSet, 'values'],
  [EntrySet, 'entrySet'],
  [NativeView, 'asMap'],
] as const;

/**
 * Copies the fields of `original` to `copy`:
 *
 * - A primitive is copied, even over a value that a constructor has set on `copy`. An object is shared, unless a
 *   constructor has already set that field. For a function, see `functionForCopy`.
 * - A field that refers to a part of the original (one of `components`, or a cached view such as its `keySet()`) is
 *   pointed at the matching part of the copy.
 * - A field that the copy's constructor has made read-only, such as an id, is left as it is.
 *
 * @param isConstructed - whether the subclass's own constructor has run on `copy`
 */
export function copyFields<T extends object>(
  original: T,
  copy: T,
  components: readonly Component<T>[],
  isConstructed: boolean,
): void {
  const [from, to] = [original, copy] as Fields[];
  for (const name of Reflect.ownKeys(from)) {
    const field = from[name];
    const isSetByConstructor = Object.hasOwn(to, name) && Object(field) === field;
    if (isSetByConstructor || (name in to && field === to[name])) continue;
    Reflect.set(to, name, typeof field === 'function' ? functionForCopy(from, to, name, isConstructed) : field);
  }

  const originals = components.map((componentOf) => componentOf(original));
  const componentOfCopy = (field: unknown): unknown => components[originals.indexOf(field)]?.(copy);
  const counterpartOf = (field: unknown): unknown => {
    const method = VIEWS.find(([View]) => field instanceof View)?.[1];
    if (method === undefined) return componentOfCopy(field);
    const owner = componentOfCopy((field as Fields).map);
    return owner instanceof ReadableMap ? (ReadableMap.prototype[method] as () => unknown).call(owner) : undefined;
  };
  for (const name of Reflect.ownKeys(to)) {
    // Skips the field that caches the inverse. The copy creates its own inverse on first use, so that `createBidiMap`
    // runs only after the fields have been copied.
    if (name === '$inverse') continue;
    const counterpart = counterpartOf(from[name]) ?? counterpartOf(to[name]);
    if (isObject(counterpart) && counterpart !== to[name]) Reflect.set(to, name, counterpart);
  }
}

/**
 * Chooses the function that the copy gets in the field `name`, when the original has a function there and no
 * constructor has set that field on the copy. A method that was bound to the original is bound to the copy instead.
 */
function functionForCopy(original: Fields, copy: Fields, name: PropertyKey, isConstructed: boolean): unknown {
  const field = original[name] as () => unknown;
  // Shares a function that was declared with `function`, which is recognised by its `prototype`. Such a function takes
  // its `this` from each call, so it works on the copy unchanged.
  if (field.prototype) return field;
  // Detects a method that was patched onto the original instance after construction, as in `map.put = ...`. The copy
  // keeps its class's method instead of the patch. A patched `create...` hook, such as `createBidiMap`, is shared
  // anyway, because a hook only makes new objects.
  const isPatch = isConstructed && typeof copy[name] === 'function' && !String(name).startsWith('create');
  return boundToCopy(original, copy, name) ?? (isPatch ? copy[name] : field);
}
