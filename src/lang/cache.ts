type Cache = Record<string, unknown>;

const caches = new WeakMap<object, Cache>();

/**
 * Gives each map a cache for its views and its inverse. The cache is normally in the private field `#cache`, which is
 * much faster than a `WeakMap`.
 *
 * Some maps lack that field: an immutable map, a user's own map, or a Vue proxy of a map. Their caches are kept in the
 * `WeakMap` named `caches`. For proxies, see the wrapping rule under "Vue's proxies" in docs/architecture.md.
 */
class Holder {
  #cache: Cache | undefined;

  static cacheOf(owner: object): Cache {
    if (#cache in owner) {
      owner.#cache ??= {};
      return owner.#cache;
    }
    let cache = caches.get(owner);
    if (cache === undefined) {
      cache = {};
      caches.set(owner, cache);
    }
    return cache;
  }
}

/**
 * The base class of this library's maps. It is the class `Holder`, exported under a type that hides the private field
 * `#cache`. If TypeScript saw that field, it would accept only real instances as maps, and would refuse another object
 * with the same methods.
 */
export const CacheHolder: new () => object = Holder;

/**
 * Returns the object that is cached for `owner` under `name`, and calls `make` to create it the first time.
 *
 * The cache is not an ordinary property of `owner`, for three reasons. A frozen map can still fill its cache. A proxy
 * of a map gets views of its own, which read through the proxy. A deep comparison of two maps does not see the cache.
 */
export function cached<T>(owner: object, name: string, make: () => T): T {
  const cache = Holder.cacheOf(owner);
  cache[name] ??= make();
  return cache[name] as T;
}

/** Records `owner` as the inverse of `inverse`, so that inverting twice gives `owner` back. Returns `inverse`. */
export function withCachedInverse<T extends object>(owner: object, inverse: T): T {
  Holder.cacheOf(inverse).inverse = owner;
  return inverse;
}

/**
 * Whether `map` is a proxy, such as Vue's. Call `cached(map, ...)` first. A proxy cannot reach the private `#cache`
 * field, so `cached` adds it to the `caches` WeakMap, which is what this function checks.
 *
 * Do not pass an immutable map or a user's own map. Those can lack the field too, and would be mistaken for proxies.
 */
export function isProxy(map: object): boolean {
  return caches.has(map);
}
