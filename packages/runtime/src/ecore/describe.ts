// Builds Ecore objects that stand for generated classes, from their descriptors. Descriptors have no operations,
// annotations or generics, and know only the value kind of an attribute's data type.

import { valuesOf } from '../core/access.js'
import { expectClass, wrongArgument } from '../core/arguments.js'
import { infoOf, type Class } from '../core/class-info.js'
import { ECORE_URI, type Feature, type ValueKind, type ValueType } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { untracked } from '../core/lifetime.js'
import { layoutOfClass, type Field } from '../documents/class-layout.js'
import { linkStateOf } from '../documents/link-state.js'
import { packagesOf, Registry, type Metamodels } from '../documents/registry.js'
import { Resource, resourceOf } from '../documents/resource.js'
import { allContentsOf } from '../objects/all-contents-of.js'
import type { DataType, Metamodel, Package } from '../objects/metamodel.js'
import ecore, {
  EAttribute,
  EClass,
  EDataType,
  EEnum,
  EEnumLiteral,
  EPackage,
  EReference,
  type EClassifier,
} from './ecore.generated.js'
import xmlType from './xml-type.generated.js'

type DescribedReferences = Map<Feature, { reference: EReference; target: Class | undefined }>

/** Ecore's type for each kind of value; where that is a primitive, also the one that may lack a value. */
const TYPE_NAMES: Record<Exclude<ValueKind, 'base64'>, [string, string?]> = {
  string: ['EString'],
  char: ['EChar', 'ECharacterObject'],
  decimal: ['EBigDecimal'],
  boolean: ['EBoolean', 'EBooleanObject'],
  byte: ['EByte', 'EByteObject'],
  short: ['EShort', 'EShortObject'],
  int: ['EInt', 'EIntegerObject'],
  long: ['ELong', 'ELongObject'],
  bigint: ['EBigInteger'],
  float: ['EFloat', 'EFloatObject'],
  double: ['EDouble', 'EDoubleObject'],
  date: ['EDate'],
  hex: ['EByteArray'],
  object: ['EJavaObject'],
  featureMap: ['EFeatureMapEntry'],
}

const packages = /* @__PURE__ */ new WeakMap<Package, EPackage>()
const classes = /* @__PURE__ */ new WeakMap<Class, EClass>()
/** Enums by their literals, and the user's own types by their converters. */
const valueTypes = /* @__PURE__ */ new WeakMap<object, EDataType>()
const origins = /* @__PURE__ */ new WeakMap<Resource, Metamodel>()

/**
 * The `EClass` that stands for a generated class of the metamodel, to extend it or refer to it from a package built
 * in code. It is saved as a reference by the package's URI. Ecore's own classes need no metamodel.
 */
export function eClassOf(type: Class, metamodels: Metamodels = []): EClass {
  expectClass('eClassOf()', type)
  const { model, descriptor } = infoOf(type)
  if (!classes.has(model)) describeAll(metamodels)
  const eClass = classes.get(model)
  if (!eClass) throw new TypeError(`Pass the default export of the .ecore file that has the class ${descriptor.name}`)
  return eClass
}

export function describe(generated: Package, metamodels: Metamodels): EPackage {
  if (!packages.has(generated)) describeAll(metamodels)
  return packages.get(generated)!
}

/** The metamodel of the generated package that a document describes. */
export function describedMetamodelOf(resource: Resource): Metamodel | undefined {
  return origins.get(resource)
}

/** The other documents that a model refers to, and those that they refer to. */
export function referredResources(root: EObject): Resource[] {
  const found = new Set([resourceOf(root)])
  const roots = [root]
  for (const top of roots)
    for (const object of [top, ...allContentsOf(top)])
      for (const feature of object.$$class.features)
        for (const target of feature.target && !feature.computed ? valuesOf<EObject>(object, feature) : []) {
          const resource = resourceOf(target)
          if (resource && found.size < found.add(resource).size) roots.push(...resource.contents)
        }
  return [...found].slice(1) as Resource[]
}

/** Metamodels may refer to each other in cycles, so all get their classifiers before any gets features. */
function describeAll(metamodels: Metamodels): void {
  const registry = new Registry([ecore, xmlType]).add(metamodels)
  const fresh = [...registry].filter(({ packages: [first] }) => first && !packages.has(first))
  const types = new Set(fresh.flatMap(packagesOf).flatMap((each) => Object.values(each.classes)))
  untracked(() => {
    for (const metamodel of fresh) if (!packages.has(metamodel.packages[0]!)) addPackages(metamodel)
    const references: DescribedReferences = new Map()
    for (const type of types) addMembers(type, registry, references)
    for (const [{ opposite }, { reference, target }] of references) {
      const inverse = opposite && target && infoOf(target).features.find(({ key }) => key === opposite)
      if (inverse) reference.eOpposite = references.get(inverse)?.reference
    }
  })
}

