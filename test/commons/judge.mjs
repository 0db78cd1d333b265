/** Decides whether an answer of this library is right. */

function parts(line) {
  const [result, ...state] = line.split(' | ');
  return { result, state: state.join(' | ') };
}

/**
 * `allowed` holds the differences that apply to the call. If there are any, `ours` has to be the model's answer, even
 * where Java's is the same as ours, and Java may depart from it only as one of them says. Otherwise it has to be Java's.
 */
export function judge(ours, { allowed, model, java }) {
  if (allowed.length > 0 && ours !== model) return { passes: false };
  if (ours === java) return { passes: true };
  const difference = allowed.find(({ explains }) => explains(parts(ours), parts(java)));
  return { passes: difference !== undefined, difference };
}
