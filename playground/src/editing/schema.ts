// The editor must fit whatever casino.ecore becomes, so it goes by the metamodel where an app would name features.

import { EAttribute, EClass, EReference, type EPackage, type EStructuralFeature } from 'unplugin-ecore/ecore'
import { allOfKind, type EObject, type List, type Metamodel, type Package } from 'unplugin-ecore/runtime'

type Fields = Record<string, unknown>
type Constructor = new () => EObject

/** A place in which an object can be contained. */
export interface Slot {
  owner: EObject
  feature: EReference
}

export function keyOf({ name = '' }: EStructuralFeature): string {
  return name in Object.prototype || name === 'toJSON' || name.startsWith('$') ? `${name}_` : name
}

export function isComputed(feature: EStructuralFeature): boolean {
  const other = (feature instanceof EReference && feature.eOpposite) || feature
  return feature.derived && feature.transient && other.derived && other.transient
}

export function isEditable(feature: EStructuralFeature): boolean {
  return feature.changeable && !isComputed(feature)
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

/** Pairs each generated class with its `EClass`. */
export class Schema {
  readonly ePackage: EPackage
  readonly metamodel: Metamodel
  readonly #classes = new Map<EClass, Constructor>()

  constructor(ePackage: EPackage, metamodel: Metamodel) {
    this.ePackage = ePackage
    this.metamodel = metamodel
    const pair = (described: EPackage, table: Package | undefined): void => {
      for (const eClass of described.eClassifiers)
        if (eClass instanceof EClass && table?.classes[eClass.name!])
          this.#classes.set(eClass, table.classes[eClass.name!] as unknown as Constructor)
      described.eSubpackages.forEach((subpackage, index) => pair(subpackage, table?.subpackages[index]))
    }
    pair(ePackage, metamodel.packages[0])
  }

  get concreteClasses(): EClass[] {
    return allOfKind(this.ePackage, EClass).filter((one) => this.#classes.has(one) && !one.abstract && !one.interface)
  }

  create(eClass: EClass, init?: object): EObject {
    return Reflect.construct(this.#classes.get(eClass)!, [init])
  }

  classOf(object: EObject): EClass {
    return [...this.#classes].find(([, type]) => type === object.constructor)![0]
  }

  featuresOf(object: EObject): readonly EStructuralFeature[] {
    return this.classOf(object).eAllStructuralFeatures
  }

  containmentsOf(object: EObject): EReference[] {
    return this.classOf(object).eAllContainments.filter((feature) => !isComputed(feature))
  }

  accepts({ eType }: EReference, eClass: EClass): boolean {
    return eType?.name === 'EObject' || (eType instanceof EClass && eType.isSuperTypeOf(eClass))
  }

  /** The class and the value of its first attribute. */
  labelOf(object: EObject): string {
    const first = this.featuresOf(object).find((feature) => feature instanceof EAttribute && !isComputed(feature))
    return [this.classOf(object).name, ...(first ? valuesOf(object, first) : [])].join(' ')
  }

  show(value: unknown): string {
    if (value instanceof Date) return value.toISOString()
    return [...this.#classes.values()].some((type) => value instanceof type)
      ? this.labelOf(value as EObject)
      : String(value ?? 'nothing')
  }
}
