import { intendedUri, splitName, XMI_URI, XSI_URI } from '#runtime/common/xml/namespaces'
import type * as FastXmlParser from 'fast-xml-parser'
import { load } from '../load.js'
import { LIMITS } from '../settings.js'

export interface QualifiedName {
  readonly name: string
  readonly namespace: string
}

export interface ParsedElement extends QualifiedName {
  /** Without namespace declarations and the attributes of XMI and XML Schema. */
  readonly attributes: ReadonlyMap<string, string>
  /** From `xsi:type` or `xmi:type`. */
  readonly type: QualifiedName | undefined
  readonly id: string | undefined
  readonly nil: boolean
  readonly children: readonly ParsedElement[]
  readonly text: string
  readonly offset: number
}

/** The form in which fast-xml-parser gives a node: its content under its name, and its attributes under `:@`. */
type ParsedNode = Record<string | symbol, unknown>
type PrefixTable = ReadonlyMap<string, string>

const { XMLParser } = load('fast-xml-parser') as typeof FastXmlParser

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const OBJECT_MEMBERS = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype'])
const METADATA = XMLParser.getMetaDataSymbol() as symbol

// EMF knows these two prefixes even in a file that does not declare them.
const KNOWN_PREFIXES: PrefixTable = new Map([
  ['xsi', XSI_URI],
  ['xmi', XMI_URI],
])

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  ignorePiTags: true,
  cdataPropName: '#cdata',
  maxNestedTags: LIMITS.elementDepth,
  jPath: false,
  // Values stay as they are written. `unescape` does the rest, since line ends must be folded before it.
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  // The parser refuses or renames elements that are named like members of objects.
  transformTagName: (name) => (OBJECT_MEMBERS.has(name) ? `:${name}` : name),
})

export function isXmiNamespace(namespace: string): boolean {
  return /^https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI\b/.test(namespace)
}

/** Parses well-formed XML whose root element starts at `start`. */
export function parseXml(text: string, start: number): ParsedElement {
  const [root] = parser.parse(withBlankInstructions(text.slice(start))) as ParsedNode[]
  return toElement(root!, KNOWN_PREFIXES, start)
}

/** fast-xml-parser pairs the quotes in a processing instruction, and so reads past its end. Offsets stay as they are. */
function withBlankInstructions(text: string): string {
  if (!text.includes('<?')) return text
  return text.replace(/<!--[^]*?-->|<!\[CDATA\[[^]*?]]>|<\?[^]*?\?>/g, (markup) =>
    markup.startsWith('<?') ? `${'<?_'.padEnd(markup.length - 2)}?>` : markup,
  )
}

function unescape(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name]!,
  )
}

function qualify(name: string, prefixes: PrefixTable): QualifiedName {
  const [prefix, local] = splitName(name)
  return { name: local, namespace: prefixes.get(prefix) ?? '' }
}

/** Separates a node's own attributes from namespace declarations and those of XMI and XML Schema. */
function readAttributes(written: Record<string, string>, outer: PrefixTable) {
  const attributes = new Map<string, string>()
  const prefixed: [name: string, value: string][] = []
  let declared: Map<string, string> | undefined
  for (const key in written) {
    const [name, text] = [key.slice(1), written[key]!]
    const value = /[\t\n&]/.test(text) ? unescape(text.replace(/[\t\n]/g, ' ')) : text
    if (name === 'xmlns' || name.startsWith('xmlns:'))
      (declared ??= new Map(outer)).set(name.slice(6), intendedUri(name.slice(6), value))
    else if (!name.includes(':')) attributes.set(name, value)
    else if (!name.startsWith('xml:')) prefixed.push([name, value])
  }

  const prefixes = declared ?? outer
  const special: Partial<Record<'type' | 'id' | 'nil', string>> = {}
  for (const [qualifiedName, value] of prefixed) {
    const { name, namespace } = qualify(qualifiedName, prefixes)
    // As in the runtime's loaders, a prefixed attribute counts as the plain property unless that is present too.
    const key = attributes.has(name) ? qualifiedName : name
    if (namespace !== XSI_URI && !isXmiNamespace(namespace)) attributes.set(key, value)
    else if (name === 'idref') attributes.set('href', `#${value}`)
    else if (name === 'type' || name === 'id' || name === 'nil') special[name] = value
  }
  return { attributes, prefixes, special }
}

function toElement(node: ParsedNode, outer: PrefixTable, start: number): ParsedElement {
  const tag = Object.keys(node).find((key) => key !== ':@')!
  const { attributes, prefixes, special } = readAttributes((node[':@'] ?? {}) as Record<string, string>, outer)
  const children: ParsedElement[] = []
  let text = ''
  for (const child of node[tag] as ParsedNode[]) {
    if ('#text' in child) text += unescape(child['#text'] as string)
    else if ('#cdata' in child) text += (child['#cdata'] as ParsedNode[])[0]?.['#text'] ?? ''
    else children.push(toElement(child, prefixes, start))
  }

  const { type, id, nil } = special
  const { name, namespace } = qualify(tag, prefixes)
  return {
    name,
    namespace,
    attributes,
    type: type === undefined ? undefined : qualify(type.trim(), prefixes),
    id,
    nil: /^\s*(true|1)\s*$/.test(nil ?? ''),
    children,
    text,
    offset: start + (node[METADATA] as { startIndex: number }).startIndex,
  }
}

/** A property may be written as an attribute or as a child element. */
export function valueOf(element: ParsedElement, property: string): string | undefined {
  const child = element.children.findLast(({ name }) => name === property)
  return child ? (child.nil ? undefined : child.text) : element.attributes.get(property)
}
