import * as structure from '../diagnostics/catalogue/structure.js'
import type { Report } from '../diagnostics/diagnostic.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { isRequired, superclassesOf } from '../model/queries.js'
import type { Class } from '../model/types.js'

const isMarkedAsEntry = ({ instanceClass }: Class) => /^java\.util\.Map[$.]Entry$/.test(instanceClass ?? '')

/** Works out what follows for each class from its features, own and inherited. */
export function settleClasses(hierarchy: Hierarchy, report: Report): void {
  const heirsWith = (key: string) => {
    const owners = hierarchy.classes.filter(({ features }) => features.some((feature) => feature.key === key))
    return [key, new Set(hierarchy.heirsOf(owners, 1))] as const
  }
  const entryParts = ['key', 'value'].map(heirsWith)

  for (const one of hierarchy.classes) {
    const supertypes = superclassesOf(one)
    one.demanding = one.features.some(isRequired) || supertypes.some(({ demanding }) => demanding)
    if (isMarkedAsEntry(one)) {
      const missing = entryParts.find(([, heirs]) => !heirs.has(one))
      if (missing) report(one.at, structure.incompleteMapEntry(one.name, missing[0]))
      one.mapEntry = !missing
    } else if (supertypes.some(isMarkedAsEntry)) report(one.at, structure.unmarkedMapEntry(one.name))
  }
}
