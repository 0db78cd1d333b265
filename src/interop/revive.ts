/** Runs the revivers of `fromJSON`, and refuses a result that was not in the data. */
import { IllegalArgumentException, wantsItemPosition, withItemPosition } from '../lang/exceptions';
import { isDate, isPlainObject } from '../lang/kinds';
import { describe } from '../lang/strings';

type Reviver<T> = (parsed: unknown) => T;

function isUnsafeInteger(element: unknown): boolean {
  return Number.isInteger(element) && !Number.isSafeInteger(element);
}

/**
 * Whether `revive` is `Number`, `BigInt` or `String`, and would make up a result for `parsed`. For example, `Number`
 * turns `null`, `''` and `[]` into 0, and `String` turns an object into `'[object Object]'`.
 */
function wouldInvent(revive: Reviver<unknown>, parsed: unknown): boolean {
  if (revive !== Number && revive !== BigInt && revive !== String) return false;
  if (parsed == null || isPlainObject(parsed)) return true;
  if (revive === String) {
    return Array.isArray(parsed) && parsed.some((item) => isUnsafeInteger(item) || wouldInvent(String, item));
  }
  if (Array.isArray(parsed) && Number.isNaN(Number(parsed))) return true;
  return (typeof parsed === 'string' || Array.isArray(parsed)) && String(parsed).trim() === '';
}

/** Returns what is wrong with `result`, which `revive` has made of `parsed`, or `undefined` if nothing is. */
function faultOf(revive: Reviver<unknown>, parsed: unknown, result: unknown): string | undefined {
  if (isUnsafeInteger(parsed) && (typeof result === 'bigint' || revive === String)) {
    return `JSON.parse may have rounded ${describe(parsed)}, which is beyond 2^53. Send it as a string.`;
  }
  const isInvalid = isDate(result)
    ? Number.isNaN(result.getTime())
    : typeof parsed === 'string' && Number.isNaN(result);
  const isRounded = typeof parsed === 'string' && isUnsafeInteger(result);
  if (!isInvalid && !isRounded) return undefined;
  const advice = isRounded ? 'For integers beyond 2^53, use BigInt.' : 'Correct the data or the reviver.';
  return `${describe(parsed)} was revived as ${describe(result)}. ${advice}`;
}

/** Converts one parsed key or value with `revive`, if there is one. `position` is the index of its pair in the data. */
export function revived<T>(parsed: unknown, revive: Reviver<T> | undefined, position: number): T {
  if (revive === undefined) return parsed as T;
  if (wouldInvent(revive, parsed)) {
    throw new IllegalArgumentException(
      `item ${position}: ${revive.name} cannot revive ${describe(parsed)}. Correct the data, or write your own reviver.`,
    );
  }
  let result: T;
  try {
    result = revive(parsed);
  } catch (error) {
    // The error of a user's own reviver is passed on as it is.
    throw (revive as unknown) === BigInt ? withItemPosition(wantsItemPosition(error as Error), position) : error;
  }
  const fault = faultOf(revive, parsed, result);
  if (fault !== undefined) throw new IllegalArgumentException(`item ${position}: ${fault}`);
  return result;
}
