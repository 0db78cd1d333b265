/** The constants that `hash-index.ts` and `whole-index.ts` share. */

/**
 * A 32-bit hash is shifted right by this many bits, which leaves 29. Every engine can then store a hash, and the two
 * marker values below, as a small integer without allocating.
 */
export const HASH_SHIFT = 3;
/** Takes the place of a hash for a key that is compared by identity. A table finds such keys through a native `Map`. */
export const BY_IDENTITY = 2 ** 29;
/** Takes the place of a hash for a key that was not hashed because the table is empty or has no index. */
export const UNHASHED = 2 ** 29 + 1;

/**
 * The seed that the hash tables mix into their hashes. It is random, so that an attacker cannot work out in advance
 * which strings or numbers will collide. The iteration order does not depend on the seed.
 */
export const SEED = (Math.random() * 2 ** 32) | 0;
/**
 * One table can hold at most this many keys that are compared by identity. The table keeps such keys in a native `Map`,
 * and V8 allows no larger `Map`.
 */
export const MAX_IDENTITIES = 2 ** 24;
