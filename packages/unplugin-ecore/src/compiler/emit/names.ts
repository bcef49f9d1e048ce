import { groupBy, memoized } from '../collections.js'
import { claimName, identifierFor } from '../model/identifiers.js'
import { classifiersOf, packagesOf } from '../model/queries.js'
import type { Classifier, ModelClass, ModelFile, ModelPackage, TypeParameter } from '../model/types.js'

type ExportedElement = Classifier | ModelPackage

/** What a file exports. It follows from that file alone, so other files can import by it. */
export interface ExportedNames {
  readonly names: ReadonlyMap<ExportedElement, string>
  /** The name of each class's `$Init` type, which its constructor takes. */
  readonly inits: ReadonlyMap<ModelClass, string>
  /** Type aliases for the erasures of parameters whose bounds may be recursive. */
  readonly erasures: ReadonlyMap<TypeParameter, string>
  readonly taken: ReadonlySet<string>
}

const KIND_ORDER = ['class', 'enum', 'dataType', 'package']

function parentsOf(declaration: ExportedElement): ModelPackage[] {
  const parent = declaration.kind === 'package' ? declaration.parent : declaration.package
  return parent ? [...parentsOf(parent), parent] : []
}

/** The lowest rank gets a contested name. Kind counts first, then needing no escape, then the depth of the package. */
export function rankOf(declaration: ExportedElement): number {
  const isEscaped = identifierFor(declaration.name) !== declaration.name
  return (KIND_ORDER.indexOf(declaration.kind) * 2 + Number(isEscaped)) * 1000 + parentsOf(declaration).length
}

export const exportsOf = memoized(nameExports)

/** The export that checks one file's invariants. It cannot clash: a model's name that starts with `$` ends in `_`. */
export const OWN_INVARIANTS = '$ownInvariants'

export function invariantsNameOf(file: ModelFile): string {
  return exportsOf(file).taken.has('invariants') ? '$invariants' : 'invariants'
}

function nameExports(file: ModelFile): ExportedNames {
  const classifiers = classifiersOf(file)
  const declarations = [...classifiers, ...packagesOf(file)]
  const taken = new Set<string>(['$', 'factory'])
  const names = new Map<ExportedElement, string>()

  const parentOf = (declaration: ExportedElement) => parentsOf(declaration).at(-1)
  const qualified = new Set<ExportedElement>()
  for (const [name, namesakes] of groupBy(declarations, (declaration) => identifierFor(declaration.name))) {
    const [best, ...others] = namesakes.sort((a, b) => rankOf(a) - rankOf(b))
    const elsewhere = others.filter((other) => parentOf(other) !== parentOf(best!))
    // If elements of equal rank in different packages share a name, all get qualified names.
    const isTie = elsewhere.some((other) => rankOf(other) === rankOf(best!))
    for (const namesake of isTie ? namesakes : elsewhere) qualified.add(namesake)
    if (!isTie && !taken.has(name)) names.set(best!, claimName(taken, name))
  }
  for (const declaration of declarations.filter((one) => !names.has(one))) {
    const parent = qualified.has(declaration) && parentOf(declaration)
    const wanted = parent ? `${parent.name}$${declaration.name}` : declaration.name
    names.set(declaration, claimName(taken, identifierFor(wanted)))
  }

  const inits = new Map<ModelClass, string>()
  const erasures = new Map<TypeParameter, string>()
  for (const classifier of classifiers) {
    const derived = (suffix: string) => claimName(taken, identifierFor(`${names.get(classifier)}$${suffix}`))
    if (classifier.kind === 'class') inits.set(classifier, derived('Init'))
    for (const parameter of classifier.typeParameters)
      if (parameter.bounds.some((bound) => bound.classifier?.typeParameters.length !== 0))
        erasures.set(parameter, derived(parameter.name))
  }
  return { names, inits, erasures, taken }
}
