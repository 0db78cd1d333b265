/** Decides whether an answer of this library is right. */

function parts(line) {
  const [result, ...state] = line.split(' | ');
  return { result, state: state.join(' | ') };
}

const areSame = (a, b) => a.result === b.result && a.state === b.state;

/** The differences that together account for Java's answer, or undefined if those in `allowed` do not. */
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
 * `allowed` holds the differences that apply to the call. If there are any, `ours` has to be the model's answer, even
 * where Java's is the same as ours, and Java may depart from it only as they say. Otherwise it has to be Java's.
 * `needed` lists the differences without which the call would have failed.
 */
export function judge(ours, { allowed, facts, model, java }) {
  const needed =
    allowed.length > 0 && ours !== model ? undefined : accountFor(parts(ours), parts(java), allowed, facts);
  return { passes: needed !== undefined, needed };
}
