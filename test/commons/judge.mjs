/** Decides whether an answer of this library is right. */

function parts(line) {
  const [result, ...state] = line.split(' | ');
  return { result, state: state.join(' | ') };
}

const areSame = (a, b) => a.result === b.result && a.state === b.state;

/**
 * Returns the differences from `allowed` that together explain why Java's answer is not ours. Returns an empty array if
 * the answers are the same, and undefined if `allowed` cannot explain Java's answer.
 */
function accountFor(ours, java, allowed, facts) {
  if (areSame(ours, java)) return [];
  const explanation = allowed.find(({ explains }) => explains?.(ours, java));
  if (explanation) return [explanation];
  for (const difference of allowed.filter(({ overlooks }) => overlooks)) {
    const remainder = difference.overlooks(ours, java, facts);
    if (areSame(remainder, java)) continue;
    const others = allowed.filter((other) => other !== difference);
    const needed = accountFor(ours, remainder, others, facts);
    return needed && [difference, ...needed];
  }
  return undefined;
}

/**
 * Decides whether our answer to a call passes. `allowed` holds the listed differences that apply to the call. If there
 * are none, our answer must be Java's. Otherwise our answer must be the model's, even if Java agrees with us, and
 * Java's may differ only as those differences describe.
 *
 * In the result, `needed` lists the differences without which the call would have failed.
 */
export function judge(ours, { allowed, facts, model, java }) {
  const needed =
    allowed.length > 0 && ours !== model ? undefined : accountFor(parts(ours), parts(java), allowed, facts);
  return { passes: needed !== undefined, needed };
}
