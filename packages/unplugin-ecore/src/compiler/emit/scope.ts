import { basename, isAbsolute } from 'node:path'
import type { ImportDeclarationStructure } from 'ts-morph'
import { getOrInsert } from '../collections.js'
import { RULE_GLOBALS } from '../model/formulas.js'
import type { SourceLocation } from '../diagnostics/diagnostic.js'
import { claimName, identifierFor } from '../model/identifiers.js'
import { fileOf, isBuiltInEObject } from '../model/queries.js'
import type { Classifier, ModelClass, ModelFile, ModelPackage, Named } from '../model/types.js'
import type { ModelRules } from '../rules/rules.js'
import { memberName, string } from '../syntax.js'
import { docsOf, type Docs } from './docs.js'
import { StructureKind, type Statement } from './morph.js'
import { exportsOf, OWN_INVARIANTS, type ExportedNames } from './names.js'
import type { EmitOptions, Flavour } from './options.js'

export type NameUse = 'type' | 'value'

/** Globals that generated code uses. Generated names avoid them, but a class of the model may shadow one. */
const GLOBALS = ['Date', 'Infinity', 'Iterable', 'NaN', 'Partial', 'Uint8Array'] as const

/** The names of one output file. It collects the imports and constants that its code turns out to need. */
export class ModuleScope {
  readonly file: ModelFile
  readonly flavour: Flavour
  readonly exports: ExportedNames
  readonly rules: ModelRules | undefined
  /** Constants that several declarations share. They stand before all of those. */
  readonly prelude: Statement[] = []
  /** Where each declaration, and each `Class.member`, comes from. */
  readonly origins = new Map<string, SourceLocation>()
  readonly #options: EmitOptions
  readonly #taken: Set<string>
  readonly #imports = new Map<string, Map<string, { local: string; use: NameUse }>>()
  readonly #locals = new Map<object | string, string>()
  readonly #inner = new Set<string>()
  #selfImport: string | undefined
  #oclImport: { name: string; use: NameUse } | undefined
  #isQualifying = false

  constructor(file: ModelFile, flavour: Flavour, options: EmitOptions, rules: ModelRules | undefined) {
    this.file = file
    this.flavour = flavour
    this.exports = exportsOf(file)
    this.#options = options
    this.rules = rules
    this.#taken = new Set([...this.exports.taken, ...GLOBALS, ...(rules ? [...RULE_GLOBALS, 'invariants'] : [])])
  }

  get isAmbient(): boolean {
    return this.flavour === 'declarations'
  }

  get isTyped(): boolean {
    return this.flavour !== 'runtime'
  }

  docs(part: Named, ...notes: string[]): Docs {
    return this.isTyped ? docsOf(part, ...notes) : []
  }

  /** A doc comment with our own text alone. */
  note(text: string): Docs {
    return this.isTyped ? [text] : []
  }

  global(name: (typeof GLOBALS | typeof RULE_GLOBALS)[number]): string {
    return this.exports.taken.has(name) ? `globalThis.${name}` : name
  }

  /** Maps a member to its formula in the source map, unless the formula is in another file. */
  setOrigin(owner: ModelClass, key: string, at: SourceLocation): void {
    if (at.source === this.file.source) this.origins.set(`${this.nameOf(owner, 'value')}.${memberName(key)}`, at)
  }

  /** The name under which the helpers of OCL are imported. */
  ocl(use: NameUse = 'value'): string {
    this.#oclImport ??= { name: this.declare('ocl'), use }
    if (use === 'value') this.#oclImport.use = use
    return this.#oclImport.name
  }

