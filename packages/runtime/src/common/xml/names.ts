const SLOTS = 1024

/**
 * Gives one string for all places where a document spells a name. Readers look names up in maps, which for a new
 * string means hashing and comparing it.
 */
export class Names {
  private readonly known: string[] = Array<string>(SLOTS).fill('')

  /** The name that starts here, or else the empty string. It knows only names in ASCII. */
  at(text: string, start: number): string {
    let end = start
    let hash = 0
    for (let code; isNamePart((code = text.charCodeAt(end)), end === start); end++) hash = (hash * 31 + code) | 0
    const slot = hash & (SLOTS - 1)
    const known = this.known[slot]!
    if (known.length === end - start && text.startsWith(known, start)) return known
    return known ? text.slice(start, end) : (this.known[slot] = interned(text.slice(start, end)))
  }
}

/** Letters, `_` and `:`; and after the first, digits, `-` and `.`. */
function isNamePart(code: number, isFirst: boolean): boolean {
  if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 58) return true
  return !isFirst && ((code >= 48 && code <= 57) || code === 45 || code === 46)
}

/** As the key of a property, a text becomes the very string that the same literal in generated code is. */
function interned(name: string): string {
  return Object.keys({ __proto__: null, [name]: true })[0]!
}
