import { NAME_PART, NAME_START } from './names.js'

/** Most text needs no escaping at all, which this tests quickly. */
const NOT_PLAIN = /[^ !#-%'-;=?-~]/
const IN_ATTRIBUTE = /[^ !#-%'-;=-~]/gu
const IN_TEXT = /(?<=\]\])>|[^\t\n !#-%'-;=-~]/gu
const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const NAME = /* @__PURE__ */ new RegExp(`^[${NAME_START}][${NAME_PART}${NAME_START}]*$`)

/** Whether XML allows this as a prefix or a local name. */
export function isXmlName(name: string): boolean {
  return NAME.test(name)
}

/** The nearest thing to a wanted prefix that XML allows, with a number if that is taken. */
export function freePrefix(wanted: string, taken: { has(prefix: string): boolean }): string {
  const stem = isXmlName(wanted) ? wanted : `_${wanted.replace(/[^\w.-]/g, '_')}`
  let prefix = stem
  for (let n = 1; taken.has(prefix); n++) prefix = `${stem}_${n}`
  return prefix
}

/** Throws for a character that XML cannot hold, as does `escapeText`. */
export function escapeAttribute(text: string, xmlVersion = '1.0'): string {
  return NOT_PLAIN.test(text) ? text.replace(IN_ATTRIBUTE, (char) => escapeChar(char, xmlVersion)) : text
}

export function escapeText(text: string, xmlVersion = '1.0'): string {
  return NOT_PLAIN.test(text) ? text.replace(IN_TEXT, (char) => escapeChar(char, xmlVersion)) : text
}

function escapeChar(char: string, xmlVersion: string): string {
  const code = char.codePointAt(0)!
  if (code >= 0x20 && code < 0x7f) return NAMED[char]!
  const isXml11 = xmlVersion === '1.1'
  const isControl = code < 0x20 && !'\t\n\r'.includes(char)
  if ((isControl && !(isXml11 && code)) || (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff)
    throw new RangeError(`XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`)
  if (code < 0x20) return `&#x${code.toString(16).toUpperCase()};`
  return isXml11 && (code < 0xa0 || code === 0x2028) ? `&#x${code.toString(16)};` : char
}

/** Whether a text is only XML's four whitespace characters. `trim` and `\s` match many more. */
export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text)
}
