// The annotations `union`, `subsets` and `redefines`, as Eclipse UML2 writes them.

import { append, reachable } from '../collections.js'
import { ignoredRelation } from '../diagnostics/catalogue/rules.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import { classesOf, erasureOf, isEObject, labelOf } from '../model/queries.js'
import { allFeaturesOf, inherits } from '../model/hierarchy.js'
import type { Annotation, ModelClass, ModelFeature, ModelFile } from '../model/types.js'
import { sameValueType } from '../model/value-kinds.js'

export type RelationKind = 'subsets' | 'redefines'

export interface Relation {
  readonly kind: RelationKind
  readonly from: ModelFeature
  readonly to: ModelFeature
  /** The topmost class in which the relation holds: the owner of `from`, or a subclass that redeclares the feature. */
  readonly owner: ModelClass
}

export function isUnion({ annotations }: ModelFeature): boolean {
  return annotations.some(({ source }) => source === 'union')
}

/** Whether each value of `from` is of the type of `to`. */
export function conformsTo(from: ModelFeature, to: ModelFeature): boolean {
  const [own, other] = [erasureOf(from.type), erasureOf(to.type)]
  if (from.kind !== to.kind) return false
  if (own === other || !other || isEObject(other)) return true
  if (own?.kind === 'class' && other.kind === 'class') return inherits(own, other)
  return sameValueType(own, other)
}

/** `resolve` opens no file just for an annotation, so an unresolved target is looked up by the names in its URI. */
function targetOf({ uri, part }: Annotation['references'][number], owner: ModelClass): ModelFeature | undefined {
  if (part) return part.kind === 'attribute' || part.kind === 'reference' ? part : undefined
  const [name, className] = uri
    .split('/')
    .filter((segment) => segment !== '%duplicates%')
    .reverse()
  const namesakes = allFeaturesOf(owner).filter((feature) => feature.name === name)
  return namesakes.find((feature) => feature.owner.name === className || uri.includes('%duplicates%'))
}

export function relationsIn(file: ModelFile, report: Reporter): Relation[] {
  const relations: Relation[] = []
  const targets = new Map<ModelFeature, ModelFeature[]>()
  const leadsTo = (start: ModelFeature, goal: ModelFeature) =>
    reachable([start], (one) => targets.get(one) ?? []).has(goal)
  const problemOf = ({ from, to, owner }: Relation) => {
    if (!inherits(owner, to.owner)) return `${owner.name} does not have that feature`
    if (from.kind !== to.kind || !(conformsTo(from, to) || conformsTo(to, from))) return 'their types are unrelated'
    return leadsTo(to, from) ? 'that would make a cycle' : undefined
  }
  const add = (from: ModelFeature, owner: ModelClass, annotations: readonly Annotation[]) => {
    for (const { source: kind, references, at } of annotations) {
      if (kind !== 'subsets' && kind !== 'redefines') continue
      for (const to of references.flatMap((reference) => targetOf(reference, owner) ?? [])) {
        const relation = { kind, from, to, owner } as const
        const problem = problemOf(relation)
        // A redeclared feature lists itself as redefined, which is no mistake to report.
        if (problem && from.owner === owner) report(at, ignoredRelation(labelOf(from), kind, labelOf(to), problem))
        if (problem) continue
        relations.push(relation)
        append(targets, from, to)
      }
    }
  }
  for (const owner of classesOf(file)) {
    for (const feature of owner.features) add(feature, owner, feature.annotations)
    for (const { source, contents } of owner.annotations)
      for (const { name, annotations } of source === 'duplicates' ? contents : []) {
        const feature = allFeaturesOf(owner).find((inherited) => inherited.name === name)
        if (feature) add(feature, owner, annotations)
      }
  }
  return relations
}
