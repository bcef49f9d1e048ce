import { intendedUri, splitName, XMI_URI, XSI_URI, type Attribute } from '#runtime/common/xml/namespaces'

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

type PrefixTable = ReadonlyMap<string, string>

/** An element whose end tag has not been read yet. */
export interface OpenElement {
  readonly tag: string
  readonly prefixes: PrefixTable
  readonly element: ParsedElement & { children: ParsedElement[]; text: string }
}

// EMF knows these two prefixes even in a file that does not declare them.
const KNOWN_PREFIXES: PrefixTable = new Map([
  ['xsi', XSI_URI],
  ['xmi', XMI_URI],
])

export function isXmiNamespace(namespace: string): boolean {
  return /^https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI\b/.test(namespace)
}

function qualify(name: string, prefixes: PrefixTable): QualifiedName {
  const [prefix, local] = splitName(name)
  return { name: local, namespace: prefixes.get(prefix) ?? '' }
}

/** Separates an element's own attributes from namespace declarations and those of XMI and XML Schema. */
function readAttributes(written: readonly Attribute[], outer: PrefixTable) {
  const attributes = new Map<string, string>()
  const prefixed: [name: string, value: string][] = []
  let declared: Map<string, string> | undefined
  for (const { name, value } of written) {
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

export function openElement(
  tag: string,
  written: readonly Attribute[],
  offset: number,
  parent?: OpenElement,
): OpenElement {
  const { attributes, prefixes, special } = readAttributes(written, parent?.prefixes ?? KNOWN_PREFIXES)
  const { name, namespace } = qualify(tag, prefixes)
  const type = special.type === undefined ? undefined : qualify(special.type.trim(), prefixes)
  const nil = /^\s*(true|1)\s*$/.test(special.nil ?? '')
  const element = { name, namespace, attributes, type, id: special.id, nil, children: [], text: '', offset }
  parent?.element.children.push(element)
  return { tag, prefixes, element }
}

/** A property may be written as an attribute or as a child element. */
export function valueOf(element: ParsedElement, property: string): string | undefined {
  const child = element.children.findLast(({ name }) => name === property)
  return child ? (child.nil ? undefined : child.text) : element.attributes.get(property)
}
