// What a document's text reveals before it is parsed: its packages, whether it is a document at all, and its format.

import { originalOf } from '#runtime/documents/original'
import type { Registry } from '#runtime/documents/registry'
import type { DocumentFormat } from '#runtime/documents/sets/resource-set'
import { packageAt } from '#runtime/feature-maps/names'
import { isSchemaRoot, xmlFormat } from '#runtime/formats/schema/format'
import { formatByName } from '#runtime/formats/xmi/format'
import { closeSync, openSync, readSync } from 'node:fs'
import { isModel } from '../common/paths.js'
import { roughTextOf } from '../compiler/host.js'
import { unescapeAmpersands } from '../workspace/metadata.js'

const DECLARATION = /\sxmlns(?::([^\s=]+))?\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const LOCATIONS = /:schemaLocation\s*=\s*(?:"([^"]*)"|'([^']*)')/
const JSON_CLASS = /"eClass"\s*:\s*("(?:[^"\\]|\\.)*")/g
const OF_XML_ITSELF = /omg\.org\/(spec\/)?XMI\b|w3\.org\/.*XMLSchema-instance/i

/**
 * The URIs of the packages that a document may need, each with its `schemaLocation`, if any. This only scans the text,
 * since parsing needs those packages. An extra URI is harmless.
 */
export function namespacesIn(content: string | Uint8Array): Map<string, string | undefined> {
  const text = typeof content === 'string' ? content : roughTextOf(content)
  if (/^\s*[[{]/.test(text)) {
    const classes = new Set(Array.from(text.matchAll(JSON_CLASS), ([, quoted]) => quoted!))
    return new Map([...classes].map((quoted) => [unquote(quoted).replace(/#.*/s, ''), undefined]))
  }
  const [, double, single] = LOCATIONS.exec(text) ?? []
  const words = unescapeAmpersands(double ?? single ?? '').match(/\S+/g) ?? []
  const locations = new Map(words.flatMap((uri, index) => (index % 2 ? [] : [[uri, words[index + 1]] as const])))
  const namespaces = new Map<string, string | undefined>()
  for (const [, prefix, double, single] of text.matchAll(DECLARATION)) {
    const uri = unescapeAmpersands(double ?? single!)
    if (uri && !namespaces.has(uri) && !OF_XML_ITSELF.test(uri) && (!prefix || text.includes(`${prefix}:`)))
      namespaces.set(uri, locations.get(uri))
  }
  return namespaces
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted)
  } catch {
    // The JSON reader reports the error later.
    return quoted
  }
}

// Documents can have any extension, so those in a folder are recognized by their first bytes.

const HEAD_BYTES = 16_384
const XMI = /\sxmlns:\w+\s*=\s*["']https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI/

/**
 * Whether a file is a document: `sure` by its extension, `likely` if it looks like XMI or EMF's JSON, and `possible`
 * for other XML with a namespace. `head` is long enough to name its first packages.
 */
export function sniff(file: string): { confidence: 'sure' | 'likely' | 'possible'; head: string } | undefined {
  if (isModel(file)) return undefined
  const head = roughTextOf(headOf(file))
  if (/\.xmi$/i.test(file)) return { confidence: 'sure', head }
  // The JSON reader reports any text before the first brace.
  if (/\.json$/i.test(file))
    return /"eClass"\s*:\s*"[^"]*#\\?\//.test(head)
      ? { confidence: 'likely', head: head.slice(head.indexOf('{')) }
      : undefined
  if (!/^\s*</.test(head) || !/\sxmlns[:=\s]/.test(head)) return undefined
  return { confidence: XMI.test(head) ? 'likely' : 'possible', head }
}

export function firstPackageIn(head: string): string | undefined {
  const text = head.replace(/<!--[^]*?-->/g, '')
  const uris = [...namespacesIn(text).keys()]
  if (!/^\s*</.test(text)) return uris[0]
  const declared = new Map<string, string>()
  for (const [, name, double, single] of text.matchAll(/\sxmlns:?([^\s=]*)\s*=\s*(?:"([^"]*)"|'([^']*)')/g))
    if (!declared.has(name!)) declared.set(name!, unescapeAmpersands(double ?? single!))
  // XMI's own elements, and their content, may come before the first object.
  const tags = Array.from(text.matchAll(/<(?:([^\s<>:/!?]+):)?[^\s<>:/!?]+[\s/>]/g), ([, prefix = '']) =>
    declared.get(prefix),
  )
  return tags.find((uri) => uris.includes(uri!))
}

function headOf(file: string): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES)
  let descriptor: number | undefined
  try {
    descriptor = openSync(file, 'r')
    return head.subarray(0, readSync(descriptor, head))
  } catch {
    // What cannot be read is treated as outside the workspace.
    return new Uint8Array()
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

// Chooses a document's format. File names in a workspace are arbitrary, so the root element and its metamodel decide.

const ROOT_TAG =
  /<!--[^]*?-->|<\?[^]*?\?>|<!(?:[^>"'[]|"[^"]*"|'[^']*')*|<(?:([^\s:/>]+):)?([^\s:/>]+)((?:[^>"']|"[^"]*"|'[^']*')*)/g
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
/** Far more than any real prolog and root tag. */
const HEAD = 256 * 1024

export function formatInWorkspace(uri: string): DocumentFormat {
  const usual = formatByName(uri)
  if (/\.(json|ecore)$/i.test(uri)) return usual
  const isNamedXmi = /\.xmi$/i.test(uri)
  return {
    read: (input, registry, ...rest) =>
      (isSchemaDocument(input, registry) ? xmlFormat : usual).read(input, registry, ...rest),
    save(resource, options) {
      const { format, source } = originalOf(resource) ?? {}
      const wasXml = format === 'xml' && (!isNamedXmi || source!.uri === uri)
      const isXml =
        wasXml || (format !== 'xml' && format !== 'xmi' && !isNamedXmi && isSchemaRoot(resource.contents[0]))
      return (isXml ? xmlFormat : usual).save(resource, options)
    },
  }
}

/** Whether the document is in an XML Schema's form. The same metamodel's XMI declares XMI and has a class as root. */
function isSchemaDocument(input: string | Uint8Array, registry: Registry): boolean {
  const text = typeof input === 'string' ? input : roughTextOf(input.subarray(0, HEAD))
  for (const [, prefix, local, rest] of text.matchAll(ROOT_TAG)) {
    if (local === undefined) continue
    const attributes = new Map(
      Array.from(rest!.matchAll(ATTRIBUTE), ([, name, double, single]) => [name!, double ?? single!]),
    )
    const found = packageAt(registry, attributes.get(prefix ? `xmlns:${prefix}` : 'xmlns') ?? '')
    const saysXmi = attributes.has('xmi:version') || attributes.has('xmlns:xmi')
    return found?.xmlNamespace !== undefined && !(saysXmi && Object.hasOwn(found.classes, local))
  }
  return false
}
