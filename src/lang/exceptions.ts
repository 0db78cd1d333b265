import { isCache } from './store-kinds';
import { describe } from './strings';

// A minifier renames classes, so each exception takes its `name` from a string literal. The name is set on the
// prototype and not in the constructor. That way it is already in place when the stack trace is captured.

/** Thrown when an argument is not acceptable, or would create a pair that is not acceptable. */
export class IllegalArgumentException extends Error {
  static {
    this.prototype.name = 'IllegalArgumentException';
  }
}

/**
 * Thrown when a call is not valid in the current state, such as an iterator's `remove()` before its first `next()`.
 *
 * It is also thrown when a map cannot find a key or value that was mutated after it was stored, and when a map has
 * reached the greatest size that its class supports.
 */
export class IllegalStateException extends Error {
  static {
    this.prototype.name = 'IllegalStateException';
  }
}

/** Thrown when an object does not support an operation, usually a write to a read-only map. */
export class UnsupportedOperationException extends Error {
  static {
    this.prototype.name = 'UnsupportedOperationException';
  }
}

/** Thrown when there is no element to return, as for `firstKey()` on an empty map or `next()` at an iterator's end. */
export class NoSuchElementException extends Error {
  static {
    this.prototype.name = 'NoSuchElementException';
  }
}

/**
 * Thrown when an iteration goes on after other code has added, removed or reordered the map's keys. Loops over
 * `asMap()` allow such changes. It is also thrown when a callback, such as that of `compute`, writes to its own map.
 *
 * @remarks
 * `for...of` and `forEach` throw even if the change is made while they visit the last element. In that case, a
 * `while (iterator.hasNext())` loop ends without an error, as in Java.
 *
 * The callbacks of `compute`, `merge`, `replaceAll`, `removeIf`, `retain`, `filter`, `some` and `every` must not write
 * to the map. Such a write throws, and changes nothing.
 */
export class ConcurrentModificationException extends Error {
  static {
    this.prototype.name = 'ConcurrentModificationException';
  }
}

/** Thrown when `null` or `undefined` is passed where a real value is required. */
export class NullPointerException extends Error {
  static {
    this.prototype.name = 'NullPointerException';
  }
}

/**
 * Thrown when natural order cannot sort a key or value. Either its type has no natural order, as with a plain object,
 * or it is compared with another type, as with `1` and `'a'`.
 */
export class ClassCastException extends Error {
  static {
    this.prototype.name = 'ClassCastException';
  }
}

/** Thrown when an index, as for `keyAt`, is not a whole number from 0 to `size() - 1`. */
export class IndexOutOfBoundsException extends Error {
  static {
    this.prototype.name = 'IndexOutOfBoundsException';
  }
}

/**
 * The error for a comparator that returned `NaN` instead of an order. It has a class of its own so that lookups can
 * catch it and answer "not found". The class is internal and keeps its parent's `name`, so users see an
 * `IllegalArgumentException`.
 */
export class NoOrderException extends IllegalArgumentException {}

/**
 * Thrown when a write is refused because its key or its value is already in the map. Catch this class to handle both
 * {@link DuplicateKeyException} and {@link DuplicateValueException}.
 *
 * The message quotes up to 60 characters of each key and value, and the fields hold them in full. Take care when you
 * log this error for a map that holds secrets.
 */
export abstract class CollisionException<K = unknown, V = unknown> extends IllegalArgumentException {
  static {
    this.prototype.name = 'CollisionException';
  }

  /** The key of the pair that could not be stored. */
  readonly key: K;
  /** The value of the pair that could not be stored. */
  readonly value: V;
  /**
   * The pair that already has the key or the value. In a bulk call, such as `addAll` or `replaceAll`, this may be an
   * earlier pair of the same call. The failed call is undone, so the map may not hold this pair afterwards.
   */
  readonly existing: [K, V];
  /** The position of the refused pair in the input, from 0. Only bulk calls, such as `from` and `addAll`, set it. */
  readonly position?: number;

