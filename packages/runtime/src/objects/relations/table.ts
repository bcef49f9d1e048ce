// How the stored features of a class bear on each other.

import type { ClassInfo } from '../../core/class-info.js'
import type { Feature } from '../../core/descriptors.js'

export interface Relations {
  readonly supersets: ReadonlyMap<Feature, Feature[]>
  readonly subsets: ReadonlyMap<Feature, Feature[]>
  /** The features that read as another one, unless a file has given them a value of their own. */
  readonly redefined: ReadonlySet<Feature>
}

const known = /* @__PURE__ */ new WeakMap<ClassInfo, Relations | false>()

function gather({ kinds, features }: ClassInfo): Relations | false {
  const stated = [...kinds.values()].flatMap(({ relations }) => relations ?? [])
  const featureOf = (key: string) => features.find((feature) => feature.key === key)!
  const [supersets, subsets] = [new Map<Feature, Feature[]>(), new Map<Feature, Feature[]>()]
  for (const keys of stated.flatMap((one) => one.subsets ?? [])) {
    const [subset, superset] = keys.map(featureOf) as [Feature, Feature]
    supersets.set(subset, [...(supersets.get(subset) ?? []), superset])
    subsets.set(superset, [...(subsets.get(superset) ?? []), subset])
  }
  const redefined = new Set(stated.flatMap((one) => one.redefined ?? []).map(featureOf))
  return stated.length > 0 && { supersets, subsets, redefined }
}

export function relationsOf(info: ClassInfo): Relations | undefined {
  let relations = known.get(info)
  if (relations === undefined) known.set(info, (relations = gather(info)))
  return relations || undefined
}

/** Whether the accessor of a stored feature may give something other than what is stored. */
export function readsElsewhere(info: ClassInfo, feature: Feature): boolean {
  return feature.formula ?? relationsOf(info)?.redefined.has(feature) ?? false
}
