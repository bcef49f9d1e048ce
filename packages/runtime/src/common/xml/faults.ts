// Faults that the parser does not report, or not at their place. Each function gives an offset, or -1.

/** Within these, markup is only text. */
const ASIDE = String.raw`<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)`

/** The parser takes all up to the next semicolon, or the end, for the name of an entity. */
export function findBareAmpersand(text: string): number {
  const marks = new RegExp(String.raw`${ASIDE}|<!\[CDATA\[[^]*?(?:]]>|$)|&(?![#\w.:-]*(?:;|$))`, 'g')
  for (const match of text.matchAll(marks)) if (match[0] === '&') return match.index
  return -1
}

/** The parser skips a DOCTYPE, and with it the values that it gives to attributes. Takes the text up to its end. */
export function findAttributeDefault(prolog: string): number {
  const marks = new RegExp(String.raw`${ASIDE}|"[^"]*"|'[^']*'|<!ATTLIST\s[^<>"']*["']`, 'g')
  for (const match of prolog.matchAll(marks)) if (match[0].startsWith('<!ATTLIST')) return match.index
  return -1
}