  /** @internal */
  constructor(key: K, value: V, existing: [K, V], reason: string, position: number | undefined) {
    const item = position === undefined ? '' : `item ${position}: `;
    super(`${item}cannot map ${describe(key)} to ${describe(value)}: ${reason}`);
    this.key = key;
    this.value = value;
    this.existing = existing;
    if (position !== undefined) this.position = position;
  }
}

/** Thrown when a write such as `add` is refused because its key is already in the map. */
export class DuplicateKeyException<K = unknown, V = unknown> extends CollisionException<K, V> {
  static {
    this.prototype.name = 'DuplicateKeyException';
  }

  /**
   * Creates the error for the refused `key` and `value`. `existing` is the pair that they collide with, and `position`
   * is their index in the input of a bulk call.
   */
  constructor(key: K, value: V, existing: [K, V], position?: number);
  /** @internal */
  constructor(key: K, value: V, existing: [K, V], position: number | undefined, advice: string | undefined);
  constructor(key: K, value: V, existing: [K, V], position?: number, advice = 'Use put() to rebind it.') {
    const reason = `${describe(existing[0])} already maps to ${describe(existing[1])}. ${advice}`;
    super(key, value, existing, reason, position);
  }
}

/** Thrown when a write such as `add` or `putUnique` is refused because another key already has its value. */
export class DuplicateValueException<K = unknown, V = unknown> extends CollisionException<K, V> {
  static {
    this.prototype.name = 'DuplicateValueException';
  }

  /**
   * Creates the error for the refused `key` and `value`. `existing` is the pair that they collide with, and `position`
   * is their index in the input of a bulk call.
   */
  constructor(key: K, value: V, existing: [K, V], position?: number);
  /** @internal */
  constructor(key: K, value: V, existing: [K, V], position: number | undefined, advice: string | undefined);
  constructor(key: K, value: V, existing: [K, V], position?: number, advice = 'Use put() to evict it.') {
    super(key, value, existing, `${describe(existing[0])} already holds that value. ${advice}`, position);
  }
}

/**
 * Creates the error for a map that was changed during an iteration or from inside a callback.
 *
 * @param store - the store that was being iterated, if any. For an `LRUBidiMap`'s store, the message also suggests
 * `peek`.
 */
export function concurrentChange(store: object = {}): Error {
  return new ConcurrentModificationException(
    "the map was changed during an iteration or from inside a callback. To remove pairs, use the iterator's remove() " +
      "or the map's retain(). For other changes, loop over asMap() or write afterwards." +
      (isCache(store) ? ' In a cache, get() and getKey() change the order: use peek().' : ''),
  );
}

export function emptyMap(): Error {
  return new NoSuchElementException('the map is empty');
}

export function lostElement(element: unknown): Error {
  return new IllegalStateException(
    `cannot find ${describe(element)} again: an element was changed inside the map, ` +
      'the comparator does not return 0 for equal elements, or a backing map dropped an entry by itself',
  );
}

export function mapFull(size: number, cause?: unknown): Error {
  const advice = cause ? '. Use HashBidiMap.' : '';
  return new IllegalStateException(`the map is full: it holds ${size} pairs${advice}`, { cause });
}

const errorsWantingPosition = new WeakSet<object>();

/**
 * Marks `error` as being about a single key or value, and returns it. A bulk call such as `putAll` looks for this mark.
 * It adds the offending item's position to the message of a marked error, as in "item 3: ...".
 */
export function wantsItemPosition(error: Error): Error {
  errorsWantingPosition.add(error);
  return error;
}

/**
 * Adds `position` to an error that `wantsItemPosition` has marked. The result is a new error of the same class, with a
 * message such as "item 3: ...". An unmarked error, such as one from a user's code, is returned unchanged.
 */
export function withItemPosition(error: unknown, position: number): unknown {
  if (!(error instanceof Error && errorsWantingPosition.has(error))) return error;
  return new (error.constructor as ErrorConstructor)(`item ${position}: ${error.message}`);
}
