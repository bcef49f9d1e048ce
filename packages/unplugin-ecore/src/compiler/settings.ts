/** A user's own type for a data type. The last three are names that the module `from` exports. */
export interface DataTypeOption {
  from: string
  type: string
  parse: string
  print: string
}

export interface Settings {
  /** From a URI, or a prefix that ends in `/`, to an absolute path. */
  uriMap: Record<string, string>
  /** By the data type's name, or by `nsURI#//Name`. */
  dataTypes: Record<string, DataTypeOption>
  /** The user's additions to the table of dialects. */
  dialects?: Dialects
  /** The project's root. Without it, no workspace is searched. */
  root?: string
  /** The absolute paths of the further folders and archives to search. */
  workspace?: readonly string[]
}

/** Far above what published metamodels need. A larger model is refused, since it could exhaust memory or the stack. */
export const LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  elementDepth: 200,
  classes: 30_000,
  inheritanceDepth: 5_000,
}

/** Behaviour of one package that its tool implements in Java, and that its `.ecore` file therefore lacks. */
export interface Dialect {
  /** The other namespace URIs that files give the package. */
  uris?: readonly string[] | undefined
  /** By `Class.feature`: the name that the feature has in XMI. */
  names?: Readonly<Record<string, string>> | undefined
  /** By class name: the reference whose target lends its name to the object in URI fragments. */
  namedAfter?: Readonly<Record<string, string>> | undefined
  /** By the name of a data type or enum: from a word in files to the value that it stands for, as text. */
  spellings?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined
  /** The package's documentation holds OCL after the prose, laid out as in this specification. */
  documentation?: 'uml' | 'sysml' | undefined
  /** By `Class.feature` or `Class.operation()`: OCL for a member whose formula is missing or faulty. */
  formulas?: Readonly<Record<string, string>> | undefined
  /** A computed subset without a formula has all values of its supersets that are of its type. */
  subsetsByType?: boolean | undefined
  xml?: XmlDialect | undefined
}

/** What a tool's hand-written XML resource adds to the package's ExtendedMetaData. */
export interface XmlDialect {
  /** The namespace of its elements, where that is not the package's URI. */
  namespace?: string | undefined
  /** References that resolve proxies are qualified names, and not URIs. */
  references?: 'qname' | undefined
  /** By class name: the order of elements in the schema, where the metamodel orders the features differently. */
  order?: Readonly<Record<string, readonly string[]>> | undefined
  /** The root class, and the features through which a qualified name is resolved to another file. */
  imports?:
    Readonly<Record<'root' | 'targetNamespace' | 'list' | 'namespace' | 'location' | 'type', string>> | undefined
}

/** By a URI of the package. An entry also holds for each of its `uris`. */
export type Dialects = Readonly<Record<string, Dialect>>
