import { limitExceeded } from '../diagnostics/catalogue/files.js'
import * as structure from '../diagnostics/catalogue/structure.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import { Hierarchy } from '../model/hierarchy.js'
import {
  classesOf,
  classOf,
  fileOf,
  isBuiltInEObject,
  isEObject,
  isRequired,
  reachedFrom,
  superclassesOf,
} from '../model/queries.js'
import type { ModelClass, ModelFile } from '../model/types.js'
import { LIMITS } from '../settings.js'

/** Removes invalid and cyclic supertypes, and builds the hierarchy. Undefined if the model exceeds a limit. */
export function buildHierarchy(files: readonly ModelFile[], report: Reporter): Hierarchy | undefined {
  const classes = files.flatMap(classesOf)
  if (classes.length > LIMITS.classes)
    return void report(classes[LIMITS.classes]!.at, limitExceeded('classes', LIMITS.classes))
  for (const one of classes) dropInvalidSupertypes(one, report)
  const depths = cutCycles(classes, report)
  const tooDeep = classes.find((one) => depths.get(one)! > LIMITS.inheritanceDepth)
  if (tooDeep) return void report(tooDeep.at, limitExceeded('levels of inheritance', LIMITS.inheritanceDepth))
  return new Hierarchy(classes.sort((a, b) => depths.get(a)! - depths.get(b)!))
}

function dropInvalidSupertypes(one: ModelClass, report: Reporter): void {
  const seen = new Set<ModelClass>()
  one.supertypes = one.supertypes.filter((type) => {
    const supertype = classOf(type)
    if (!supertype) return void (type.broken || report(type.at, structure.invalidSupertype(one.name)))
    if (seen.has(supertype)) return void report(type.at, structure.duplicateSupertype(one.name, supertype.name))
    seen.add(supertype)
    if (isEObject(supertype)) one.declaresEObject = true
    return !isBuiltInEObject(supertype)
  })
}

/** Removes each supertype that closes a cycle, and returns the inheritance depth of each class. */
function cutCycles(classes: readonly ModelClass[], report: Reporter): Map<ModelClass, number> {
  const depths = new Map<ModelClass, number>()
  const nextSupertype = new Map<ModelClass, number>()
  for (const start of classes) {
    const path = depths.has(start) ? [] : [start]
    for (let one = path.at(-1); one; one = path.at(-1)) {
      const index = nextSupertype.get(one) ?? 0
      nextSupertype.set(one, index)
      const type = one.supertypes[index]
      const supertype = classOf(type)
      if (!supertype) {
        const depth = superclassesOf(one).reduce((deepest, above) => Math.max(deepest, depths.get(above)!), 0)
        depths.set(one, depth + 1)
        path.pop()
      } else if (depths.has(supertype)) nextSupertype.set(one, index + 1)
      else if (!nextSupertype.has(supertype)) path.push(supertype)
      else {
        const names = [one, ...path.slice(path.indexOf(supertype))].map(({ name }) => name)
        report(type!.at, structure.inheritanceCycle(names.length > 12 ? [...names.slice(0, 10), '…', one.name] : names))
        one.supertypes.splice(index, 1)
      }
    }
  }
  return depths
}

/** Each `extends` is a nested call of a constructor, and thousands would overflow the stack. */
const LONGEST_CHAIN = 100

/** Chooses what each class extends in TypeScript and in JavaScript. */
export function chooseBases(files: readonly ModelFile[], hierarchy: Hierarchy): void {
  const reached = new Map(files.map((file) => [file, reachedFrom(file)]))
  const chains = new Map<ModelClass | undefined, number>()
  for (const one of hierarchy.classes) {
    const supertypes = superclassesOf(one)
    const isImplied = (supertype: ModelClass) =>
      supertypes.some((other) => other !== supertype && hierarchy.inherits(other, supertype))
    one.bases = one.supertypes.filter((type) => !isImplied(classOf(type)!))
    // Of modules that import each other, either may run first, so neither can extend a class of the other.
    one.parent = one.bases.find((type) => {
      const file = fileOf(classOf(type)!)
      const isReady = file === fileOf(one) || !reached.get(file)!.has(fileOf(one))
      return isReady && chains.get(classOf(type))! < LONGEST_CHAIN
    })
    chains.set(one, (chains.get(classOf(one.parent)) ?? 0) + 1)
  }
}

const isMarkedAsEntry = ({ instanceClass }: ModelClass) => /^java\.util\.Map[$.]Entry$/.test(instanceClass ?? '')

/** Sets the flags of each class that depend on its own and inherited features. */
export function deriveClassFlags(hierarchy: Hierarchy, report: Reporter): void {
  const subclassesWith = (key: string) => {
    const owners = hierarchy.classes.filter(({ features }) => features.some((feature) => feature.key === key))
    return [key, new Set(hierarchy.subclassesOf(owners, 1))] as const
  }
  const entryParts = ['key', 'value'].map(subclassesWith)

  for (const one of hierarchy.classes) {
    const supertypes = superclassesOf(one)
    one.hasRequiredFeature =
      one.features.some(isRequired) || supertypes.some(({ hasRequiredFeature }) => hasRequiredFeature)
    if (isMarkedAsEntry(one)) {
      const missing = entryParts.find(([, subclasses]) => !subclasses.has(one))
      if (missing) report(one.at, structure.incompleteMapEntry(one.name, missing[0]))
      one.mapEntry = !missing
    } else if (supertypes.some(isMarkedAsEntry)) report(one.at, structure.unmarkedMapEntry(one.name))
  }
}