  /** A new name at the top level. */
  declare(wanted: string): string {
    return claimName(this.#taken, identifierFor(wanted))
  }

  /** The one top-level name for `key`. `define` is called when it is first needed. */
  local(key: object | string, wanted: string, define?: (name: string) => Statement): string {
    if (!this.#locals.has(key)) {
      this.#locals.set(key, this.declare(wanted))
      if (define) this.prelude.push(define(this.#locals.get(key)!))
    }
    return this.#locals.get(key)!
  }

  /** A name for a parameter or variable that shadows no top-level declaration, even a later one. */
  inner(wanted: string, alsoTaken: readonly string[] = []): string {
    let name = identifierFor(wanted)
    while (alsoTaken.includes(name) || (this.#taken.has(name) && !this.#inner.has(name))) name += '_'
    this.#taken.add(name)
    this.#inner.add(name)
    return name
  }

  nameOf(declaration: Classifier | ModelPackage, use: NameUse): string {
    const file = declaration.kind === 'package' ? declaration.file : fileOf(declaration)
    if (declaration.kind === 'class' && isBuiltInEObject(declaration)) return '$.EObject'
    return this.exportOf(file, exportsOf(file).names.get(declaration)!, use)
  }

  initOf(one: ModelClass): string {
    return this.exportOf(fileOf(one), exportsOf(fileOf(one)).inits.get(one)!, 'type')
  }

  exportOf(file: ModelFile, name: string, use: NameUse): string {
    if (file === this.file)
      return this.#isQualifying ? `${(this.#selfImport ??= claimName(this.#taken, '$self'))}.${name}` : name
    const prefix = file.builtIn ?? basename(file.path, '.ecore')
    const wanted = name === 'default' ? `${prefix}$metamodel` : name === OWN_INVARIANTS ? prefix + name : name
    return this.#import(this.#specifierOf(file), name, use, wanted)
  }

  /** The table of a built-in metamodel that the file does not itself refer to. */
  importBuiltIn(builtIn: 'xml-type'): string {
    return this.#import(this.#packageSpecifierOf(`support/${builtIn}`), 'default', 'value', `${builtIn}$metamodel`)
  }

  importFrom(module: string, name: string, use: NameUse): string {
    return this.#import(isAbsolute(module) ? this.#options.specifierOf(module) : module, name, use, name)
  }

  /** Builds the body of a namespace. Its members shadow the file's declarations, so those go through a self-import. */
  qualifying<T>(build: () => T): T {
    this.#isQualifying = true
    const built = build()
    this.#isQualifying = false
    return built
  }

  /** Exports all that another file does. */
  reexport(file: ModelFile): Statement[] {
    const from = `from ${string(this.#specifierOf(file))};`
    return [`export * ${from}`, `export { default } ${from}`]
  }

  imports(): ImportDeclarationStructure[] {
    const kind = StructureKind.ImportDeclaration
    const named = [...this.#imports].map(([moduleSpecifier, names]): ImportDeclarationStructure => {
      const isTypeOnly = [...names.values()].every(({ use }) => use === 'type')
      const namedImports = [...names].map(
        ([name, { local, use }]) =>
          `${use === 'type' && !isTypeOnly ? 'type ' : ''}${name === local ? name : `${memberName(name)} as ${local}`}`,
      )
      return { kind, moduleSpecifier, isTypeOnly, namedImports }
    })
    const whole = (moduleSpecifier: string, namespaceImport: string, use: NameUse): ImportDeclarationStructure => ({
      kind,
      moduleSpecifier,
      namespaceImport,
      isTypeOnly: use === 'type',
    })
    const [ocl, self] = [this.#oclImport, this.#selfImport]
    return [
      whole(this.#packageSpecifierOf('support'), '$', 'value'),
      ...(ocl ? [whole(this.#packageSpecifierOf('support/ocl'), ocl.name, ocl.use)] : []),
      ...named,
      ...(self ? [whole(this.#specifierOf(this.file), self, 'type')] : []),
    ]
  }

  #import(specifier: string, name: string, use: NameUse, wanted: string): string {
    const names = getOrInsert(this.#imports, specifier, () => new Map())
    const known = getOrInsert(names, name, () => ({ local: this.declare(wanted), use }))
    if (use === 'value') known.use = use
    return known.local
  }

  #specifierOf({ builtIn, path, library }: ModelFile): string {
    return builtIn
      ? this.#packageSpecifierOf(builtIn === 'ecore' ? 'ecore' : 'support/xml-type')
      : (library ?? this.#options.specifierOf(path))
  }

  #packageSpecifierOf(subpath: string): string {
    return this.#options.packageSpecifierOf?.(subpath) ?? `unplugin-ecore/${subpath}`
  }
}
