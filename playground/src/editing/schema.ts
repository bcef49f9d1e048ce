// The editor must fit whatever casino.ecore becomes, so it goes by the metamodel where an app would name features.

import { EAttribute, EClass, eClassOf, type EReference, type EStructuralFeature } from 'unplugin-ecore/ecore'
import { EObject, isPlaceholder, type Class, type List, type Metamodel, type Package } from 'unplugin-ecore/runtime'
import { printValue } from './values.js'

type Fields = Record<string, unknown>

/** A place in which an object can be contained. */
export interface Slot {
  owner: EObject
  feature: EReference
}

export function keyOf({ name = '' }: EStructuralFeature): string {
  return name in Object.prototype || name === 'toJSON' || name.startsWith('$') ? `${name}_` : name
}

/** A feature that is not changeable has no setter. */
export function isEditable(object: EObject, feature: EStructuralFeature): boolean {
  let holder: object = object
  while (!Object.hasOwn(holder, keyOf(feature))) holder = Object.getPrototypeOf(holder)
  return !feature.derived && !!Object.getOwnPropertyDescriptor(holder, keyOf(feature))!.set
}

export function valuesOf<T = unknown>(object: EObject, feature: EStructuralFeature): T[] {
  return [(object as unknown as Fields)[keyOf(feature)] ?? []].flat() as T[]
}

export function listOf(object: EObject, feature: EStructuralFeature): List<EObject> {
  return (object as unknown as Fields)[keyOf(feature)] as List<EObject>
}

export function setValues(object: EObject, feature: EStructuralFeature, values: unknown[]): void {
  ;(object as unknown as Fields)[keyOf(feature)] = feature.many ? values : values[0]
}

function classesIn({ classes, subpackages }: Package): Class[] {
  return [...Object.values(classes), ...subpackages.flatMap(classesIn)]
}

/** The generated classes as `EClass`es. They have what the compiler made of the model's files. */
export class Schema {
  readonly metamodel: Metamodel
  readonly #classes: Map<EClass, Class>

  constructor(metamodel: Metamodel) {
    this.metamodel = metamodel
    this.#classes = new Map(metamodel.packages.flatMap(classesIn).map((type) => [eClassOf(type, metamodel), type]))
  }

  get concreteClasses(): EClass[] {
    return [...this.#classes.keys()].filter((one) => !one.abstract)
  }

  create(eClass: EClass): EObject {
    return Reflect.construct(this.#classes.get(eClass)!, [])
  }

  classOf(object: EObject): EClass {
    return eClassOf(object.constructor as Class, this.metamodel)
  }

  featuresOf(object: EObject): readonly EStructuralFeature[] {
    return this.classOf(object).eAllStructuralFeatures
  }

  containmentsOf(object: EObject): EReference[] {
    return this.classOf(object).eAllContainments.filter((feature) => !feature.derived)
  }

  accepts({ eType }: EReference, eClass: EClass): boolean {
    return !(eType instanceof EClass) || eType === eClassOf(EObject) || eType.isSuperTypeOf(eClass)
  }

  /** The class and the value of its first attribute. */
  labelOf(object: EObject): string {
    if (isPlaceholder(object)) return `${this.classOf(object).name} of another file`
    const first = this.featuresOf(object).find((feature) => feature instanceof EAttribute && !feature.derived)
    return [this.classOf(object).name, ...(first ? valuesOf(object, first).map(printValue) : [])].join(' ')
  }

  show(value: unknown): string {
    return value instanceof EObject ? this.labelOf(value) : printValue(value ?? 'nothing')
  }
}
