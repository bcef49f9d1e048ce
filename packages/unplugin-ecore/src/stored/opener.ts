import { closeSync, openSync, readFileSync, readSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { ResourceSet, type Format, type ResourceSetOptions } from '#runtime/documents/sets/resource-set'
import type { Constraint } from '#runtime/objects/validate/constraint'
import { isModel } from '../common/paths.js'
import { OWN_INVARIANTS } from '../compiler/emit/names.js'
import { roughTextOf } from '../compiler/read/rough-text.js'
import { Project } from '../project/project.js'
import { formatInWorkspace } from '../runner/formats.js'
import { MetamodelFinder } from '../runner/metamodel-finder.js'
import { Models } from '../runner/model-runner.js'
import { namespacesIn } from '../runner/namespaces.js'
import { unescapeUri } from '../workspace/descriptions.js'
import { DocumentFinder } from '../workspace/document-finder.js'

/** The documents that agree on the file of each package, and so can share the compiled metamodels. */
interface Group {
  readonly places: Map<string, string>
  readonly models: Models
  readonly finder: MetamodelFinder
}

export interface Opening {
  /** It is empty, and lenient. */
  readonly set: ResourceSet
  /** Of the metamodels that have been loaded by now. */
  invariants(): Constraint[]
}

/** Makes resource sets for the files of one run. A repository may well hold two versions of a metamodel with one URI. */
export class Opener {
  private readonly project = new Project('.')
  private readonly documents = new DocumentFinder(this.project.root)
  private readonly groups: Group[] = []

  setFor(
    file: string,
    options: ResourceSetOptions = {},
    formatOf: (uri: string) => Format = formatInWorkspace,
  ): Opening {
    const places = [...this.placesFor(file, readFileSync(file))].filter(
      (entry): entry is [string, string] => !!entry[1],
    )
    let group = this.groups.find((known) => places.every(([uri, place]) => (known.places.get(uri) ?? place) === place))
    if (!group) {
      const models = new Models(this.project, [])
      this.groups.push(
        (group = { places: new Map(), models, finder: new MetamodelFinder([], this.documents, models, {}) }),
      )
    }
    for (const [uri, place] of places) group.places.set(uri, place)
    const { finder, models } = group
    return {
      set: new ResourceSet(finder.registry, { ...options, lenient: true }, formatOf, finder),
      invariants: () =>
        [...models.modules.values()].flatMap((module) => (module as Record<string, Constraint>)[OWN_INVARIANTS] ?? []),
    }
  }

  /** Whether the workspace has the package of the first object in a document that starts with `head`. */
  hasMetamodelFor(file: string, head: string): boolean {
    const uri = firstPackageIn(head)
    return uri !== undefined && this.placesFor(file, head, uri).get(uri) !== undefined
  }

  /** The files that the metamodels so far were made from. */
  async inputs(): Promise<string[]> {
    const models = new Set(this.groups.flatMap(({ places }) => [...places.values()].filter(isModel)))
    const builds = await Promise.all([...models].map((model) => this.project.check(model)))
    return builds
      .map((build) => this.project.watchListOf(build))
      .flatMap(({ present, missing }) => [...present, ...missing])
  }

  /** By the URI of each package that a document may need, or `only` of one: its file, if there is one. */
  private placesFor(file: string, content: string | Uint8Array, only?: string): Map<string, string | undefined> {
    const from = pathToFileURL(file).href
    const locate = (reference: string | undefined, onlyMapped = false) =>
      reference ? this.documents.locate(reference, from, { onlyMapped }).path : undefined
    return new Map(
      [...namespacesIn(content)]
        .filter(([uri]) => uri === (only ?? uri))
        .map(([uri, href]) => [uri, locate(uri, true) ?? locate(href?.replace(/#.*/, '')) ?? locate(uri)]),
    )
  }
}

// Documents go by any file name, so those in a folder are known by how they start.

const HEAD_BYTES = 16_384
const XMI = /\sxmlns:\w+\s*=\s*["']https?:\/\/(www|schema)\.omg\.org\/(spec\/)?XMI/

/**
 * `sure` if its name says so, `likely` if it has the marks of XMI or of EMF's JSON, and `possible` for other XML with a
 * namespace. `head` is enough to name its first packages.
 */
export function lookAt(file: string): { chance: 'sure' | 'likely' | 'possible'; head: string } | undefined {
  if (isModel(file)) return undefined
  const head = roughTextOf(headOf(file))
  if (/\.xmi$/i.test(file)) return { chance: 'sure', head }
  // What stands before the first brace is a fault, for the reader to report.
  if (/\.json$/i.test(file))
    return /"eClass"\s*:\s*"[^"]*#\\?\//.test(head)
      ? { chance: 'likely', head: head.slice(head.indexOf('{')) }
      : undefined
  if (!/^\s*</.test(head) || !/\sxmlns[:=\s]/.test(head)) return undefined
  return { chance: XMI.test(head) ? 'likely' : 'possible', head }
}

export function firstPackageIn(head: string): string | undefined {
  const text = head.replace(/<!--[^]*?-->/g, '')
  const uris = [...namespacesIn(text).keys()]
  if (!/^\s*</.test(text)) return uris[0]
  const declared = new Map<string, string>()
  for (const [, name, double, single] of text.matchAll(/\sxmlns:?([^\s=]*)\s*=\s*(?:"([^"]*)"|'([^']*)')/g))
    if (!declared.has(name!)) declared.set(name!, unescapeUri(double ?? single!))
  // Before the first object there may be XMI's own elements, and what they hold.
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
    // What may not be read is no part of the workspace.
    return new Uint8Array()
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
