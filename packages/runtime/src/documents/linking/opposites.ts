// Links both ends of the opposite references in one document. Each end is first filled as the file has it, which keeps
// the order of both lists. The ends that the file omits are added afterwards.

import { getOrInsert } from '../../common/collections.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { inverseOf } from '../../core/links.js'
import { writeRange } from '../../core/write.js'
import type { Storage } from '../../core/list-types.js'
import { listOf, setValue, store, valuesOf } from '../../core/access.js'
import type { ForwardReference } from './unlinked-document.js'

/** Up to this length, a search is cheaper than a set. */
const SHORT = 32
/** EMF resolves lists that are longer than this after all other references. */
const RESOLVED_EARLY = 5

export interface ResolvedReference extends ForwardReference {
  target: EObject
}

/** A reference whose target has another object, the rival, as the value of its single opposite. */
export interface Contradiction {
  readonly end: ResolvedReference
  readonly rival: EObject
}

/**
 * Leaves the model inconsistent if it returns any contradictions, until `resolveContradictions` has run.
 * `onUnstated` hears of each end that gets other values than the file states for it.
 */
export function joinOpposites(
  ends: readonly ResolvedReference[],
  onUnstated: (owner: EObject, feature: Feature) => void,
): Contradiction[] {
  const members = new Map<readonly EObject[], Set<EObject>>()
  // The core tests membership by the other end, which is not filled yet.
  const isNew = (list: readonly EObject[], value: EObject): boolean => {
    if (list.length <= SHORT) {
      for (let i = 0; i < list.length; i++) if (list[i] === value) return false
      return true
    }
    const known = getOrInsert(members, list, (values) => new Set(values))
    return known.size < known.add(value).size
  }
  const add = (owner: EObject, feature: Feature, value: EObject, isStated: boolean): void => {
    const isAdded = !feature.many || isNew(valuesOf(owner, feature), value)
    if (isAdded) store(owner, feature, value)
    if (isAdded !== isStated) onUnstated(owner, feature)
  }
  for (const { owner, field, target } of ends) add(owner, field.feature, target, true)

  const contradictions: Contradiction[] = []
  for (const end of ends) {
    const { owner, field, target } = end
    const inverse = inverseOf(field.feature, target)
    const rival = inverse.many ? undefined : ((target as Fields)[inverse.slot] as EObject | undefined)
    if (!rival) add(target, inverse, owner, false)
    else if (rival !== owner) contradictions.push({ end, rival })
  }
  return contradictions
}

/** Sets the features that have contradictions anew, one reference at a time in EMF's order, so that the last wins. */
export function resolveContradictions(
  ends: readonly ResolvedReference[],
  contradictions: readonly Contradiction[],
): void {
  const disputed = new Set(contradictions.flatMap(({ end: { field } }) => [field.feature, field.feature.inverse]))
  const runs: ResolvedReference[][] = []
  for (const end of ends) {
    const { owner, field } = end
    if (!disputed.has(field.feature)) continue
    empty(owner, field.feature)
    empty(end.target, field.feature.inverse!)
    const last = runs.at(-1)?.[0]
    if (last?.owner === owner && last.field === field) runs.at(-1)!.push(end)
    else runs.push([end])
  }
  const isLate = (run: ResolvedReference[]) => Number(run.length > RESOLVED_EARLY)
  for (const run of runs.sort((a, b) => isLate(a) - isLate(b))) {
    const { owner, field } = run[0]!
    const targets = run.map(({ target }) => target)
    setValue(owner, field.feature, field.feature.many ? [...targets, ...listOf(owner, field.feature)] : targets[0])
  }
}

function empty(owner: EObject, feature: Feature): void {
  const values = valuesOf(owner, feature)
  if (!feature.many) store(owner, feature, undefined)
  else if (values.length) writeRange(values as unknown as Storage, 0, values.length, [])
}
