import { EReference, type EStructuralFeature } from 'unplugin-ecore/ecore'
import { allContentsOf, containerOf, EObject, isSet, Resource } from 'unplugin-ecore/runtime'
import { keyOf, setValues, valuesOf, type Schema } from './schema.js'
import { parseValue, printValue } from './values.js'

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

  /** What a value becomes in the new feature, if anything. It may change its type, as long as it reads the same. */
  const convert = (value: unknown, next: EStructuralFeature): unknown => {
    if (next instanceof EReference) {
      const target = successors.get(value as EObject)
      return target && to.accepts(next, to.classOf(target)) ? target : undefined
    }
    const converted = value instanceof EObject ? undefined : attempt(() => parseValue(next, printValue(value)))
    return printValue(converted) === printValue(value) ? converted : undefined
  }

  const moves = [...successors].flatMap(([old, successor]) =>
    from
      .featuresOf(old)
      .filter((feature) => !feature.derived && isSet(old, keyOf(feature) as never))
      .map((feature) => {
        const next = to.featuresOf(successor).find((one) => one.name === feature.name && !one.derived)
        const values = valuesOf(old, feature)
        return { old, feature, values, successor, next, converted: values.map((value) => next && convert(value, next)) }
      }),
  )
  for (const { successor, next, converted } of moves) {
    const kept = converted.filter((value) => value !== undefined)
    if (kept.length) attempt(() => setValues(successor, next!, kept))
  }
  // Only now is it known what stays, since setting one end of a reference may change another.
  for (const { old, feature, values, successor, next, converted } of moves) {
    const held = next ? valuesOf(successor, next) : []
    const gone = values.filter((_, index) => !held.includes(converted[index])).map((value) => from.show(value))
    if (gone.length) lost.push(`${from.labelOf(old)}: ${feature.name} = ${gone.join(', ')}`)
  }

  const roots = [...successors.values()].filter((object) => !containerOf(object))
  return { resource: new Resource(roots), successors, lost }
}

/** A value may not parse, a feature may have become read-only, or a containment circular. Such values count as lost. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
