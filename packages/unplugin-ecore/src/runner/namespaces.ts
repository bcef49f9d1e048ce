import { roughTextOf } from '../compiler/read/rough-text.js'
import { unescapeUri } from '../workspace/descriptions.js'

const DECLARATION = /\sxmlns(?::([^\s=]+))?\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const LOCATIONS = /:schemaLocation\s*=\s*(?:"([^"]*)"|'([^']*)')/
const JSON_CLASS = /"eClass"\s*:\s*("(?:[^"\\]|\\.)*")/g
const OF_XML_ITSELF = /omg\.org\/(spec\/)?XMI\b|w3\.org\/.*XMLSchema-instance/i

/**
 * The URIs of the packages that a document may need, each with the `href` at which it says that one is. The text is
 * only skimmed, since it cannot be read before those packages are there. A URI too many does no harm.
 */
export function namespacesIn(content: string | Uint8Array): Map<string, string | undefined> {
  const text = typeof content === 'string' ? content : roughTextOf(content)
  if (/^\s*[[{]/.test(text)) {
    const classes = new Set(Array.from(text.matchAll(JSON_CLASS), ([, quoted]) => quoted!))
    return new Map([...classes].map((quoted) => [unquote(quoted).replace(/#.*/s, ''), undefined]))
  }
  const [, double, single] = LOCATIONS.exec(text) ?? []
  const words = unescapeUri(double ?? single ?? '').match(/\S+/g) ?? []
  const locations = new Map(words.flatMap((uri, index) => (index % 2 ? [] : [[uri, words[index + 1]] as const])))
  const namespaces = new Map<string, string | undefined>()
  for (const [, prefix, double, single] of text.matchAll(DECLARATION)) {
    const uri = unescapeUri(double ?? single!)
    if (uri && !namespaces.has(uri) && !OF_XML_ITSELF.test(uri) && (!prefix || text.includes(`${prefix}:`)))
      namespaces.set(uri, locations.get(uri))
  }
  return namespaces
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted)
  } catch {
    // The reader says what is wrong with it.
    return quoted
  }
}
