import { IllegalArgumentException } from './exceptions';

/**
 * Returns what to throw for an `error` that a recursion through an element has caught: a stack overflow becomes an error
 * that names the likely cause. There is no fixed limit on nesting, because the size of the stack depends on the engine.
 */
export function explainOverflow(error: unknown): unknown {
  // The first text is that of V8 and JavaScriptCore, and the second that of Firefox.
  if (!/call stack size|too much recursion/.test((error as Error | undefined)?.message ?? '')) return error;
  return new IllegalArgumentException("the stack overflowed: an element's nesting is probably too deep", {
    cause: error,
  });
}
