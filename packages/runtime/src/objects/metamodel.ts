import type { Class } from '../core/class-info.js'
import type { EnumLiteral, PackageDescriptor, ValueType } from '../core/descriptors.js'

/** The default export of an `.ecore` file: the table of all its classes. */
export interface Metamodel {
  readonly packages: readonly Package[]
  /** The metamodels of the files that this one refers to. A function, since files refer to each other in cycles. */
  references(): readonly Metamodel[]
}

export interface Package extends PackageDescriptor {
  /** The other namespace URIs that files give it. */
  readonly uris?: readonly string[]
  /** Its URIs in earlier files, and of a subpackage also its earlier names. */
  readonly formerly?: readonly string[]
  /** Only a package with the annotations of a schema has one. No namespace is the empty one. */
  readonly xmlNamespace?: string
  /** By their names in earlier files, or by their URIs where they were in another package. */
  readonly formerClasses?: Readonly<Record<string, Class>>
  /** By their names in the metamodel, as are the two below. */
  readonly classes: Readonly<Record<string, Class>>
  readonly enums: Readonly<Record<string, readonly EnumLiteral[]>>
  readonly dataTypes: Readonly<Record<string, DataType>>
  readonly subpackages: readonly Package[]
}

/** The value that a data type is exported as, beside its TypeScript type. */
export interface DataType {
  readonly name: string
  readonly type: ValueType
  /** The Java class that the metamodel names. */
  readonly instanceClass?: string
}
