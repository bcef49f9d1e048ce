// What loading learns of a document beyond its objects.

import { getOrInsert } from '../common/collections.js'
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
  /** The target, if it is in the same document and so known from the start. */
  readonly target: EObject | undefined
}

export interface ReferencedDocument {
  readonly document: Resource
  /** The document's URI when the references were resolved. If that changes, they must be written anew. */
  readonly uri: string | undefined
  /** The URI that those references are relative to. */
  readonly base: string | undefined
}

export class LinkState {
  open: OpenReference[] = []
  /** Problems that are listed but do not fail a load. */
  readonly warnings: Problem[] = []
  /** Absent until the file uses a former name. */
  formerNames: FormerNames | undefined
  /** By the URI that the file has for each. */
  readonly referencedDocuments = new Map<string, ReferencedDocument>()
  /** The machine-independent URI, such as `pathmap://…`, that led to the document, and its own URI at the time. */
  portable: { readonly written: string; readonly uri: string | undefined } | undefined
  /** The objects whose dialect has a `loaded` hook. */
  readonly withLoadHook: EObject[] = []
  /** Whether those hooks have run at least once. */
  isLinked = false
  /** The IDs that several objects of the file have. Only a reference by one of them fails a load. */
  readonly repeatedIds = new Set<string>()
  /** Whether a problem may have kept objects of the file from being created. */
  isPartial = false
  /** The objects that loaded paths reach by name, other than those that are always named. */
  readonly named = new Set<EObject>()
  /** Whether the document describes a generated package. References name it by its absolute URI. */
  isBuiltIn = false
}

const states = /* @__PURE__ */ new WeakMap<Resource, LinkState>()

/** A resource set that is reactive holds proxies of its resources, which share the state of their targets. */
export function linkStateOf(resource: Resource): LinkState {
  return getOrInsert(states, raw(resource), () => new LinkState())
}

export function formerNamesIn(links: LinkState): FormerNames {
  return (links.formerNames ??= new FormerNames(links.warnings))
}

/** The values of opposite references that follow from another document, and that their own file does not state. */
const implied = /* @__PURE__ */ new WeakMap<EObject, Map<Feature, Set<EObject>>>()

export function noteImplied(object: EObject, feature: Feature, value: EObject): void {
  const byFeature = getOrInsert(implied, object, () => new Map())
  getOrInsert(byFeature, feature, () => new Set()).add(value)
}

export function impliedValuesOf(object: EObject, feature: Feature): ReadonlySet<EObject> | undefined {
  return implied.get(object)?.get(feature)
}