function addPackages(metamodel: Metamodel): void {
  for (const generated of packagesOf(metamodel).reverse()) {
    const { name, nsURI, nsPrefix, subpackages } = generated
    const eSubpackages = subpackages.map((each) => packages.get(each)!)
    packages.set(
      generated,
      new EPackage({ name, nsURI, nsPrefix, eSubpackages, eClassifiers: classifiersOf(generated) }),
    )
  }
  for (const generated of metamodel.packages) {
    const resource = new Resource([packages.get(generated)!], generated.nsURI)
    linkStateOf(resource).isBuiltIn = true
    origins.set(resource, metamodel)
  }
}

function classifiersOf(generated: Package): (EClass | EDataType)[] {
  const eClasses = Object.entries(generated.classes).map(([name, type]) => {
    const { abstract, mapEntry } = type.$describe()
    const eClass = new EClass({ name, abstract, instanceClassName: mapEntry ? 'java.util.Map$Entry' : undefined })
    if (!classes.has(type)) classes.set(type, eClass)
    return eClass
  })
  const enums = Object.entries(generated.enums).map(([name, literals]) => {
    const eLiterals = literals.map(
      ({ name, literal, value }) => new EEnumLiteral({ name, value, literal: literal === name ? undefined : literal }),
    )
    return valueTypes.set(literals, new EEnum({ name, eLiterals })).get(literals)!
  })
  const dataTypes = Object.entries(generated.dataTypes).map(([name, { type, instanceClass }]) => {
    const dataType = new EDataType({ name, instanceClassName: instanceClass })
    if (typeof type === 'object') valueTypes.set(type, dataType)
    return dataType
  })
  return [...eClasses, ...enums, ...dataTypes]
}

function addMembers(type: Class, registry: Registry, references: DescribedReferences): void {
  const eClass = classes.get(type)!
  const { descriptor, fields } = layoutOfClass(type)
  eClass.eSuperTypes = (descriptor.supertypes ?? []).flatMap((supertype) => classes.get(supertype as Class) ?? [])
  eClass.eStructuralFeatures = (descriptor.features ?? []).map((feature) => {
    const { name, lower, upper, unique, transient, computed, setFlag, containment } = feature
    const field = fields.get(name)!
    const common = {
      name,
      lowerBound: lower,
      upperBound: upper,
      unique,
      transient,
      derived: computed,
      volatile: computed,
      unsettable: !!setFlag,
    }
    if (feature.type) return new EAttribute({ ...common, iD: feature.id, ...typeAndDefault(feature.type, field) })
    const target = registry.$target(field)
    const reference = new EReference({ ...common, containment, eType: target && classes.get(target) })
    references.set(feature, { reference, target })
    return reference
  })
}

function typeAndDefault(type: ValueType, field: Field): { eType: EDataType; defaultValueLiteral?: string } {
  const { defaultValue, codec, feature } = field
  const neverLacksValue = feature.many || feature.computed || defaultValue !== undefined
  const eType =
    typeof type === 'string' ? builtInOf(type, neverLacksValue) : (valueTypes.get(type) ?? builtInOf('string'))
  const usual = eType instanceof EEnum ? eType.eLiterals[0]?.name : eType.defaultValue
  return defaultValue === undefined || defaultValue === usual
    ? { eType }
    : { eType, defaultValueLiteral: codec!.print(defaultValue) }
}

function builtInOf(kind: ValueKind, isPrimitive = false): EDataType {
  if (kind === 'base64') return packages.get(xmlType.packages[0]!)!.getEClassifier('Base64Binary') as EDataType
  const [name, wrapper = name] = TYPE_NAMES[kind]
  return packages.get(ecore.packages[0]!)!.getEClassifier(isPrimitive ? name : wrapper) as EDataType
}

/** Models also name the two by their files in Eclipse. */
const BUILT_IN_FILE = /(?:^|\/)(Ecore|XMLType)\.ecore$/

export function ecoreDataTypes(): DataType[] {
  return Object.values(ecore.packages[0]!.dataTypes)
}

export function builtInType(name: string): EClassifier {
  return describe(ecore.packages[0]!, ecore).getEClassifier(name)!
}

export function builtInDataType(name: string): EDataType {
  return builtInType(name) as EDataType
}

/** One of XML Schema's types, such as `Date` or `AnyURI`. */
export function xmlDataType(name: string): EDataType {
  if (typeof name !== 'string') throw wrongArgument('xmlDataType()', 'a name', name)
  const [types] = xmlType.packages
  if (!Object.hasOwn(types!.dataTypes, name)) throw new RangeError(`XML Schema has no data type '${name}'`)
  return describe(types!, xmlType).getEClassifier(name) as EDataType
}

/** The document that stands for a built-in or generated package. */
export function documentAt(uri: string, registry: Registry): Resource | undefined {
  const file = BUILT_IN_FILE.exec(uri)?.[1]
  if (uri === ECORE_URI || file === 'Ecore') return resourceOf(describe(ecore.packages[0]!, ecore))
  if (uri === xmlType.packages[0]!.nsURI || file === 'XMLType')
    return resourceOf(describe(xmlType.packages[0]!, xmlType))
  const generated = registry.get(uri)
  return generated && resourceOf(describe(generated, registry))
}
