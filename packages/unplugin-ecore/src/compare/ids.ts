import { isMany, labelOf } from '../compiler/model/queries.js'
import type { Feature } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import type { Comparison } from './comparison.js'
import { featuresIn, type FeaturePairs } from './feature-pairs.js'
import * as harms from './harms.js'

/** References use the first single ID attribute of a class. Validation looks at the first of any kind. */
const IDS = [(feature: Feature) => feature.id && !isMany(feature), (feature: Feature) => feature.id]

export function compareIds(comparison: Comparison, features: FeaturePairs): void {
  const told = new Set<string>()
  for (const [oldClass, newClass] of comparison.classes)
    for (const isId of comparison.before.hasObjects(oldClass) ? IDS : []) {
      const [old, now] = [oldClass, newClass].map((one) => featuresIn(one).find(isId))
      if (old ? features.successorsOf(old).includes(now!) : !now) continue
      // An ID that comes or goes with its attribute has been told of.
      const isTold = old
        ? !now && features.lost.get(old)?.includes(oldClass)
        : features.gained.get(now!)?.includes(oldClass)
      if (isTold || told.size === told.add([old, now].map((id) => id && labelOf(id)).join()).size) continue
      const harm = old
        ? harms.misread('references by the earlier ID no longer find them')
        : harms.invalid('files that repeat one')
      const { at } = now ?? features.successorsOf(old)[0] ?? newClass
      comparison.tell(at, changes.idChanged(newClass.name, now?.name, harm))
    }
}
