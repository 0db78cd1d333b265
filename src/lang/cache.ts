const caches = new WeakMap<object, Record<string, unknown>>();

/**
 * What `make` returned the first time that `owner` asked for `name`. Kept outside the owner, so that a frozen map
 * works, a proxied map's views go through the proxy, and deep equality does not depend on which views were used.
 */
export function cached<T>(owner: object, name: string, make: () => T): T {
  let cache = caches.get(owner);
  if (cache === undefined) caches.set(owner, (cache = {}));
  return (cache[name] ??= make()) as T;
}

export function forgetCached(owner: object): void {
  caches.delete(owner);
}
