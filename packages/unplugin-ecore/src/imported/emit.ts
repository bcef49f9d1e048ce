// Emits the module and the declarations of an imported document, from plain data that can be cached.

import { NAME } from '../common/installation.js'
import { GENERATED_MARK, type EmitOptions } from '../compiler/emit/options.js'
import type { JavaScript } from '../compiler/index.js'
import { string } from '../compiler/syntax.js'

/** Where a class is imported from: an entry of this package, a library, or a model file. */
export type ModuleOrigin = { readonly subpath: string } | { readonly library: string } | { readonly model: string }

export interface NamedExport {
  readonly from: ModuleOrigin
  readonly name: string
}

/** A referenced document, or a referenced package. The built-in packages need no `metamodel`. */
export type DocumentDependency =
  { readonly file: string } | { readonly uri: string; readonly metamodel: NamedExport | undefined }

export interface ImportedDocument {
  /** The path of the imported file, to which the module's own imports are relative. */
  readonly path: string
  /** The runtime's `Image`, as JSON. */
  readonly image: string
  readonly hasFeatureMaps: boolean
  readonly classes: readonly NamedExport[]
  /** The class of the first root, if there is one. */
  readonly root: NamedExport | undefined
  readonly neighbours: readonly DocumentDependency[]
}

function specifierOf(from: ModuleOrigin, specifiers: EmitOptions): string {
  if ('library' in from) return from.library
  if ('model' in from) return specifiers.specifierOf(from.model)
  return specifiers.packageSpecifierOf?.(from.subpath) ?? `${NAME}/${from.subpath}`
}

/** Imports each class by name, so that a bundle includes only those that the document uses. */
export function emitModule(document: ImportedDocument, specifiers: EmitOptions): JavaScript {
  const imports = new Map<string, string[]>()
  let count = 0
  const use = (specifier: string, name: string): string => {
    // The counter prevents clashes between equal names, and with `resource`.
    const local = `${name}$${count++}`
    imports.set(specifier, [...(imports.get(specifier) ?? []), `${name} as ${local}`])
    return local
  }
  const useExport = ({ from, name }: NamedExport): string => use(specifierOf(from, specifiers), name)
  const useOwn = (subpath: string, name: string): string => useExport({ from: { subpath }, name })

  const [restore, link] = ['restore', 'link'].map((name) => useOwn('support/document', name))
  const classes = document.classes.map(useExport)
  const forMaps = document.hasFeatureMaps ? `, ${useOwn('support/document', 'fillMap')}` : ''
  const neighbours = document.neighbours.map((neighbour) => {
    if ('file' in neighbour) return use(specifiers.specifierOf(neighbour.file), 'resource')
    const given = [string(neighbour.uri), ...(neighbour.metamodel ? [useExport(neighbour.metamodel)] : [])]
    return `${useOwn('support/package', 'packageAt')}(${given.join(', ')})`
  })
  const lines = [
    ...Array.from(imports, ([specifier, names]) => `import { ${names.join(', ')} } from ${string(specifier)};`),
    // `var`, not `const`: in an import cycle, other modules read it before this line has run.
    `export var resource = ${restore}([${classes.join(', ')}], ${escapeBundlerTokens(string(document.image))}${forMaps});`,
    `export default resource.contents[0];`,
    `${link}(resource, () => [${neighbours.join(', ')}]);`,
  ]
  return { code: `${lines.join('\n')}\n`, map: { version: 3, sources: [document.path], names: [], mappings: '' } }
}

/** Bundlers search a module's text for tokens such as `import.meta.env`, and some replace them even in strings. */
function escapeBundlerTokens(literal: string): string {
  return literal.replace(/(?<=import|process|import\.meta)\./g, '\\x2e').replace(/__(?=VITE|vite)/g, '\\x5f_')
}

export function emitDeclarations({ root }: ImportedDocument, specifiers: EmitOptions): string {
  const typeOf = ({ from, name }: NamedExport): string => `import(${string(specifierOf(from, specifiers))}).${name}`
  return `${GENERATED_MARK}. Do not edit.

/** The whole document, with all its roots. */
export declare const resource: ${typeOf({ from: { subpath: 'xmi' }, name: 'Resource' })};

/** The first root of the document. */
declare const root: ${root ? typeOf(root) : 'undefined'};
export default root;
`
}
