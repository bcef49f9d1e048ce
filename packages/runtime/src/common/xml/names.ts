// The ranges of XML 1.0, fifth edition, without the colon, the two joiners and the characters beyond U+FFFF.
export const NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD'
export const NAME_PART = '\\u0300-\\u036F.\\d\\xB7\\u203F\\u2040\\-'

const ANY_START = `${NAME_START}:\\u200C-\\u200D\\u{10000}-\\u{EFFFF}`
const FIRST_CHARACTER = /* @__PURE__ */ new RegExp(`[${ANY_START}]`, 'uy')
const NAME_END = /* @__PURE__ */ new RegExp(`[^${NAME_PART}${ANY_START}]|$`, 'gu')

const SLOTS = 1024

/**
 * Gives one string for all places where a document spells a name. Readers look names up in maps, which for a new
 * string means hashing and comparing it.
 */
export class NameTable {
  private readonly known: string[] = Array<string>(SLOTS).fill('')

  /** The XML name that starts here, or else the empty string. */
  at(text: string, start: number): string {
    let end = start
    let hash = 0
    let code
    for (; isAsciiNamePart((code = text.charCodeAt(end)), end === start); end++) hash = (hash * 31 + code) | 0
    if (code > 127) return unicodeNameAt(text, start)
    const slot = hash & (SLOTS - 1)
    const known = this.known[slot]!
    if (known.length === end - start && text.startsWith(known, start)) return known
    return known ? text.slice(start, end) : (this.known[slot] = interned(text.slice(start, end)))
  }
}

/** Letters, `_` and `:`; and after the first, digits, `-` and `.`. */
function isAsciiNamePart(code: number, isFirst: boolean): boolean {
  if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 58) return true
  return !isFirst && ((code >= 48 && code <= 57) || code === 45 || code === 46)
}

function unicodeNameAt(text: string, start: number): string {
  FIRST_CHARACTER.lastIndex = start
  return FIRST_CHARACTER.test(text) ? nameTokenAt(text, start) : ''
}

/** The name characters that start here. Unlike a name, a name token may begin with a digit. */
export function nameTokenAt(text: string, start: number): string {
  NAME_END.lastIndex = start
  return text.slice(start, NAME_END.exec(text)?.index)
}

/** Engines intern property keys, so the result is the very string that the same literal in generated code is. */
function interned(name: string): string {
  return Object.keys({ __proto__: null, [name]: true })[0]!
}
