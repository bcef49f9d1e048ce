// What the generators below need to know of a class's features.

import type { EClass, EClassifier, EStructuralFeature } from 'unplugin-ecore/ecore'

const PRIMITIVES = ['boolean', 'byte', 'short', 'int', 'long', 'float', 'double'] as const

export type Primitive = (typeof PRIMITIVES)[number]

/** Inherited and own features. Two supertypes may declare the same one; it counts once. */
export function allFeaturesOf(type: EClass): EStructuralFeature[] {
  return [...new Map(type.eAllStructuralFeatures.map((feature) => [feature.name, feature])).values()]
}

/** The Java primitive that a data type stands for, boxed or not. The generators take any other as text. */
export function primitiveOf(type: EClassifier | undefined): Primitive | undefined {
  const name = (type?.instanceClassName ?? type?.name ?? '').replace('java.lang.', '').toLowerCase()
  return name === 'integer' ? 'int' : PRIMITIVES.find((primitive) => primitive === name)
}
