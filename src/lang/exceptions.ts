import { describe } from './strings';

// Each name is spelled out so that it survives minifying, and set on the prototype so that stack traces show it.

/** An argument, or a pair that it would create, is not acceptable. */
export class IllegalArgumentException extends Error {
  static {
    this.prototype.name = 'IllegalArgumentException';
  }
}

/** The call does not fit the present state of the map, iterator or entry. */
export class IllegalStateException extends Error {
  static {
    this.prototype.name = 'IllegalStateException';
  }
}

/** The object does not offer this operation, usually because it is read-only. */
export class UnsupportedOperationException extends Error {
  static {
    this.prototype.name = 'UnsupportedOperationException';
  }
}

/** The map is empty, or the iterator is at its end. */
export class NoSuchElementException extends Error {
  static {
    this.prototype.name = 'NoSuchElementException';
  }
}

/** The map was changed during an iteration, or from inside a callback. */
export class ConcurrentModificationException extends Error {
  static {
    this.prototype.name = 'ConcurrentModificationException';
  }
}

/** `null` or `undefined` was given where something is required. */
export class NullPointerException extends Error {
  static {
    this.prototype.name = 'NullPointerException';
  }
}

/** An element has no natural order, or none in common with the other elements on its side. */
export class ClassCastException extends Error {
  static {
    this.prototype.name = 'ClassCastException';
  }
}

/** A position is not a whole number from 0 to `size() - 1`. */
export class IndexOutOfBoundsException extends Error {
  static {
    this.prototype.name = 'IndexOutOfBoundsException';
  }
}

/** A comparator answered `NaN`. Users see an `IllegalArgumentException`. */
export class NoOrderException extends IllegalArgumentException {}

/**
 * A write was refused because of a pair that is already there. Catch this class to handle both
 * {@link DuplicateKeyException} and {@link DuplicateValueException}.
 */
export abstract class CollisionException<K = unknown, V = unknown> extends IllegalArgumentException {
  static {
    this.prototype.name = 'CollisionException';
  }

  /** The key that was refused. */
  readonly key: K;
  /** The value that was refused. */
  readonly value: V;
  /** The pair in the way. */
  readonly existing: [K, V];
  /** In a call that takes a source, such as `from` or `addAll`: the position of the refused item, counted from 0. */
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

/** A write was refused because its key is present. */
export class DuplicateKeyException<K = unknown, V = unknown> extends CollisionException<K, V> {
  static {
    this.prototype.name = 'DuplicateKeyException';
  }

  /** Builds the message from the refused pair, the pair in its way and, in a bulk call, the item's position. */
  constructor(key: K, value: V, existing: [K, V], position?: number) {
    const reason = `${describe(existing[0])} already maps to ${describe(existing[1])}. Use put() to rebind it.`;
    super(key, value, existing, reason, position);
  }
}

/** A write was refused because another key holds its value. */
export class DuplicateValueException<K = unknown, V = unknown> extends CollisionException<K, V> {
  static {
    this.prototype.name = 'DuplicateValueException';
  }

  /** Builds the message from the refused pair, the pair in its way and, in a bulk call, the item's position. */
  constructor(key: K, value: V, existing: [K, V], position?: number) {
    super(key, value, existing, `${describe(existing[0])} already holds that value. Use put() to evict it.`, position);
  }
}

/** @param store - the storage that was being iterated, if any. A cache's storage gets further advice. */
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

/** Marks a refusal of one element, so that a bulk call adds the item's position. */
export function wantsItemPosition(error: Error): Error {
  errorsWantingPosition.add(error);
  return error;
}

/** `error` with the position of the item that caused it, if it is marked for that. Users' errors pass untouched. */
export function withItemPosition(error: unknown, position: number): unknown {
  if (!(error instanceof Error && errorsWantingPosition.has(error))) return error;
  return new (error.constructor as ErrorConstructor)(`item ${position}: ${error.message}`);
}
