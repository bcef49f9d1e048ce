import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { originOf } from '../objects/origin.js'
import type { ClassLayout, Field } from './class-layout.js'
import { idOf, randomId, setId } from './ids.js'
import type { LinkState } from './link-state.js'
import type { EntryLog } from './source-entries.js'
import type { Resource } from './resource.js'
import type { SourceText } from '../common/text/source.js'

/** What is kept of a loaded text. Its objects are stamped with it, and saving compares them with it. */
export class Original {
  readonly source: SourceText
  /** Such as `xmi`. Only a save in the same format can keep the text. */
  readonly format: string
  readonly links: LinkState
  /** The classes that the load found or missed. A second reading must not see those that have come since. */
  readonly classes = new Map<string | Field, ClassLayout | undefined>()
  /** In the order in which they were made. */
  readonly gaps: EObject[] = []
  /** Whether it gives an ID to every object, and to any map entry. */
  identifies = { objects: false, entries: false }
  /** Whether it says more than its objects do: a comment, a default value, or what could not be read. */
  hasExtraText = false
  /** Whether it breaks off. */
  isIncomplete = false
  /** With `text`, reads that in its stead. */
  readAgain!: (text?: string) => DocumentSourceMap

  constructor(source: SourceText, format: string, links: LinkState) {
    this.source = source
    this.format = format
    this.links = links
  }

  /** The namespaces by which it may name a package. The last is the one that it has, perhaps of an older version. */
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

/** A second reading of an original. */
export interface DocumentSourceMap {
  readonly original: Original
  readonly log: EntryLog
  /** Whether a hot update has replaced classes since the load. */
  readonly hasOldClasses: boolean
  /** Of the twins. */
  readonly resource: Resource
  /** In the order of the original's own. */
  readonly gaps: readonly EObject[]
}

const originals = /* @__PURE__ */ new WeakMap<Resource, Original>()

export function originalOf(resource: Resource): Original | undefined {
  return originals.get(raw(resource))
}

export function setOriginal(resource: Resource, original: Original): void {
  originals.set(resource, original)
}

/** The text that an object was loaded from, whichever document it is in by now. */
export function originalOfObject(object: EObject): Original | undefined {
  const origin = originOf(object)
  return origin instanceof Original ? origin : undefined
}
