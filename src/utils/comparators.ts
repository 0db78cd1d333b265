import type { Comparator } from '../interfaces/elements';
import { badArgument, optionalFunction, requireFunction } from '../lang/arguments';
import { ClassCastException, wantsItemPosition } from '../lang/exceptions';
import { naturalOrder } from '../lang/order';
import { describe } from '../lang/strings';

/**
 * Returns a comparator that orders elements by what `keyOf` returns for them, as Java's `Comparator.comparing` does. A
 * sorted map treats two elements with equal results as the same element.
 *
 * @param comparator - orders the results of `keyOf`. The default is {@link naturalOrder}.
 * @example
 * ```ts
 * ['three', 'one'].sort(comparing((word) => word.length)); // => [ 'one', 'three' ]
 * ```
 */
export function comparing<T, Key>(keyOf: (element: T) => Key, comparator?: Comparator<Key> | null): Comparator<T> {
  requireFunction(keyOf, 'keyOf');
  const compare = optionalFunction(comparator, 'comparator') ?? naturalOrder;
  return (a, b) => compare(keyOf(a), keyOf(b));
}

/**
 * Orders strings without regard to case, as Java's `String.CASE_INSENSITIVE_ORDER` does. It follows no locale, and
 * compares one character at a time, so `'ß'` differs from `'SS'`. The engine's version of Unicode decides which letters
 * have a case, so a letter that is newer than your JDK can sort differently there.
 *
 * @throws {@link NullPointerException} for `null` or `undefined`
 * @throws {@link ClassCastException} for anything else that is not a string
 * @example
 * ```ts
 * new TreeMap({ Accept: 1 }, { comparator: caseInsensitiveOrder }).get('ACCEPT'); // => 1
 * ```
 */
export function caseInsensitiveOrder(a: string, b: string): number {
  requireString(a);
  requireString(b);
  for (let i = 0; i < a.length && i < b.length; i++) {
    const left = a.codePointAt(i) as number;
    const right = b.codePointAt(i) as number;
    const order = left === right ? 0 : withoutCase(left) - withoutCase(right);
    if (order !== 0) return order;
    if (left > LAST_SINGLE_UNIT) i++;
  }
  return a.length - b.length;
}

/** A code point above this one takes two UTF-16 code units. */
const LAST_SINGLE_UNIT = 0xffff;

function requireString(element: unknown): void {
  if (typeof element === 'string') return;
  throw wantsItemPosition(
    element == null
      ? badArgument('an element in caseInsensitiveOrder', 'a string', element)
      : new ClassCastException(`caseInsensitiveOrder cannot order ${describe(element)}, which is not a string`),
  );
}

/**
 * Converts a character to upper case and then to lower case, so that `'ς'`, `'σ'` and `'Σ'` all give `'σ'`. Unlike
 * Java, JavaScript turns some characters into several. `'ß'` must not become `'SS'`, and `'İ'` must become just `'i'`.
 */
function withoutCase(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  const upper = character.toUpperCase();
  return (upper.length === character.length ? upper : character).toLowerCase().codePointAt(0) as number;
}
