import { describe } from './strings';

// Each class sets its `name` from a string literal, because a minifier renames classes. The name is set on the
// prototype, so that it is already in place when the stack trace is captured.

/** Thrown when an argument is not acceptable, or would create a pair that is not acceptable. */
export class IllegalArgumentException extends Error {
  static {
    this.prototype.name = 'IllegalArgumentException';
  }
}

/** Thrown when a call is not valid in the current state, such as an iterator's `remove()` before its first `next()`. */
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

/** Thrown when a map is changed while it is being iterated, or from inside a callback such as that of `compute`. */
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
 * Thrown when a key or value has no natural order, or when two of different kinds, such as `1` and `'a'`, are compared.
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
 * Thrown when a comparator returns `NaN`. This internal subclass lets `ifIncomparable` recognize the case. It keeps its
 * parent's `name`, so users see an `IllegalArgumentException`.
 */
export class NoOrderException extends IllegalArgumentException {}

/**
 * Thrown when a write is refused because its key or its value is already in the map. Catch this class to handle both
 * {@link DuplicateKeyException} and {@link DuplicateValueException}.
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
   * The pair that already has the key or the value. In a bulk call, such as `addAll` or `replaceAll`, it may be an
   * earlier pair of the same call, which is not in the map after the call has failed.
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
  constructor(key: K, value: V, existing: [K, V], position?: number) {
    const reason = `${describe(existing[0])} already maps to ${describe(existing[1])}. Use put() to rebind it.`;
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
  constructor(key: K, value: V, existing: [K, V], position?: number) {
    super(key, value, existing, `${describe(existing[0])} already holds that value. Use put() to evict it.`, position);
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
      ('withoutUse' in store ? ' In a cache, get() and getKey() change the order: use peek().' : ''),
  );
}

export function emptyMap(): Error {
  return new NoSuchElementException('the map is empty');
}

export function lostElement(element: unknown): Error {
  return new IllegalStateException(
    `cannot find ${describe(element)} again: an element was changed inside the map, or a backing map dropped an entry by itself`,
  );
}

export function mapFull(size: number, cause?: unknown): Error {
  const advice = cause ? '. Use HashBidiMap.' : '';
  return new IllegalStateException(`the map is full: it holds ${size} pairs${advice}`, { cause });
}

const errorsWantingPosition = new WeakSet<object>();

/**
 * Marks `error` as being about a single key or value, and returns it. If the error is thrown during a bulk call,
 * `withItemPosition` then adds the position of the offending item to its message.
 */
export function wantsItemPosition(error: Error): Error {
  errorsWantingPosition.add(error);
  return error;
}

/**
 * Returns a copy of `error` whose message starts with the item's position, as in "item 3: ...", if `wantsItemPosition`
 * has marked the error. Any other error, such as one from a user's code, is returned unchanged.
 */
export function withItemPosition(error: unknown, position: number): unknown {
  if (!(error instanceof Error && errorsWantingPosition.has(error))) return error;
  return new (error.constructor as ErrorConstructor)(`item ${position}: ${error.message}`);
}
