/** Copies the fields of a subclass from a map to the copy that `clone` or `filter` has made of it. */
import { ReadableMap } from '../../core/readable-map';
import { isObject } from '../../lang/kinds';
import { NativeView } from '../../views/native-view';
import { EntrySet, KeySet, ValueSet } from '../../views/set-views';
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
 * Copies the fields of `original` to `copy`. What happens to a field depends on what it holds:
 *
 * - A primitive is copied, even if a constructor has already set that field on `copy`.
 * - An object is shared with the copy, unless a constructor has already set that field on `copy`.
 * - A function is treated like an object, but `functionForCopy` may substitute another function.
 *
 * Afterwards, a field that holds one of the original's `components` or cached views is given the copy's own, even if a
 * constructor has set that field. For example, `original.keySet()` becomes `copy.keySet()`.
 *
 * A field that is read-only on `copy`, such as an id, is always left as it is.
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
    // The field `$inverse` caches the map's inverse. Leave it unset on the copy, which creates its inverse on first
    // use. Setting it here would call a subclass's `createBidiMap` before all the copy's fields are ready.
    if (name === '$inverse') continue;
    const counterpart = counterpartOf(from[name]) ?? counterpartOf(to[name]);
    if (isObject(counterpart) && counterpart !== to[name]) Reflect.set(to, name, counterpart);
  }
}

/**
 * Returns the function that the copy should get in the field `name`, where the original holds a function and no
 * constructor has set the field on the copy.
 *
 * The function is shared, with two exceptions. A method that was bound to the original is bound to the copy instead. A
 * patch such as `map.put = ...`, which probably refers to the original, gives way to the class's own method.
 */
function functionForCopy(original: Fields, copy: Fields, name: PropertyKey, isConstructed: boolean): unknown {
  const field = original[name] as () => unknown;
  // The field may hold an ordinary `function`, which has a `prototype`, unlike an arrow function or a bound function.
  // An ordinary function takes its `this` from each call, so the copy can share it.
  if (field.prototype) return field;
  // A user may have patched a method on the original, as in `map.put = (key, value) => ...`. Such a patch probably
  // refers to the original, so the copy keeps its class's method. Hooks such as `createBidiMap` are an exception: they
  // only make new objects, so the copy shares a patched hook.
  const isPatch = isConstructed && typeof copy[name] === 'function' && !String(name).startsWith('create');
  return boundToCopy(original, copy, name) ?? (isPatch ? copy[name] : field);
}
