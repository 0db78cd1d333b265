/** Throws an error that calls.mjs reports as `name`. */
export function refuse(name) {
  throw Object.assign(new Error(), { name });
}
