import { EEnum, EReference, type EStructuralFeature } from 'unplugin-ecore/ecore'
import { allContentsOf, containerOf, isSet, Resource, type EObject } from 'unplugin-ecore/runtime'
import { isComputed, keyOf, setValues, valuesOf, type Schema } from './schema.js'

export interface Migration {
  resource: Resource
  /** From each old object to the one that replaces it. */
  successors: Map<EObject, EObject>
  /** A line for each object and each value that the new model has no place for. */
  lost: string[]
}

/** Makes the objects anew with the classes of an edited model, matching classes and features by name. */
export function migrate(resource: Resource, from: Schema, to: Schema): Migration {
  const successors = new Map<EObject, EObject>()
  const lost: string[] = []
  for (const old of allContentsOf(resource)) {
    const eClass = to.concreteClasses.find(({ name }) => name === from.classOf(old).name)
    if (eClass) successors.set(old, to.create(eClass))
    else lost.push(`${from.labelOf(old)}, with all its values`)
  }

  const fits = (value: unknown, old: EStructuralFeature, next: EStructuralFeature) => {
    if (next instanceof EReference)
      return successors.has(value as EObject) && to.accepts(next, to.classOf(successors.get(value as EObject)!))
    if (next.eType instanceof EEnum) return next.eType.eLiterals.some(({ name }) => name === value)
    return !(old instanceof EReference) && old.eType?.name === next.eType?.name
  }

  const checks: (() => void)[] = []
  for (const [old, successor] of successors)
    for (const feature of from.featuresOf(old)) {
      if (isComputed(feature) || !isSet(old, keyOf(feature) as never)) continue
      const next = to.featuresOf(successor).find((one) => one.name === feature.name && !isComputed(one))
      const values = valuesOf(old, feature)
      const kept = next ? values.filter((value) => fits(value, feature, next)).slice(0, next.many ? Infinity : 1) : []
      const assign = () =>
        setValues(
          successor,
          next!,
          kept.map((value) => successors.get(value as EObject) ?? value),
        )
      const check = () => {
        const held = next ? valuesOf(successor, next) : []
        const gone = values.filter(
          (value) => !kept.includes(value) || !held.includes(successors.get(value as EObject) ?? value),
        )
        if (gone.length)
          lost.push(`${from.labelOf(old)}: ${feature.name} = ${gone.map((value) => from.show(value)).join(', ')}`)
      }
      if (kept.length) attempt(assign)
      checks.push(check)
    }
  for (const check of checks) check()

  const roots = [...successors.values()].filter((object) => !containerOf(object))
  return { resource: new Resource(roots), successors, lost }
}

/** A feature may have become read-only, or a containment that these values would make circular. */
function attempt(assign: () => void): void {
  try {
    assign()
  } catch {
    // The check that follows lists the values as lost.
  }
}
