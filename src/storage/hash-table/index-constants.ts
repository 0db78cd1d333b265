/** The constants that a hash index uses both for single keys and for a whole table of keys. */

/**
 * A 32-bit hash is shifted right by this many bits, which leaves 29. Every engine can then store a hash, and the two
 * marker values below, as a small integer without allocating.
 */
export const HASH_SHIFT = 3;
/** Takes the place of a hash for a key that is compared by identity, and so is found through the native `Map`. */
export const BY_IDENTITY = 2 ** 29;
/** Takes the place of a hash for a key that was not hashed because the table is empty or has no index. */
export const UNHASHED = 2 ** 29 + 1;

/**
 * The seed of all hashes. It is random, so that nobody can prepare keys that collide in every process. The iteration
 * order does not depend on the seed.
 */
export const SEED = (Math.random() * 2 ** 32) | 0;
/**
 * The most keys compared by identity that one table can hold. They are kept in a native `Map`, and this is V8's limit.
 */
export const MAX_IDENTITIES = 2 ** 24;
