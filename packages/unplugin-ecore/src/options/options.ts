import type { DataTypeOption, Dialects } from '../compiler/settings.js'

/** The options of `ecore.config.json`, which apply to the plugin, the command, the loader and the mapper. */
export interface ModelOptions {
  /** From a URI to a file, or from a URI prefix that ends in `/` to a folder. */
  uriMap?: Record<string, string> | undefined
  /**
   * Your own types for data types, by name or by `nsURI#//Name`. `from` is a package, or a path that starts with `.` or
   * is absolute. It exports the `type`, `parse: (text: string) => Type` and `print: (value: Type) => string`.
   */
  dataTypes?: Record<string, DataTypeOption> | undefined
  /** Folders and plug-in jars to search beside the repository, such as the `plugins` of an Eclipse installation. */
  workspace?: readonly string[] | undefined
  /** By package URI: behaviour that a tool implements in Java, and that the `.ecore` file does not record. */
  dialects?: Dialects | undefined
  /** Globs for further files to import as documents, besides `.xmi` files. Each must end in an extension. */
  documents?: readonly string[] | undefined
}

export interface GeneratorOption {
  /** A generator, text transformation or chain of `unplugin-ecore/transform`, with one input. */
  generator: { readonly inputNames: readonly string[]; run(inputs: never): Promise<unknown> }
  /** The `.ecore` file that it runs on. */
  model: string
  /** The folder that it writes to. */
  out: string
}

export interface Options extends ModelOptions {
  /** Where declarations go: beside the model (`true`, the default), into a folder, or nowhere (`false`). */
  dts?: boolean | string | undefined
  /** Run before each build, and again after each edit of their model. */
  generators?: readonly GeneratorOption[] | undefined
}
