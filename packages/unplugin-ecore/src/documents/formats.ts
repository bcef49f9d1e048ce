// Chooses a document's format. File names in a workspace are arbitrary, so the root element and its metamodel decide.

import { originalOf } from '#runtime/documents/original'
import type { Registry } from '#runtime/documents/registry'
import type { DocumentFormat } from '#runtime/documents/sets/resource-set'
import { packageAt } from '#runtime/feature-maps/packages'
import { isSchemaRoot, xmlFormat } from '#runtime/formats/schema/format'
import { formatByName } from '#runtime/formats/xmi/format'
import { roughTextOf } from '../compiler/host.js'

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
