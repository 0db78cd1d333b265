import { IllegalArgumentException } from './exceptions';

/**
 * If `error` is a stack overflow, returns an `IllegalArgumentException` saying that an element is probably nested too
 * deeply. Any other error is returned unchanged. The library catches overflows instead of setting a depth limit,
 * because the size of the stack depends on the engine.
 */
export function explainOverflow(error: unknown): unknown {
  // Engines have no common error class for a stack overflow, so this checks the message. V8 and JavaScriptCore say
  // "call stack size", and Firefox says "too much recursion".
  if (!/call stack size|too much recursion/.test((error as Error | undefined)?.message ?? '')) return error;
  return new IllegalArgumentException("the stack overflowed: an element's nesting is probably too deep", {
    cause: error,
  });
}
