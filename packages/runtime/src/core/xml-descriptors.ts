// What ExtendedMetaData says, as the build has decided it. Only models with those annotations state any of this.
// A qualified name is spelled `{namespace}local`, and no namespace is the empty one.

/** A simple type of XML Schema, as far as it differs from the kind of its values. */
export interface SimpleType {
  readonly whiteSpace?: 'replace' | 'collapse'
  /** Its values are qualified names, which files spell with a prefix. */
  readonly isQName?: boolean
  readonly holdsQNames?: boolean
  /** The facet that a value of the right kind breaks, if any. */
  faultOf(value: unknown): { readonly code: 'wrong-type' | 'out-of-range'; readonly expected: string } | undefined
}

export interface FeatureXml {
  /** Without one, it is written as in XMI. `content` is the text of its owner, `text` the text in mixed content. */
  readonly kind?:
    | 'attribute'
    | 'element'
    | 'content'
    | 'text'
    | 'mixed'
    | 'group'
    | 'anyElement'
    | 'anyAttribute'
    | 'prefixes'
    | 'locations'
  readonly namespace?: string
  /** Of a view: the key of the feature map that it shows a part of, which may be a view itself. */
  readonly group?: string
  /** Of a wildcard: the namespaces that it takes, or after `!`, the one that it does not. By default it takes all. */
  readonly namespaces?: readonly string[]
  /** It is a feature of a document root, which other classes can have as an entry. */
  readonly isGlobal?: boolean
  /** Of a global element: the qualified names of all those that it can stand in for, the nearest first. */
  readonly heads?: readonly string[]
  /** Other elements can stand in for this one. */
  readonly isHead?: boolean
  /** Only those can be written. */
  readonly abstract?: boolean
  /** How a reference is spelled, if not as a plain ID. A `qname` may name something that is no object. */
  readonly reference?: 'uri' | 'qname'
  /** An empty element has its default. */
  readonly hasDefault?: boolean
  readonly type?: SimpleType
}

/** The names of the features by which a root tells its own namespace, and the files of the others. */
export interface ImportDescriptor {
  readonly targetNamespace: string
  readonly list: string
  readonly class: new (init: never) => object
  readonly namespace: string
  readonly location: string
  /** Only an import whose type is the namespace of the root's element is a document of the same kind. */
  readonly type: string
}

export interface ClassXml<Feature> {
  /** The name of its type, where that is not the class's. */
  readonly name?: string
  /** That of its package, where that is not the URI. */
  readonly namespace?: string
  readonly isDocumentRoot?: boolean
  /** The global elements of the same file that have exactly this type. */
  readonly elements?: readonly Feature[]
  /** The global elements of the same file that can stand in for its own elements. */
  readonly substitutes?: readonly Feature[]
  /** The names of features whose elements come in this order, where the schema's is not the metamodel's. */
  readonly order?: readonly string[]
  readonly imports?: ImportDescriptor
}
