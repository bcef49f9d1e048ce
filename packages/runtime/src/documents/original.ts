import type { SourceText } from '../common/text/source.js'
import type { EObject } from '../core/eobject.js'
import { originOf } from '../objects/origin.js'
import type { ClassLayout, Field } from './class-layout.js'
import { idOf, randomId, setId } from './ids.js'
import { linkStateOf, type LinkState, type OpenReference } from './link-state.js'
import { Resource } from './resource.js'
import { SourceIndex } from './source-index.js'

/** What is kept of a loaded text. It is the origin of its objects, and saving compares them with it. */
export class Original {
  readonly source: SourceText
  /** Such as `xmi`. Only a save in the same format can keep the text. */
  readonly format: string
  readonly resource: Resource
  readonly links: LinkState
  readonly index = new SourceIndex()
  /** The classes that the load found or missed. Parsing again must not see those that have come since. */
  readonly classes = new Map<string | Field, ClassLayout | undefined>()
  /** The references that name a container, or a child elsewhere in this text. */
  structuralReferences: readonly OpenReference[] = []
  /** Whether the text gives an ID to every object, and to any map entry. */
  identifies = { objects: false, entries: false }
  /** Whether the text says more than its objects do: a comment, a default value, or what could not be read. */
  hasExtraText = false
  /** Whether the text is malformed or cut off. */
  isIncomplete = false

  constructor(source: SourceText, format: string) {
    this.source = source
    this.format = format
    this.resource = new Resource([], source.uri)
    this.links = linkStateOf(this.resource)
  }

  /** The namespaces by which the text may name a package. The last is the one in use, perhaps an older one. */
  namespacesOf(nsURI: string): string[] {
    const keys = [...this.classes].filter(
      ([key, layout]) =>
        typeof key === 'string' &&
        layout?.descriptor.package.nsURI === nsURI &&
        !this.links.formerNames?.classes.get(key)?.hasMoved,
    )
    return [nsURI, ...keys.map(([key]) => (key as string).replace(/#[^#]*$/, ''))]
  }

  /** Gives an ID to an object that has come into the document, if all others there have one. */
  assignId(object: EObject): void {
    const { objects, entries } = this.identifies
    const isUsual = objects && (entries || !object.$$class.descriptor.mapEntry)
    if (isUsual && idOf(object) === undefined && originOf(object) !== this) setId(object, randomId())
  }
}

const originals = /* @__PURE__ */ new WeakMap<Resource, Original>()

export function originalOf(resource: Resource): Original | undefined {
  return originals.get(resource)
}

export function setOriginal(original: Original): void {
  originals.set(original.resource, original)
}

/** The text that an object was loaded from, whichever document it is in by now. */
export function originalOfObject(object: EObject): Original | undefined {
  return originOf(object) as Original | undefined
}
