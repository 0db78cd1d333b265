/** The fields of a subclass, on their way from a map to its copy. None may be left leading to the original. */
import type { Transactional } from '../core/transaction';
import { UnsupportedOperationException } from '../lang/exceptions';
import { describe, stringOf } from '../lang/strings';

type Fields = Record<PropertyKey, unknown>;

/**
 * Gives `copy` the primitive fields of `original`, and the others that no constructor has set. A field that holds one of
 * the original's parts gets the same part of the copy.
 */
export function carryFields<T extends Transactional>(
  original: T,
  copy: T,
  parts: readonly ((map: T) => unknown)[],
  isConstructed: boolean,
): void {
  const [from, to] = [original, copy] as unknown as Fields[];
  for (const name of Reflect.ownKeys(from)) {
    const field = from[name];
    if ((field === to[name] && name in to) || (Object.hasOwn(to, name) && Object(field) === field)) continue;
    assign(to, name, typeof field === 'function' ? functionFor(from, to, name, isConstructed) : field);
  }
  const originals = parts.map((partOf) => partOf(original));
  for (const name of Reflect.ownKeys(to)) {
    // The copy's inverse is made on demand, when its `createBidiMap` can see the finished copy.
    if (name === '$inverse') continue;
    const partOf = parts.find((_part, i) => originals[i] === to[name] || originals[i] === from[name]);
    if (partOf && to[name] !== partOf(copy)) assign(to, name, partOf(copy));
    if (!partOf && stateOf(to[name]) === original.$state) throw refusal(name);
  }
}

/** A single field that the constructor has made read-only, such as an id, is the copy's own. */
function assign(copy: Fields, name: PropertyKey, field: unknown): void {
  if (!Reflect.set(copy, name, field) && Object.isFrozen(copy)) throw refusal(name, 'is frozen');
}

/** The state of the map that `field` is, or is a view of, or stops a listener of. */
function stateOf(field: unknown): unknown {
  const { $state, map } = Object(field) as { $state?: unknown; map?: Fields };
  return $state ?? map?.$state;
}

/** A function does not tell what it is bound to or closes over, so its name and its place in the class's text must. */
function functionFor(original: Fields, copy: Fields, name: PropertyKey, isConstructed: boolean): unknown {
  const given = original[name] as () => unknown;
  // An ordinary function takes its `this` from each call.
  if (given.prototype) return given;
  let text = '';
  for (let type: unknown = copy.constructor; type; type = Object.getPrototypeOf(type)) text += stringOf(type);
  const bound = /^bound (.+)/.exec(given.name)?.[1];
  if (bound && typeof copy[bound] === 'function') {
    if (bound === name || text.includes(`this.${bound}.bind(this)`)) return copy[bound].bind(copy);
    // Any other method that is bound to the map or a part of it, such as one of `super` or of the inverse.
    const ties = Object.keys(original).filter((field) => stateOf(original[field]) === original.$state);
    const inverses = ['', 'Ordered', 'Sorted'].map((kind) => `inverse${kind}BidiMap()`);
    const calls = ['this', ...[...inverses, ...ties].map((part) => `this.${part}`)].map((to) => `.${bound}.bind(${to}`);
    if (calls.some((call) => text.includes(`${call})`) || text.includes(`${call},`))) throw refusal(name);
  }
  // A hook such as `createBidiMap` only makes new objects, so it can be shared.
  if (typeof copy[name] === 'function' && !String(name).startsWith('create')) {
    // It stands in for a method. One that the constructor did not put there was meant for the original alone.
    if (isConstructed) return copy[name];
    throw refusal(name);
  }
  if (text.includes(String(given)) && /\b(this|super)\b/.test(String(given))) throw refusal(name);
  return given;
}

function refusal(name: PropertyKey, reason = 'leads to the original'): Error {
  return new UnsupportedOperationException(
    `cannot copy: the field ${describe(name)} ${reason}. Override createBidiMap(), or clone() and filter()`,
  );
}
