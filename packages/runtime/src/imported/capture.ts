// The build's side of an image. No bundle has this.

import { stateOf } from '../change/snapshot.js'
import { valueTypeOf } from '../core/access.js'
import type { Class, ClassInfo } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { idOf } from '../documents/ids.js'
import { linkStateOf } from '../documents/link-state.js'
import { Fragments } from '../documents/paths/fragments.js'
import type { Registry } from '../documents/registry.js'
import { resourceOf, type Resource } from '../documents/resource.js'
import { isFeatureSet } from '../objects/is-set.js'
import { addressOf } from '../objects/placeholder.js'
import { ColumnDraft, MapColumnDraft, Numbering } from './columns.js'
import type { Image, PlaceholderImage } from './image.js'

export interface Captured {
  readonly image: Image
  readonly classes: readonly Class[]
  /** The documents that its placeholders lead to. */
  readonly neighbours: readonly Resource[]
}

type AnyColumnDraft = ColumnDraft | MapColumnDraft

/**
 * Takes a document that has been loaded alone, so that the image has only what its own file states. Call the result
 * once the documents that it refers to are in its set too.
 */
export function capture(resource: Resource, uri: string, registry: Registry): () => Captured {
  const numbering = new Numbering(resource)
  const { objects, ownCount } = numbering
  const byClass = new Map<ClassInfo, AnyColumnDraft[]>()
  // The list grows by what is referred to: placeholders, and the objects of packages, which need no loading.
  for (const [number, object] of objects.entries()) {
    if (number >= ownCount && !addressOf(object)) continue
    const { $$class: info, $$container: container } = object
    if (container && addressOf(container)) numbering.ofObject(container)
    if (!byClass.has(info)) byClass.set(info, draftsFor(info, numbering, registry))
    for (const draft of byClass.get(info)!) {
      const { values } = stateOf(object, draft.feature)
      // A negative zero does not count as set.
      if (isFeatureSet(object, draft.feature) || Object.is(values[0], -0)) draft.add(values, number)
    }
  }
  const drafts = [...byClass.values()].flat().filter(({ owners }) => owners.length)
  const ids = objects.slice(0, ownCount).map((object) => idOf(object) ?? null)
  const own = {
    uri,
    classes: objects.map((object) => numbering.ofClass(object.$$class.model)),
    roots: resource.contents.map((root) => numbering.ofObject(root)),
    ...(ids.some((id) => id !== null) && { ids }),
    repeatedIds: [...linkStateOf(resource).repeatedIds],
    columns: drafts.flatMap((draft) => (draft instanceof ColumnDraft ? draft.close() : [])),
    maps: drafts.flatMap((draft) => (draft instanceof MapColumnDraft ? draft.close() : [])),
  }
  return () => {
    const { placeholders, neighbours } = locate(objects.slice(ownCount))
    return { image: { ...own, placeholders }, classes: numbering.classes, neighbours }
  }
}

function draftsFor(info: ClassInfo, numbering: Numbering, registry: Registry): AnyColumnDraft[] {
  return info.features
    .filter(({ computed, container }) => !computed && !container)
    .map((feature) =>
      feature.mapped
        ? new MapColumnDraft(feature, numbering, registry)
        : new ColumnDraft(feature, valueTypeOf(info, feature), numbering),
    )
}

/** Linking moves no object within its document, so a neighbour's numbers are those of its own image. */
function locate(outsiders: readonly EObject[]): { placeholders: PlaceholderImage[]; neighbours: Resource[] } {
  const neighbours = new Map<Resource, { index: number; keyOf(object: EObject): number | string }>()
  const placeholders = outsiders.map((outsider): PlaceholderImage => {
    const address = addressOf(outsider)
    const target = address ? address.target : outsider
    if (!target) return [address!.href]
    const document = resourceOf(target)!
    if (!neighbours.has(document)) neighbours.set(document, { index: neighbours.size, keyOf: keysIn(document) })
    const { index, keyOf } = neighbours.get(document)!
    return [address?.href ?? `${document.uri}#${keyOf(target)}`, index, keyOf(target)]
  })
  return { placeholders, neighbours: [...neighbours.keys()] }
}

function keysIn(document: Resource): (object: EObject) => number | string {
  if (linkStateOf(document).isBuiltIn) {
    const fragments = Fragments.of(document)
    return (object) => fragments.pathOf(object)
  }
  const numbering = new Numbering(document)
  return (object) => numbering.ofObject(object)
}
