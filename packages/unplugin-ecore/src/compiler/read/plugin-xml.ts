import { SourceText } from '#runtime/common/text/source'
import type { Attribute } from '#runtime/common/xml/namespaces'
import { scanXml } from '#runtime/common/xml/scan'

/** A package that a plug-in has Java code for. */
export interface GeneratedPackage {
  /** All URIs that are registered with that code. */
  readonly uris: readonly string[]
  /** The path of its generator model within the plug-in. */
  readonly genModel: string | undefined
}

/** What a `plugin.xml` tells EMF. */
export interface Registrations {
  /** The plug-in's ID, which old plug-ins without a manifest state here. */
  readonly projectName: string | undefined
  readonly packages: readonly GeneratedPackage[]
  /** From a URI, or a prefix that ends in `/`, to another, which may be relative to the plug-in. */
  readonly mappings: readonly (readonly [source: string, target: string])[]
}

const POINT = /^org\.eclipse\.(?:emf\.ecore|uml2\.uml)\.(\w+)$/

/** Throws if the text is not well-formed XML. */
export function readRegistrations(text: string): Registrations {
  const packages = new Map<string, GeneratedPackage>()
  const mappings: [string, string][] = []
  let projectName: string | undefined
  let point: string | undefined
  const open = (name: string, written: readonly Attribute[]) => {
    const attributes = Object.fromEntries(written.map((attribute) => [attribute.name, attribute.value]))
    const { id, uri, class: code, genModel, location, source, target } = attributes
    if (name === 'plugin') projectName ??= id
    else if (name === 'extension') point = POINT.exec(attributes.point ?? '')?.[1]
    else if (point === 'uri_mapping' && source && target) mappings.push([source, target])
    else if (point === 'dynamic_package' && uri && location) mappings.push([uri, location.replace(/#.*/, '')])
    else if (point === 'generated_package' && uri && code) {
      const known = packages.get(code)
      packages.set(code, { uris: [...(known?.uris ?? []), uri], genModel: genModel ?? known?.genModel })
    }
  }
  const file = new SourceText([text], undefined)
  const error = scanXml(file, { open, close() {}, text() {} })
  if (error) {
    const { line, column } = file.problemAt('syntax', error.message, error.offset)
    const reason = error.kind === 'entity' ? `undefined entity ${error.message}` : error.message
    throw new Error(`it is not well-formed XML (${line}:${column}: ${reason})`)
  }
  return { projectName, packages: [...packages.values()], mappings }
}
