/**
 * Binds to a copy the methods that a subclass has bound to the original with `.bind(this)`.
 *
 * JavaScript does not tell what a function is bound to. `this.get.bind(this)` and `table.get.bind(table)` both give a
 * function that is named "bound get", so only the source text of the class can tell them apart.
 */
type Fields = Record<PropertyKey, unknown>;
type Method = (...args: never[]) => unknown;

const STRING = /"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'/;
/** A template literal, whose placeholders may hold further ones. */
const TEMPLATE = /`(?:\\[^]|\$\{[^`}]*(?:`[^`]*`[^`}]*)*\}|[^\\`])*`/;
/** A slash starts a regular expression, and not a division, if it follows an operator, a bracket or `return`. */
const REG_EXP = /(?<=[(,=:[!&|?>{;]\s*|return\s*)\/(?![/*])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//;
const COMMENT_OR_SPACE = /\/\/.*|\/\*[^]*?\*\/|\s+/;
/** Literals are matched too, because the `//` in a string such as 'https://…' starts no comment. */
const NOT_CODE = new RegExp([STRING, TEMPLATE, REG_EXP, COMMENT_OR_SPACE].map(({ source }) => source).join('|'), 'g');

/** Returns the source text of a class without comments, white space and trailing commas, so that minifying does not change it. */
function codeOf(Class: unknown): string {
  // Keeps a string only if it is one word, since that may be the name of a field.
  const code = Function.prototype.toString
    .call(Class)
    .replace(NOT_CODE, (text) => (/^["'][\w$]+.$/.test(text) ? text : ''));
  return code.replaceAll(',)', ')');
}

/** Returns the name of the method that `field` was made from with `bind`, if it was. */
function boundName(field: unknown): string | undefined {
  return typeof field === 'function' ? /^(?:bound )+(.+)/.exec(field.name)?.[1] : undefined;
}

/**
 * Returns the texts of which one must stand before the `.bind(this)` call that made the field `name`. Any call will do,
 * unless the map has two different functions named "bound get", say. Then the call must be assigned to this very field.
 */
function assignmentsOf(original: Fields, name: PropertyKey, method: string): string[] {
  const field = original[name];
  if (Object.values(original).every((other) => other === field || boundName(other) !== method)) return [''];
  // A compiler may turn `name = value` into a call such as `defineField(this, "name", value)`.
  return Object.keys(original).flatMap((key) => (original[key] === field ? [`${key}=`, `${key}",`, `${key}',`] : []));
}

/** If the field `name` holds a method that was bound to `original`, returns that method bound to `copy`. */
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
  // A bound method that is stored under its own name needs no search. That covers helpers that bind every method in a loop.
  return method === name ? (copy[method] as Method).bind(copy) : undefined;
}
