import type * as FastXmlParser from 'fast-xml-parser'
import { createRequire } from 'node:module'
import { LIMITS } from '../limits.js'

export interface QualifiedName {
  readonly name: string
  readonly namespace: string
}

export interface XmlElement extends QualifiedName {
  /** Without namespace declarations and the attributes of XMI and XML Schema. */
  readonly attributes: ReadonlyMap<string, string>
  /** From `xsi:type` or `xmi:type`. */
  readonly type: QualifiedName | undefined
  readonly id: string | undefined
  readonly nil: boolean
  readonly children: readonly XmlElement[]
  readonly text: string
  readonly offset: number
}

/** The form in which fast-xml-parser gives a node: its content under its name, and its attributes under `:@`. */
type ParsedNode = Record<string | symbol, unknown>
type Prefixes = ReadonlyMap<string, string>

// Its CommonJS build is one file, which loads in a fraction of the time that its many modules take.
const { XMLParser } = createRequire(import.meta.url)('fast-xml-parser') as typeof FastXmlParser

const XSI = 'http://www.w3.org/2001/XMLSchema-instance'
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const METADATA = XMLParser.getMetaDataSymbol() as symbol

// EMF knows these two prefixes even in a file that does not declare them.
const KNOWN_PREFIXES: Prefixes = new Map([
  ['xsi', XSI],
  ['xmi', 'http://www.omg.org/XMI'],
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
  transformTagName: (name) => (name in Object.prototype || name === 'prototype' ? `:${name}` : name),
})

export function isXmiNamespace(namespace: string): boolean {
  return /^https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI\b/.test(namespace)
}

/** Parses well-formed XML whose root element starts at `start`. */
export function parseXml(text: string, start: number): XmlElement {
  const [root] = parser.parse(text.slice(start)) as ParsedNode[]
  return toElement(root!, KNOWN_PREFIXES, start)
}

function unescape(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(#?)(\w+);/g, (_, numeric: string, name: string) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : ENTITIES[name]!,
  )
}

function qualify(name: string, prefixes: Prefixes): QualifiedName {
  const colon = name.indexOf(':')
  return { name: name.slice(colon + 1), namespace: prefixes.get(name.slice(0, Math.max(colon, 0))) ?? '' }
}

function toElement(node: ParsedNode, outer: Prefixes, start: number): XmlElement {
  const tag = Object.keys(node).find((key) => key !== ':@')!
  const written = Object.entries((node[':@'] ?? {}) as Record<string, string>).map(
    ([name, value]) => [name.slice(1), unescape(value.replace(/[\t\n]/g, ' '))] as const,
  )
  const declared = written.filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'))
  const prefixes = declared.length
    ? new Map([...outer, ...declared.map(([name, uri]) => [name.slice(6), uri] as const)])
    : outer

  const attributes = new Map<string, string>()
  const special = new Map<string, string>()
  for (const [qualifiedName, value] of written) {
    if (/^xml(ns$|ns:|:)/.test(qualifiedName)) continue
    const { name, namespace } = qualify(qualifiedName, prefixes)
    const isSpecial = name !== qualifiedName && (namespace === XSI || isXmiNamespace(namespace))
    if (!isSpecial) attributes.set(name, value)
    else if (name === 'idref') attributes.set('href', `#${value}`)
    else special.set(name, value)
  }

  const children: XmlElement[] = []
  let text = ''
  for (const child of node[tag] as ParsedNode[]) {
    if ('#text' in child) text += unescape(child['#text'] as string)
    else if ('#cdata' in child) text += (child['#cdata'] as ParsedNode[])[0]?.['#text'] ?? ''
    else children.push(toElement(child, prefixes, start))
  }

  const type = special.get('type')
  const { name, namespace } = qualify(tag, prefixes)
  return {
    name,
    namespace,
    attributes,
    type: type === undefined ? undefined : qualify(type.trim(), prefixes),
    id: special.get('id'),
    nil: special.get('nil') === 'true',
    children,
    text,
    offset: start + (node[METADATA] as { startIndex: number }).startIndex,
  }
}

/** A property may be written as an attribute or as a child element. */
export function valueOf(element: XmlElement, property: string): string | undefined {
  const child = element.children.findLast(({ name }) => name === property)
  return child ? (child.nil ? undefined : child.text) : element.attributes.get(property)
}
