import * as structure from '../diagnostics/catalogue/structure.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { attributeOf, erasureOf, featuresOf, isComputed, isContainer, labelOf } from '../model/queries.js'
import type { Class, Feature, ModelFile } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import { isMapped } from '../schema/views.js'

export function checkFeatures(files: readonly ModelFile[], hierarchy: Hierarchy, report: Report): void {
  const all = hierarchy.classes.flatMap(({ features }) => features)
  for (const [heir, [first, second]] of hierarchy.meetingsOf(all.filter(({ id }) => id)))
    report(
      second!.owner === heir ? attributeOf(second!, 'iD') : heir.at,
      structure.severalIds(heir.name, labelOf(first!), labelOf(second!)),
    )

  const requiredContainers = new Map<Class, Feature>()
  for (const feature of all)
    if (isContainer(feature) && feature.lower > 0)
      for (const heir of hierarchy.heirsOf([feature.owner], 1)) requiredContainers.set(heir, feature)

  for (const features of files.map(featuresOf)) {
    for (const feature of features) checkSerializable(feature, report)
    checkFeatureMaps(features, report)
    checkContainments(features, requiredContainers, report)
  }
}

function checkSerializable(feature: Feature, report: Report): void {
  const type = erasureOf(feature.type)
  if (type?.kind === 'dataType' && !type.serializable && !type.custom && !feature.transient && !isFeatureMap(feature))
    report(feature.at, structure.unsavedType(labelOf(feature), type.name))
}

/** Only annotations say what a feature map holds. A file gets one warning. */
function checkFeatureMaps(features: Feature[], report: Report): void {
  const [first, ...others] = features.filter(
    (feature) => isFeatureMap(feature) && !isComputed(feature) && !isMapped(feature),
  )
  if (first) report(first.at, structure.featureMap(labelOf(first), others.length))
}

/** Published models have this fault by the dozen and work all the same, so a file gets one warning. */
function checkContainments(features: Feature[], requiredContainers: Map<Class, Feature>, report: Report): void {
  const [first, ...others] = features.flatMap((feature) => {
    const required = feature.containment && !feature.derived && requiredContainers.get(erasureOf(feature.type) as Class)
    return required && required !== feature.opposite ? [{ feature, required }] : []
  })
  if (first)
    report(
      first.feature.at,
      structure.containedElsewhere(labelOf(first.feature), labelOf(first.required), others.length),
    )
}
