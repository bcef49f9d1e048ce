// The metamodel as OCL sees it: its members by name, and their types.

import { groupBy, memoized } from '../collections.js'
import { argumentsOf, substitute } from '../model/generics.js'
import { allFeaturesOf, ancestryOf, inherits } from '../model/hierarchy.js'
import { detailOf, erasureOf, isComputed, isEObject, isMany } from '../model/queries.js'
import type {
  Classifier,
  GenericType,
  ModelClass,
  ModelDataType,
  ModelFeature,
  ModelOperation,
  Named,
  Typed,
} from '../model/types.js'
import { isPrimitive, kindOf } from '../model/value-kinds.js'
import {
  ANY,
  collectionOf,
  kindFor,
  OBJECT,
  optionalIf,
  required,
  STRING,
  type ObjectType,
  type Type,
} from './types.js'

const UML2 = 'http://www.eclipse.org/uml2/2.0.0/UML'

const KINDS = {
  string: 'string',
  char: 'string',
  boolean: 'boolean',
  byte: 'integer',
  short: 'integer',
  int: 'integer',
  long: 'big',
  bigint: 'big',
  float: 'real',
  double: 'real',
  decimal: 'decimal',
  date: 'date',
  hex: 'any',
  base64: 'any',
  object: 'any',
  featureMap: 'any',
} as const

function typeOfDataType(type: ModelDataType): Type {
  const kind = type.custom ? 'any' : KINDS[kindOf(type)]
  if (kind === 'any') return ANY
  return { kind: kind === 'integer' && type.name === 'UnlimitedNatural' ? 'unlimited' : kind }
}

export function typeOfClassifier(classifier: Classifier, generic?: GenericType): Type {
  if (classifier.kind === 'dataType') return typeOfDataType(classifier)
  if (classifier.kind === 'enum') return { kind: 'enum', of: classifier }
  return isEObject(classifier) ? OBJECT : { kind: 'object', of: classifier, generic }
}

function itemTypeOf(typed: Typed & { kind: string }, within: ObjectType | undefined): Type {
  let generic = typed.type
  if (generic && within?.of) generic = substitute(generic, within.of.bindings)
  if (generic && within?.generic) generic = substitute(generic, argumentsOf(within.generic))
  const classifier = erasureOf(generic)
  if (classifier) return typeOfClassifier(classifier, generic?.classifier && generic)
  return typed.kind === 'reference' ? OBJECT : typed.kind === 'attribute' && !typed.type ? STRING : ANY
}

/** The type of a feature, an operation or a parameter of an object of the type `within`. */
export function typeOf(typed: Typed & { kind: string }, within?: ObjectType): Type {
  const item = itemTypeOf(typed, within)
  if (isMany(typed)) return collectionOf(kindFor(typed.ordered, typed.unique), required(item))
  return optionalIf(!isNeverNull(typed), item)
}

/** Ignores lower bounds, since a model may violate them, and a formula may return null whatever its type. */
function isNeverNull(typed: Typed & { kind: string }): boolean {
  const classifier = typed.type?.classifier
  if (typed.kind === 'operation' || !classifier || classifier.kind === 'class') return false
  const hasZero =
    classifier.kind === 'enum' ? classifier.literals.length > 0 : isPrimitive(classifier) && !classifier.custom
  // Formulas pass null for a parameter of an enum to mean any literal.
  if (typed.kind === 'parameter') return hasZero && classifier.kind !== 'enum'
  // A feature with an invalid default has no default, and so may be null.
  return hasZero && !isComputed(typed as ModelFeature) && !!(typed as ModelFeature).default
}

/** Eclipse UML2 renames members to suit Java, and records the name that OCL uses. */
export function originalNameOf(part: Named): string | undefined {
  return detailOf(part, UML2, 'originalName')
}

export interface MemberTable {
  readonly features: ReadonlyMap<string, ModelFeature[]>
  /** Overriding operations come before those that they override. */
  readonly operations: ReadonlyMap<string, ModelOperation[]>
}

const NONE: MemberTable = { features: new Map(), operations: new Map() }

function byName<T extends Named>(members: T[]): Map<string, T[]> {
  const originals = groupBy(members.filter(originalNameOf), (member) => originalNameOf(member)!)
  return new Map([...originals, ...groupBy(members, ({ name }) => name)])
}

const membersOfClass = memoized((of: ModelClass): MemberTable => {
  // Ecore's EObject declares Java's reflection, which generated classes do not have.
  const owners = [...ancestryOf(of)].filter((one) => !isEObject(one)).reverse()
  return { features: byName(allFeaturesOf(of)), operations: byName(owners.flatMap((one) => one.operations)) }
})

export function membersOf(type: Type): MemberTable {
  return type.kind === 'object' && type.of ? membersOfClass(type.of) : NONE
}

export function leadsTo(reference: ModelFeature, target: ModelClass): boolean {
  const type = erasureOf(reference.type)
  return reference.kind === 'reference' && type?.kind === 'class' && inherits(target, type)
}
