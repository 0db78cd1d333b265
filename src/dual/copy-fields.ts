/** Copies the fields of a subclass from a map to the copy that `clone` or `filter` has made of it. */
import { ReadableMap } from '../core/readable-map';
import { isObject } from '../lang/kinds';
import { NativeView } from '../views/native-view';
import { EntrySet, KeySet, ValueSet } from '../views/set-views';
import { boundToCopy } from './bound-methods';

type Fields = Record<PropertyKey, unknown>;

/** Returns one of the objects that belong to a map: the map itself, its inverse, or a backing map. */
export type Component<T> = (map: T) => unknown;

/** The classes of the cached views, and the methods that return them. */
const VIEWS = [
  [KeySet, 'keySet'],
  [ValueSet, 'values'],
  [EntrySet, 'entrySet'],
  [NativeView, 'asMap'],
] as const;

/**
 * Gives `copy` the primitive fields of `original`, and shares the other fields that no constructor has set. A field that
 * holds one of the original's `components`, or a cached view of one, gets the copy's instead. A field that the copy's
 * constructor has made read-only, such as an id, is left as it is.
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
    // Skips the field that caches the inverse. The copy makes its inverse later, when `createBidiMap` can see all its fields.
    if (name === '$inverse') continue;
    const counterpart = counterpartOf(from[name]) ?? counterpartOf(to[name]);
    if (isObject(counterpart) && counterpart !== to[name]) Reflect.set(to, name, counterpart);
  }
}

/** Returns what the copy gets for the field `name`, which holds a function that no constructor has set on the copy. */
function functionForCopy(original: Fields, copy: Fields, name: PropertyKey, isConstructed: boolean): unknown {
  const field = original[name] as () => unknown;
  // A function that was declared with `function` takes its `this` from each call, so it works on the copy as it is.
  if (field.prototype) return field;
  // If the constructor has run and did not replace this method, someone patched it onto the original alone. A patched
  // hook such as `createBidiMap` is shared all the same, because it only makes new objects.
  const isPatch = isConstructed && typeof copy[name] === 'function' && !String(name).startsWith('create');
  return boundToCopy(original, copy, name) ?? (isPatch ? copy[name] : field);
}
