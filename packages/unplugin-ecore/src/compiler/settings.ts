import type { Dialects } from './dialects/dialect.js'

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
