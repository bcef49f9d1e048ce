// The rules by which names of a model become names in TypeScript.

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u

/** A fast path for the usual ASCII names. */
const PLAIN = /^[A-Za-z_][\w$]*$/

/** Words that cannot name a class, a type or a parameter in a module. */
const RESERVED = new Set(
  `abstract any arguments as asserts await bigint boolean break case catch class const continue debugger declare
  default delete do else enum eval export extends false finally for function globalThis if implements import in infer
  instanceof interface intrinsic keyof let never new null number object package private protected public readonly
  return static string super switch symbol this throw true try typeof undefined unique unknown var void while with
  yield`.split(/\s+/),
)

export function isIdentifier(name: string): boolean {
  return PLAIN.test(name) || IDENTIFIER.test(name)
}

/** A valid, unreserved identifier for a name of the model. */
export function identifierFor(name: string): string {
  const plain = PLAIN.test(name) ? name : name.replace(/[^\p{ID_Continue}$]/gu, '_')
  const started = isIdentifier(plain) ? plain : `_${plain}`
  return RESERVED.has(started) || started.startsWith('$') ? `${started}_` : started
}

/** The property for a feature or an operation. */
export function keyFor(name: string): string {
  return name in Object.prototype || name === 'toJSON' || name.startsWith('$') ? `${name}_` : name
}

/** Adds the wanted name to `taken`, with `_` appended until it is free, and returns it. */
export function claimName(taken: Set<string>, wanted: string): string {
  let name = wanted
  // Past a few underscores a number reads better, and keeps the search short however many ask for one name.
  for (let tries = 1; taken.has(name); tries++) name = tries < 4 ? `${name}_` : `${wanted}_${taken.size + tries}_`
  taken.add(name)
  return name
}
