/**
 * When `clone` or `filter` copies a map, a field such as `this.lookup = this.get.bind(this)` must be bound to the copy,
 * or it would keep reading the original. This file finds such fields and binds them again.
 *
 * JavaScript does not reveal what a function is bound to. `this.get.bind(this)` and `table.get.bind(table)` both give a
 * function that is named "bound get", so the code searches the source text of the class to tell them apart.
 */
type Fields = Record<PropertyKey, unknown>;
type Method = (...args: never[]) => unknown;

const STRING = /"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'/;
/** Matches a template literal in source text, including template literals nested one level deep in its `${...}`. */
const TEMPLATE = /`(?:\\[^]|\$\{[^`}]*(?:`[^`]*`[^`}]*)*\}|[^\\`])*`/;
/**
 * Matches a regular expression literal in source text. A slash is taken to start a regular expression, and not a
 * division, if it follows `return` or one of the characters `( [ { , ; : = ! & | ? >`.
 */
const REG_EXP = /(?<=[(,=:[!&|?>{;]\s*|return\s*)\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
const COMMENT_OR_SPACE = /\/\/.*|\/\*[^]*?\*\/|\s+/;
/**
 * Matches the parts of source text that `codeOf` strips: literals, comments and white space. Literals are matched as a
 * whole so that the `//` in a string such as 'https://…' is not mistaken for a comment.
 */
const NOT_CODE = new RegExp([STRING, TEMPLATE, REG_EXP, COMMENT_OR_SPACE].map(({ source }) => source).join('|'), 'g');

/**
 * Returns the source text of a class without comments, white space, most literals, or commas before `)`. A search
 * for `this.get.bind(this)` in the result then does not depend on how the class was formatted.
 */
function codeOf(Class: unknown): string {
  // Compiled code may name a field with a string, as in `defineField(this, "lookup", ...)`. So a string that holds a
  // single word is kept, while all other literals are removed.
  const code = Function.prototype.toString
    .call(Class)
    .replace(NOT_CODE, (text) => (/^["'][\w$]+.$/.test(text) ? text : ''));
  return code.replaceAll(',)', ')');
}

/**
 * Returns the name of the method that `field` was bound from, such as "get" for a function named "bound get". Returns
 * `undefined` if `field` is not a bound function.
 */
function boundName(field: unknown): string | undefined {
  return typeof field === 'function' ? /^(?:bound )+(.+)/.exec(field.name)?.[1] : undefined;
}

/**
 * Helps to find the `bind` call that set the field `name`, such as `this.get.bind(this)`, in the class's source text.
 * Returns a list of prefixes, one of which must come just before the call.
 *
 * Normally the result is `['']`, so any such call counts. But two fields may hold different functions that are both
 * named "bound get". The result is then a list of assignments such as `lookup=`, which tell the fields apart.
 */
function assignmentsOf(original: Fields, name: PropertyKey, method: string): string[] {
  const field = original[name];
  if (Object.values(original).every((other) => other === field || boundName(other) !== method)) return [''];
  // A compiler may turn `lookup = value` into a call such as `defineField(this, "lookup", value)`. So return a prefix
  // for each spelling: the plain assignment, and the field's name in double or single quotes.
  return Object.keys(original).flatMap((key) => (original[key] === field ? [`${key}=`, `${key}",`, `${key}',`] : []));
}

/**
 * If the field `name` holds a method that was bound to `original`, returns the same method bound to `copy`. Otherwise
 * returns `undefined`. JavaScript does not reveal what a function is bound to, so this is a guess from the function's
 * name and the class's source text.
 */
export function boundToCopy(original: Fields, copy: Fields, name: PropertyKey): unknown {
  const method = boundName(original[name]);
  if (method === undefined || typeof copy[method] !== 'function') return undefined;
  const assignments = assignmentsOf(original, name, method);

  for (let Class: unknown = copy.constructor; typeof Class === 'function'; Class = Object.getPrototypeOf(Class)) {
    const code = codeOf(Class);
    for (const receiver of ['this', 'super']) {
      const binding = `${receiver}.${method}.bind(this)`;
      if (!assignments.some((assignment) => code.includes(assignment + binding))) continue;
      const owner = receiver === 'this' ? copy : (Object.getPrototypeOf(Class.prototype) as Fields);
      return (owner[method] as Method).bind(copy);
    }
  }
  // The class's source text has no matching `bind` call. The field may still come from an auto-bind helper, which binds
  // every method in a loop. Such a field has the same name as its method: for example, the field `get` holds "bound
  // get". So if the two names match, bind the method to the copy.
  return method === name ? (copy[method] as Method).bind(copy) : undefined;
}
