/**
 * Returns a proxy of `real` in which `overrides` replace the methods of the same names. The overrides also apply to
 * every map, view, iterator and entry that the proxy returns. An override gets the real object, followed by the call's
 * arguments. The library itself is not modified.
 */
export function plant(real, overrides) {
  if (typeof real !== 'object' || real === null) return real;
  return new Proxy(real, {
    get(_, name) {
      if (typeof real[name] !== 'function') return real[name];
      if (typeof name === 'symbol') return real[name].bind(real);
      return (...args) =>
        plant(Object.hasOwn(overrides, name) ? overrides[name](real, ...args) : real[name](...args), overrides);
    },
  });
}
