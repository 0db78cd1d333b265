/**
 * Runs `action`, and returns the keys that it passed to `method` of any native `Map`. V8's `Map` is slow on some
 * patterns of use, which a test can count where it could not time them.
 */
export function keysPassedTo(method, action) {
  const original = Map.prototype[method];
  const keys = [];
  Map.prototype[method] = function (key, value) {
    keys.push(key);
    return original.call(this, key, value);
  };
  try {
    action();
  } finally {
    Map.prototype[method] = original;
  }
  return keys;
}
