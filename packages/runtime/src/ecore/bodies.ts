// The computed features and operations of Ecore's classes. The generated classes import this file and it imports
// them, so it uses them only within functions.

import { parseValue } from '../common/values/parse.js'
import type { ValueKind } from '../core/descriptors.js'
import type { ClassDialect } from '../documents/dialect.js'
import type { Bodies } from '../objects/implement.js'
import { ecoreDataTypes } from './describe.js'
import * as dialects from './dialects.js'
import * as ecore from './ecore.generated.js'
import { allSuperTypesOf, erasureOf, genericOf, inherited, superTypes, typeOf } from './generics.js'

type With<T> = Bodies<T> & { readonly $dialect?: ClassDialect }

interface EcoreBodies {
  readonly [name: string]: object | undefined
  EModelElement: With<ecore.EModelElement>
  EPackage: With<ecore.EPackage>
  EClassifier: With<ecore.EClassifier>
  EClass: With<ecore.EClass>
  EEnum: With<ecore.EEnum>
  EGenericType: With<ecore.EGenericType>
  ETypedElement: With<ecore.ETypedElement>
  EStructuralFeature: With<ecore.EStructuralFeature>
  EAttribute: With<ecore.EAttribute>
  EReference: With<ecore.EReference>
}

const attributesAmong = (features: readonly ecore.EStructuralFeature[]) =>
  features.filter((feature) => feature instanceof ecore.EAttribute)
const referencesAmong = (features: readonly ecore.EStructuralFeature[]) =>
  features.filter((feature) => feature instanceof ecore.EReference)

export const bodies: EcoreBodies = {
  EModelElement: {
    $dialect: dialects.modelElementDialect,
    getEAnnotation(source) {
      return this.eAnnotations.find((annotation) => annotation.source === source)
    },
  },
  EPackage: {
    $dialect: dialects.packageDialect,
    getEClassifier(name) {
      return this.eClassifiers.find((classifier) => classifier.name === name)
    },
  },
  EClassifier: {
    $dialect: dialects.classifierDialect,
    instanceClass() {
      return dialects.instanceClassOf(this)
    },
    defaultValue() {
      return defaultValueOf(this, undefined)
    },
  },
  EClass: {
    $dialect: dialects.classDialect,
    eAllSuperTypes() {
      return allSuperTypesOf(this)
    },
    eAllGenericSuperTypes() {
      const usages = inherited(this, superTypes.usages)
      return this.eAllSuperTypes.map((type) => usages.find((usage) => usage.type === type)?.generic ?? genericOf(type))
    },
    eAllStructuralFeatures() {
      return inherited(this, (type) => type.eStructuralFeatures)
    },
    eAllOperations() {
      return inherited(this, (type) => type.eOperations)
    },
    eAttributes() {
      return attributesAmong(this.eStructuralFeatures)
    },
    eReferences() {
      return referencesAmong(this.eStructuralFeatures)
    },
    eAllAttributes() {
      return attributesAmong(this.eAllStructuralFeatures)
    },
    eAllReferences() {
      return referencesAmong(this.eAllStructuralFeatures)
    },
    eAllContainments() {
      return this.eAllReferences.filter((reference) => reference.containment)
    },
    eIDAttribute() {
      return this.eAllAttributes.find((attribute) => attribute.iD)
    },
    isSuperTypeOf(someClass) {
      return someClass === this || someClass.eAllSuperTypes.includes(this)
    },
    getEStructuralFeature(name) {
      return this.eAllStructuralFeatures.find((feature) => feature.name === name)
    },
  },
  EEnum: {
    getEEnumLiteral(nameOrValue: string | number) {
      return this.eLiterals.find(({ name, value }) => name === nameOrValue || value === nameOrValue)
    },
    getEEnumLiteralByLiteral(text) {
      return this.eLiterals.find(({ literal, name }) => (literal ?? name) === text)
    },
  },
  EGenericType: {
    eRawType() {
      return erasureOf(this)
    },
  },
  ETypedElement: {
    $dialect: dialects.typedElementDialect,
    many() {
      return this.upperBound > 1 || this.upperBound === -1
    },
    required() {
      return this.lowerBound > 0
    },
  },
  EStructuralFeature: {
    defaultValue() {
      const type = typeOf(this)
      return type && !this.many ? defaultValueOf(type, this.defaultValueLiteral) : undefined
    },
  },
  EAttribute: {
    eAttributeType() {
      const type = typeOf(this)
      return type instanceof ecore.EDataType ? type : undefined
    },
  },
  EReference: {
    container() {
      return this.eOpposite?.containment ?? false
    },
    eReferenceType() {
      const type = typeOf(this)
      return type instanceof ecore.EClass ? type : undefined
    },
  },
  EOperation: { $dialect: dialects.operationDialect },
}

/** The value that generated classes start with; for an enum, its `EEnumLiteral`. A literal that does not parse is ignored. */
function defaultValueOf(type: ecore.EClassifier, literal: string | undefined): unknown {
  if (type instanceof ecore.EEnum)
    return (literal === undefined ? undefined : type.getEEnumLiteralByLiteral(literal)) ?? type.eLiterals[0]
  if (!(type instanceof ecore.EDataType)) return undefined
  const { instanceClass } = type
  const kind = (ecoreDataTypes().find((known) => known.instanceClass === instanceClass)?.type ?? 'string') as ValueKind
  try {
    if (literal !== undefined) return parseValue(kind, literal)
  } catch {
    // The type's own default follows.
  }
  // A primitive has the name of its kind.
  return instanceClass === kind ? parseValue(kind, '0') : undefined
}
