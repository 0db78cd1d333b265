import { IllegalArgumentException } from './exceptions';

/**
 * Replaces a stack overflow with an `IllegalArgumentException` that blames an element's deep nesting, and returns any
 * other `error` unchanged. The library catches the overflow instead of limiting the depth, because the size of the
 * stack depends on the engine.
 */
export function explainOverflow(error: unknown): unknown {
  // Recognizes an overflow by its message: "call stack size" in V8 and JavaScriptCore, "too much recursion" in Firefox.
  if (!/call stack size|too much recursion/.test((error as Error | undefined)?.message ?? '')) return error;
  return new IllegalArgumentException("the stack overflowed: an element's nesting is probably too deep", {
    cause: error,
  });
}
