import { groupBy } from '../../collections.js'
import { quote } from '../../diagnostics/diagnostic.js'
import { classifiersOf, packagesOf, reachedFrom } from '../../model/queries.js'
import type { Classifier, ModelClass, ModelFeature, ModelFile, ModelPackage } from '../../model/types.js'
import { misspelt, OclError } from '../error.js'
import { leadsTo, originalNameOf, typeOfClassifier } from '../metamodel.js'
import { COLLECTION_KINDS, type Ast, type NameAst } from '../parse/ast.js'
import type { Type } from '../types.js'
import * as types from '../types.js'
import type { Expr } from './tree.js'

/** A variable in scope. One without a name is an implicit iterator, whose members are in scope instead. */
export interface Binding {
  readonly name: string | undefined
  readonly value: Expr
}

/** What is in scope at one place of an expression. */
export interface TypeContext {
  readonly owner: ModelClass
  readonly self: Expr
  readonly names: TypeNames
  /** Innermost first. */
  readonly bindings: readonly Binding[]
  /**
   * The formula comes from a specification's prose, which no tool has checked. Navigating from null then gives null,
   * and `.` and `->` are interchangeable.
   */
  readonly informal: boolean
  /** Integers are multiplied as bigints, since the formula returns a bigint. */
  readonly exact: boolean
  /** Reports a subexpression that compiles, as it does in Pivot, but always evaluates to invalid. */
  warn(error: OclError): void
  typeOf(syntax: Ast, ...more: Binding[]): Expr
}

const IMPORT = 'http://www.eclipse.org/OCL/Import'
const OPPOSITE_ROLE = /emof\.xml#Property\.oppositeRoleName$/

const BUILT_IN = new Map<string, Type>([
  ['Boolean', types.BOOLEAN],
  ['Integer', types.INTEGER],
  ['Real', types.REAL],
  ['String', types.STRING],
  ['UnlimitedNatural', types.UNLIMITED],
  ['OclAny', types.ANY],
  ['OclVoid', types.VOID],
  ['OclInvalid', types.INVALID],
])

/** Built-in names that a classifier of the model may shadow. */
const FALLBACKS = new Map<string, Type>([
  ['OclElement', types.OBJECT],
  ['EObject', types.OBJECT],
  ['OclType', { kind: 'class', of: undefined }],
])

function isIn(one: ModelPackage | undefined, path: readonly string[]): boolean {
  if (!path.length) return true
  return (
    !!one && [one.name, one.nsPrefix, originalNameOf(one)].includes(path.at(-1)) && isIn(one.parent, path.slice(0, -1))
  )
}

export class TypeNames {
  /** Classifiers by name, those of the nearest file first. */
  readonly #classifiers: Map<string, Classifier[]>
  /** The names under which the file imports packages. */
  readonly #aliases: Set<string>
  #implicitOpposites: Map<string, ModelFeature[]> | undefined

  constructor(file: ModelFile) {
    const files = [...reachedFrom(file)].sort((a, b) => Number(!!a.builtIn) - Number(!!b.builtIn))
    this.#classifiers = groupBy(files.flatMap(classifiersOf), ({ name }) => name)
    const imports = packagesOf(file).flatMap(({ annotations }) => annotations.filter(({ source }) => source === IMPORT))
    this.#aliases = new Set(imports.flatMap(({ details }) => details.map(({ key }) => key)))
  }

  get all(): string[] {
    return [...BUILT_IN.keys(), ...this.#classifiers.keys()]
  }

  find({ path, escaped }: Pick<NameAst, 'path' | 'escaped'>, from: ModelPackage): Type | undefined {
    const [name, qualifier] = [path.at(-1)!, path.slice(0, -1)]
    if (!qualifier.length && !escaped && BUILT_IN.has(name)) return BUILT_IN.get(name)
    const named = this.#classifiers.get(name) ?? []
    const within = (packages: readonly string[]) => named.filter((one) => isIn(one.package, packages))
    const fitting = within(qualifier)
    const candidates = !fitting.length && this.#aliases.has(qualifier[0]!) ? within(qualifier.slice(1)) : fitting
    const found = candidates.find((one) => one.package === from) ?? candidates[0]
    return found ? typeOfClassifier(found) : (FALLBACKS.get(name) ?? BUILT_IN.get(name))
  }

  /** The literal of an enum, as in `Colour::red`. */
  literal({ path, offset }: NameAst, from: ModelPackage): Expr | undefined {
    const type = path.length > 1 ? this.find({ path: path.slice(0, -1), escaped: true }, from) : undefined
    if (type?.kind !== 'enum') return undefined
    const [name, { literals }] = [path.at(-1)!, type.of]
    const literal =
      literals.find((one) => one.name === name) ??
      literals.find((one) => [one.literal, originalNameOf(one), `_${one.name}`].includes(name))
    if (literal) return { kind: 'literal', type, value: literal.name }
    const names = literals.map((one) => one.name)
    throw misspelt(offset, `${type.of.name} has no literal ${quote(name)}`, name, names)
  }

  /** What a declaration or `oclAsType` names. */
  resolve(syntax: Ast, from: ModelPackage): Type {
    if (syntax.kind === 'collectionType')
      return types.collectionOf(syntax.collection, syntax.item ? this.resolve(syntax.item, from) : types.ANY)
    if (syntax.kind === 'tupleType') {
      const parts = syntax.parts.map(({ name, type }) => [name, type ? this.resolve(type, from) : types.ANY] as const)
      return { kind: 'tuple', parts: new Map(parts) }
    }
    if (syntax.kind !== 'name') throw new OclError(syntax.offset, 'the name of a type should stand here')
    const type = this.find(syntax, from)
    if (type) return type
    const bare = COLLECTION_KINDS.find((kind) => kind === syntax.path.join('::'))
    if (bare) return types.collectionOf(bare, types.ANY)
    throw misspelt(syntax.offset, `there is no type ${quote(syntax.path.join('::'))}`, syntax.path.at(-1)!, this.all)
  }

  /**
   * The reference whose implicit opposite has this name. Pivot names such an end by the role in an annotation, or else
   * after the class that owns the reference.
   */
  implicitOppositeOf(name: string, target: ModelClass, informal: boolean): ModelFeature | undefined {
    const roleOf = ({ annotations, owner }: ModelFeature) =>
      annotations.find(({ source = '' }) => OPPOSITE_ROLE.test(source))?.details.find(({ key }) => key === 'body')
        ?.value ?? owner.name
    this.#implicitOpposites ??= groupBy(
      [...this.#classifiers.values()]
        .flat()
        .flatMap((one) => (one.kind === 'class' && !one.package.file.builtIn ? one.features : []))
        .filter(({ kind, opposite, derived }) => kind === 'reference' && !opposite && !derived),
      roleOf,
    )
    // Specifications name the end of a container after its class, with a small letter.
    const containments = informal
      ? this.#implicitOpposites.get(name.charAt(0).toUpperCase() + name.slice(1))
      : undefined
    const named = this.#implicitOpposites.get(name) ?? containments?.filter(({ containment }) => containment) ?? []
    const [only, ...others] = named.filter((reference) => leadsTo(reference, target))
    return others.length ? undefined : only
  }
}
