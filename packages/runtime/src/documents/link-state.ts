// What loading learns of a document beyond its objects.

import type { Problem } from '../common/errors.js'
import type { SourceText } from '../common/text/source.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import type { Field } from './class-layout.js'
import { FormerNames } from './former-names.js'
import type { Resource } from './resource.js'

/** A reference that a placeholder stands in for, and where it is written. */
export interface OpenReference {
  readonly owner: EObject
  readonly field: Field
  readonly placeholder: EObject
  readonly source: SourceText
  readonly offset: number
  /** Known from the start, if it is in the same document. */
  readonly target: EObject | undefined
}

export interface ReferencedDocument {
  readonly document: Resource
  /** Its URI when the references were resolved. Once it has another, their spelling no longer leads to it. */
  readonly uri: string | undefined
  /** What that spelling is relative to. */
  readonly base: string | undefined
}

export interface LinkState {
  open: OpenReference[]
  /** Problems that are listed but do not fail a load. */
  readonly warnings: Problem[]
  /** Absent until one is met. */
  formerNames?: FormerNames
  /** The other documents that it refers to, by the URI that it has for each. */
  readonly referencedDocuments: Map<string, ReferencedDocument>
  /** The URI such as `pathmap://…` by which it was reached, which holds on other machines too, and its own at the time. */
  portable: { readonly written: string; readonly uri: string | undefined } | undefined
  /** The objects whose dialect wants to hear when references have been resolved. */
  readonly withLoadHook: EObject[]
  /** Whether they have heard it once. */
  isLinked: boolean
  /** The IDs that several objects of the file have. Only a reference by one of them fails a load. */
  readonly repeatedIds: Set<string>
  /** Whether a problem may have kept objects of the file from being made. */
  isPartial: boolean
  /** The objects that loaded paths reach by name, beside those that are always named. */
  readonly named: Set<EObject>
  /** Of a document that stands for a package: references name it by its whole URI, and it lacks some detail. */
  isBuiltIn: boolean
}

const states = /* @__PURE__ */ new WeakMap<Resource, LinkState>()

export function linkStateOf(resource: Resource): LinkState {
  let found = states.get(raw(resource))
  if (!found)
    states.set(
      raw(resource),
      (found = {
        open: [],
        warnings: [],
        referencedDocuments: new Map(),
        portable: undefined,
        withLoadHook: [],
        isLinked: false,
        repeatedIds: new Set(),
        isPartial: false,
        named: new Set(),
        isBuiltIn: false,
      }),
    )
  return found
}

export function formerNamesIn(links: LinkState): FormerNames {
  return (links.formerNames ??= new FormerNames(links.warnings))
}

// The ends of opposites that follow from another document, and that their own file does not state.

const implied = /* @__PURE__ */ new WeakMap<EObject, Map<Feature, Set<EObject>>>()

export function noteImplied(object: EObject, feature: Feature, value: EObject): void {
  const byFeature = implied.get(object) ?? new Map<Feature, Set<EObject>>()
  implied.set(object, byFeature.set(feature, (byFeature.get(feature) ?? new Set()).add(value)))
}

export function impliedValuesOf(object: EObject, feature: Feature): ReadonlySet<EObject> | undefined {
  return implied.get(object)?.get(feature)
}
