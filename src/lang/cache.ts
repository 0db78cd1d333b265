type Cache = Record<string, unknown>;

const caches = new WeakMap<object, Cache>();

/** A private field is many times cheaper than an entry in a `WeakMap`, which serves proxies and all other objects. */
class Holder {
  #cache: Cache | undefined;

  static cacheOf(owner: object): Cache {
    if (#cache in owner) return (owner.#cache ??= {});
    let cache = caches.get(owner);
    if (cache === undefined) caches.set(owner, (cache = {}));
    return cache;
  }
}

/** The base of every map. Its type hides the private field, which would make the maps' types nominal. */
export const CacheHolder: new () => object = Holder;

/**
 * What `make` returned the first time that `owner` asked for `name`. It is no property of the owner, so a frozen map
 * works, a proxied map's views go through the proxy, and deep equality does not depend on which views were used.
 */
export function cached<T>(owner: object, name: string, make: () => T): T {
  return (Holder.cacheOf(owner)[name] ??= make()) as T;
}

/** Makes `owner` the cached inverse of its new `inverse`. */
export function withCachedInverse<T extends object>(owner: object, inverse: T): T {
  Holder.cacheOf(inverse).inverse = owner;
  return inverse;
}

/** For a mutable map that has used its cache: only a proxy of one lacks the private field. */
export function isProxy(map: object): boolean {
  return caches.has(map);
}
