// The metamodel as plain data. `read` creates it, `resolve` fills in the references, and `normalise` fixes recoverable
// problems and sets the fields marked "Derived". Nothing changes it after that.

import type { ValueKind } from '#runtime/core/descriptors'
import type { SourceFile, SourceLocation } from '../diagnostics/diagnostic.js'
import type { DataTypeOption, Dialect } from '../settings.js'

export type BuiltIn = 'ecore' | 'xml-type' | 'xml-namespace'

export interface ModelFile {
  readonly path: string
  readonly source: SourceFile
  readonly builtIn: BuiltIn | undefined
  readonly packages: ModelPackage[]
  /** The other files that it refers to directly. */
  readonly references: Set<ModelFile>
  /** For a UML profile without an embedded definition: the `.ecore` file generated from it, which it re-exports. */
  reexports?: ModelFile
  /** The module of another npm package that already exports this file's classes. */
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
  /** `part` is set if the target is in this file, or in a file that was opened to resolve a type. */
  readonly references: { readonly uri: string; part?: ModelElement | undefined }[]
  /** The features and operations in a UML2 `duplicates` annotation, reduced to what the rules need. */
  readonly contents: (Named & { readonly parameterNames: string[] })[]
}

export interface Named {
  readonly at: SourceLocation
  name: string
  readonly annotations: Annotation[]
}

export interface ModelPackage extends Named {
  readonly kind: 'package'
  readonly file: ModelFile
  readonly parent: ModelPackage | undefined
  readonly nsURI: string
  nsPrefix: string
  classifiers: Classifier[]
  subpackages: ModelPackage[]
  /** Set for an earlier version of a UML profile. The latest version is its parent. */
  readonly isEarlierVersion?: boolean
  /** Derived: the package's entries in the table of dialects, merged. */
  dialect: Dialect
}

export interface ClassifierBase extends Named {
  readonly package: ModelPackage
  readonly instanceClass: string | undefined
  readonly typeParameters: TypeParameter[]
}

export interface ModelClass extends ClassifierBase {
  readonly kind: 'class'
  readonly abstract: boolean
  readonly interface: boolean
  supertypes: GenericType[]
  /** Derived: the class names `EObject` as a supertype, which `supertypes` leaves out. */
  declaresEObject?: boolean
  features: ModelFeature[]
  operations: ModelOperation[]
  /** Derived: the class is marked as a map entry, and has a key and a value. */
  mapEntry: boolean
  /** Derived: the operations behind each method that the class declares, inherited overloads included. */
  readonly methods: Map<string, Method>
  /** Derived: the supertypes that no other supertype implies. */
  bases: GenericType[]
  /** Derived: the base that the class `extends` in JavaScript. It is always initialised before this class. */
  parent: GenericType | undefined
  /** Derived: the arguments for the type parameters of all supertypes. */
  readonly bindings: Map<TypeParameter, GenericType>
  /** Derived: the class has a required feature, own or inherited. */
  hasRequiredFeature: boolean
}

export interface Method {
  readonly operations: ModelOperation[]
  /** The class's `parent` has this method too. */
  readonly overrides: boolean
}

export interface ModelDataType extends ClassifierBase {
  readonly kind: 'dataType'
  readonly serializable: boolean
  /** Derived from the option `dataTypes`. */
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

export type Classifier = ModelClass | ModelDataType | Enum

export interface TypeParameter extends Named {
  readonly kind: 'typeParameter'
  readonly owner: Classifier | ModelOperation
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
  /** A diagnostic has been reported for this type, so later phases report no other. */
  broken?: boolean
  /** Derived: this type argument is not known to be within its parameter's bounds, so it is intersected with them. */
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

export interface ModelFeature extends Typed {
  kind: 'attribute' | 'reference'
  readonly owner: ModelClass
  /** The property in TypeScript. */
  key: string
  readonly changeable: boolean
  readonly transient: boolean
  readonly derived: boolean
  readonly volatile: boolean
  readonly unsettable: boolean
  readonly defaultLiteral: string | undefined
  /** Derived from `defaultLiteral` and the type. */
  default: DefaultValue | undefined
  readonly id: boolean
  containment: boolean
  readonly resolveProxies: boolean
  opposite: ModelFeature | undefined
  keys: ModelFeature[]
}

export interface ModelOperation extends Typed {
  readonly kind: 'operation'
  readonly owner: ModelClass
  key: string
  readonly typeParameters: TypeParameter[]
  readonly parameters: Parameter[]
  readonly exceptions: GenericType[]
}

export interface Parameter extends Typed {
  readonly kind: 'parameter'
}

/** Variables of this type are called `part`, since `element` means an XML element in `read` and `resolve`. */
export type ModelElement =
  ModelPackage | Classifier | Literal | TypeParameter | ModelFeature | ModelOperation | Parameter

export type ClassMember = ModelFeature | ModelOperation
