type Cache = Record<string, unknown>;

const caches = new WeakMap<object, Cache>();

/**
 * Gives each map a cache for its views and its inverse. The cache is in a private field, which is much faster than a
 * `WeakMap`. The `WeakMap` `caches` is the fallback for objects that lack the field, such as a user's own map or a Vue
 * proxy of a map. For proxies, see the wrapping rule under "Vue's proxies" in docs/architecture.md.
 */
class Holder {
  #cache: Cache | undefined;

  static cacheOf(owner: object): Cache {
    if (#cache in owner) return (owner.#cache ??= {});
    let cache = caches.get(owner);
    if (cache === undefined) caches.set(owner, (cache = {}));
    return cache;
  }
}

/**
 * The base class of every map. Its declared type hides `#cache`. A visible private field would make the map types
 * nominal: TypeScript would refuse any other object in their place, even one with the same methods.
 */
export const CacheHolder: new () => object = Holder;

/**
 * Returns the object that is cached for `owner` under `name`, and calls `make` to create it the first time.
 *
 * The cache is not an ordinary property of `owner`, for three reasons. A frozen map can still fill its cache. A proxy
 * of a map gets views of its own, which read through the proxy. A deep comparison of two maps does not see the cache.
 */
export function cached<T>(owner: object, name: string, make: () => T): T {
  return (Holder.cacheOf(owner)[name] ??= make()) as T;
}

/** Records `owner` as the inverse of `inverse`, so that inverting twice gives `owner` back. Returns `inverse`. */
export function withCachedInverse<T extends object>(owner: object, inverse: T): T {
  Holder.cacheOf(inverse).inverse = owner;
  return inverse;
}

/**
 * Whether `map` is a proxy, such as Vue's. A proxy lacks the private `#cache` field, so its cache is in `caches`. Call
 * `cached` on `map` first, because that is what creates the entry in `caches`. Do not pass an immutable map or a user's
 * own map: those can lack the field too, and would be mistaken for proxies.
 */
export function isProxy(map: object): boolean {
  return caches.has(map);
}
