// The metamodel as plain data. `read` makes it, `resolve` fills in what refers to other parts, `settle` mends
// what has a sound reading, and from then on nothing changes it.

import type { ValueKind } from '#runtime/core/descriptors'
import type { SourceFile, SourceLocation } from '../diagnostics/source.js'
import type { DataTypeOption, Dialect } from '../settings.js'

export type BuiltIn = 'ecore' | 'xml-type' | 'xml-namespace'

export interface ModelFile {
  readonly path: string
  readonly source: SourceFile
  readonly builtIn: BuiltIn | undefined
  readonly packages: Package[]
  /** The other files that it refers to directly. */
  readonly references: Set<ModelFile>
  /** Of a UML profile that has no package of its own: the file that was made from it, whose exports it passes on. */
  reexports?: ModelFile
  /** The module of another package that has its classes already. */
  library?: string
}

export interface AnnotationDetail {
  readonly at: SourceLocation
  readonly key: string
  readonly value: string
}

export interface Annotation {
  readonly at: SourceLocation
  readonly source: string | undefined
  readonly details: AnnotationDetail[]
  /** `part` is known if it is in this file, or in one that is opened for its types. */
  readonly references: { readonly uri: string; part?: ModelElement | undefined }[]
  /** The features and operations that it holds, as far as rules need them. */
  readonly contents: (Named & { readonly parameterNames: string[] })[]
}

export interface Named {
  readonly at: SourceLocation
  name: string
  readonly annotations: Annotation[]
}

export interface Package extends Named {
  readonly kind: 'package'
  readonly file: ModelFile
  readonly parent: Package | undefined
  readonly nsURI: string
  nsPrefix: string
  classifiers: Classifier[]
  subpackages: Package[]
  /** Of a UML profile, whose latest version is its parent. */
  readonly isEarlierVersion?: boolean
  /** Settled: its entries in the table of dialects, joined. */
  dialect: Dialect
}

export interface ClassifierBase extends Named {
  readonly package: Package
  readonly instanceClass: string | undefined
  readonly typeParameters: TypeParameter[]
}

export interface Class extends ClassifierBase {
  readonly kind: 'class'
  readonly abstract: boolean
  readonly interface: boolean
  supertypes: GenericType[]
  /** Settled: it names `EObject` as a supertype, which `supertypes` leaves out. */
  declaresEObject?: boolean
  features: Feature[]
  operations: Operation[]
  /** Settled: it is marked as a map entry, and has a key and a value. */
  mapEntry: boolean
  /** Settled: the operations behind each method that the class declares, inherited overloads included. */
  readonly methods: Map<string, Method>
  /** Settled: the supertypes that no other supertype implies. */
  bases: GenericType[]
  /** Settled: the base that it can `extend` in JavaScript, where that is sure to be initialised first. */
  parent: GenericType | undefined
  /** Settled: what the type parameters of its supertypes stand for. */
  readonly bindings: Map<TypeParameter, GenericType>
  /** Settled: it has a required feature, own or inherited. */
  hasRequiredFeature: boolean
}

export interface Method {
  readonly operations: Operation[]
  /** The class that it `extends` has this method too. */
  readonly overrides: boolean
}

export interface DataType extends ClassifierBase {
  readonly kind: 'dataType'
  readonly serializable: boolean
  /** Settled: from the option `dataTypes`. */
  custom: DataTypeOption | undefined
}

export interface Enum extends ClassifierBase {
  readonly kind: 'enum'
  readonly literals: Literal[]
}

export interface Literal extends Named {
  readonly kind: 'literal'
  readonly literal: string
  readonly value: number
}

export type Classifier = Class | DataType | Enum

export interface TypeParameter extends Named {
  readonly kind: 'typeParameter'
  readonly owner: Classifier | Operation
  bounds: GenericType[]
}

/** A classifier with arguments, a type parameter, or else a wildcard. */
export interface GenericType {
  readonly at: SourceLocation
  classifier?: Classifier | undefined
  parameter?: TypeParameter | undefined
  arguments: GenericType[]
  upper?: GenericType | undefined
  lower?: GenericType | undefined
  /** Its fault has been reported, so no rule reports another. */
  broken?: boolean
  /** Settled: as a type argument, it is not known to be within the bounds of its parameter. */
  narrowed?: boolean
}

export interface Typed extends Named {
  type: GenericType | undefined
  lower: number
  upper: number
  unique: boolean
  readonly ordered: boolean
}

export type DefaultValue =
  | { readonly kind: ValueKind | 'enum'; readonly value: unknown }
  | { readonly kind: 'custom'; readonly value: string; readonly option: DataTypeOption }

export interface Feature extends Typed {
  kind: 'attribute' | 'reference'
  readonly owner: Class
  /** The property in TypeScript. */
  key: string
  readonly changeable: boolean
  readonly transient: boolean
  readonly derived: boolean
  readonly volatile: boolean
  readonly unsettable: boolean
  readonly defaultLiteral: string | undefined
  /** Settled. */
  default: DefaultValue | undefined
  readonly id: boolean
  containment: boolean
  readonly resolveProxies: boolean
  opposite: Feature | undefined
  keys: Feature[]
}

export interface Operation extends Typed {
  readonly kind: 'operation'
  readonly owner: Class
  key: string
  readonly typeParameters: TypeParameter[]
  readonly parameters: Parameter[]
  readonly exceptions: GenericType[]
}

export interface Parameter extends Typed {
  readonly kind: 'parameter'
}

export type ModelElement = Package | Classifier | Literal | TypeParameter | Feature | Operation | Parameter

export type ClassMember = Feature | Operation
