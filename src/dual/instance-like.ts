/**
 * A new instance of the class of `original`, a subclass of `base` that has not said how to make one.
 *
 * If no constructor above `base` declares parameters, they are run, so that private and mutable fields start afresh.
 * Otherwise none is, as with Java's `Object.clone()`. Primitive fields, and fields still missing, are then carried over.
 */
export function instanceLike<T extends object>(original: T, base: object): T {
  let type: { length: number } = original.constructor;
  while (type !== base && type.length === 0) type = Object.getPrototypeOf(type) as typeof type;
  const copy = (
    type === base ? Reflect.construct(original.constructor, []) : Object.create(Object.getPrototypeOf(original) as T)
  ) as T;
  for (const name of Reflect.ownKeys(original) as (keyof T)[]) {
    if (!Object.hasOwn(copy, name) || Object(original[name]) !== original[name]) copy[name] = original[name];
  }
  return copy;
}
