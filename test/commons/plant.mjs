/**
 * Shows `real` with some public methods replaced, on it and on every map, view, iterator and entry that it hands out.
 * An override gets the real object, then the call's arguments. The library itself is left as it is.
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
