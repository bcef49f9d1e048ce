import { eClassOf } from 'unplugin-ecore/ecore'
import type { Class, Metamodel, Package } from 'unplugin-ecore/runtime'

export let metamodel: Metamodel

/** Called with each version of casino.ecore. The objects follow by themselves. */
export function useMetamodel(newest: Metamodel): void {
  metamodel = newest
}

function classesIn({ classes, subpackages }: Package): Class[] {
  return [...Object.values(classes), ...subpackages.flatMap(classesIn)]
}

export function concreteClasses(): Class[] {
  return metamodel.packages.flatMap(classesIn).filter((type) => !eClassOf(type, metamodel).abstract)
}

/** The name in the model, which a minifier leaves alone. */
export function nameOf(type: Class): string {
  return eClassOf(type, metamodel).name!
}
