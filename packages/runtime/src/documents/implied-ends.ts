// The ends of opposites that follow from another document, and that their own file does not state.

import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'

const implied = /* @__PURE__ */ new WeakMap<EObject, Map<Feature, Set<EObject>>>()

export function noteImplied(object: EObject, feature: Feature, value: EObject): void {
  const byFeature = implied.get(object) ?? new Map<Feature, Set<EObject>>()
  implied.set(object, byFeature.set(feature, (byFeature.get(feature) ?? new Set()).add(value)))
}

export function impliedValuesOf(object: EObject, feature: Feature): ReadonlySet<EObject> | undefined {
  return implied.get(object)?.get(feature)
}
