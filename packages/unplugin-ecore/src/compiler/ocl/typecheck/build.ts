// Constructors for typed expressions. OCL's shorthands are desugared into these.

import type { Emitter } from '../library/signature.js'
import {
  BOOLEAN,
  collectionOf,
  commonType,
  conforms,
  INVALID,
  isNothing,
  isOrdered,
  isWhole,
  leafOf,
  optionalIf,
  required,
  VOID,
  type CollectionType,
  type Type,
} from '../types.js'
import { mentions, type Expr, type LoopName, type Variable } from './tree.js'

export const NULL: Expr = { kind: 'literal', type: VOID, value: undefined }

export const use = (variable: Variable): Expr => ({ kind: 'variable', type: variable.type, variable })
export const invalid = (cause: string, type: Type = INVALID): Expr => ({ kind: 'invalid', type, cause })
export const itemOf = (collection: Expr): Type => (collection.type as CollectionType).item

export function library(name: string, type: Type, operands: Expr[], emit: Emitter): Expr {
  return { kind: 'library', type, name, operands, emit }
}

export function convert(source: Expr, type: Type): Expr {
  if (source.type === type) return source
  if (source.kind === 'invalid') return { ...source, type }
  return { kind: 'convert', type: optionalIf(type.optional && source.type.optional, type), source }
}

/** The value with a non-null type. It evaluates to invalid if the value is null. */
export function nonNull(source: Expr): Expr {
  return source.type.optional ? convert(source, required(source.type)) : source
}

/** Strips the cast that a declared type has added, if any. */
export function withoutAssumedCast(node: Expr): Expr {
  return node.kind === 'cast' && node.assumed ? node.source : node
}

export function not(source: Expr): Expr {
  return source.kind === 'not' ? source.source : { kind: 'not', type: source.type, source }
}

export function logic(name: 'and' | 'or', left: Expr, right: Expr): Expr {
  return { kind: 'logic', type: optionalIf(left.type.optional || right.type.optional, BOOLEAN), name, left, right }
}

export function equal(first: Expr, second: Expr): Expr {
  const [left, right] = [withoutAssumedCast(first), withoutAssumedCast(second)]
  const common = commonType(left.type, right.type)
  // Only numbers have several representations, so only they need converting before a comparison.
  const like = (node: Expr) =>
    isNothing(node.type) || !/^(big|real|tuple)$/.test(leafOf(common).kind) || common.kind === 'any'
      ? node
      : convert(node, withKindsOf(node.type, common))
  return { kind: 'equal', type: BOOLEAN, left: like(left), right: like(right) }
}

function withKindsOf(own: Type, common: Type): Type {
  if (own.kind !== 'collection' || common.kind !== 'collection') return common
  return { ...own, item: withKindsOf(own.item, common.item) }
}

export function conditional(condition: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  const type = commonType(whenTrue.type, whenFalse.type)
  return { kind: 'if', type, condition, whenTrue: convert(whenTrue, type), whenFalse: convert(whenFalse, type) }
}

export function letIn(variable: Variable, value: Expr, body: Expr): Expr {
  return mentions(body, variable) ? { kind: 'let', type: body.type, variable, value, body } : body
}

/** Whether the node is a variable or a stored feature of one, which is cheap to read twice. */
function isCheap(node: Expr): boolean {
  return (
    node.kind === 'variable' || (node.kind === 'property' && !node.feature.derived && node.source.kind === 'variable')
  )
}

/** Lets `body` use a value several times. */
export function evaluateOnce(value: Expr, body: (value: Expr) => Expr): Expr {
  if (isCheap(value)) return body(value)
  const variable = { name: value.kind === 'property' ? value.feature.name : 'value', type: value.type }
  return letIn(variable, value, body(use(variable)))
}

export function empty(type: CollectionType): Expr {
  return { kind: 'collection', type: required(type), items: [] }
}

/** What `?.` does: null, or no items, for a null source. */
export function unlessNull(source: Expr, step: (source: Expr) => Expr): Expr {
  if (!source.type.optional) return step(source)
  return evaluateOnce(source, (value) => {
    const result = step(nonNull(value))
    return conditional(equal(value, NULL), result.type.kind === 'collection' ? empty(result.type) : NULL, result)
  })
}

export function orEmpty(collection: Expr): Expr {
  if (!collection.type.optional) return collection
  return library('orEmpty', required(collection.type), [collection], (w, items) => w.binary(items, '??', w.array()))
}

/** What `->` makes of a single value. */
export function asSet(source: Expr): Expr {
  const type = collectionOf('Set', source.type.kind === 'void' ? INVALID : required(source.type))
  return library('oclAsSet', type, [source], (w, value) =>
    source.type.optional ? w.helper('asSet', value) : w.array(value),
  )
}

export function isKind(source: Expr, target: Type, exactly = false): Expr {
  return { kind: 'isKind', type: BOOLEAN, source, target, exactly }
}

export function cast(source: Expr, target: Type, assumed = false): Expr {
  const type = optionalIf(source.type.optional, target)
  return conforms(source.type, target) ? convert(source, type) : { kind: 'cast', type, source, assumed }
}

/** The implicit iterator variable for a collection's items. */
export function itemVariable(source: Expr): Variable {
  const type = itemOf(source)
  const name = type.kind === 'object' && type.of ? type.of.name.replace(/^\p{Lu}+/u, (s) => s.toLowerCase()) : 'item'
  return { name, type }
}

export function loop(name: LoopName, type: Type, source: Expr, variables: Variable[], body: Expr): Expr {
  return { kind: 'loop', type, name, source, variables, body }
}

export function select(source: Expr, test: (item: Expr) => Expr): Expr {
  const variable = itemVariable(source)
  return loop('select', source.type, source, [variable], test(use(variable)))
}

export function collected(source: Expr, item: Type): CollectionType {
  return collectionOf(isOrdered(source.type as CollectionType) ? 'Sequence' : 'Bag', item)
}

export function collect(source: Expr, step: (item: Expr) => Expr): Expr {
  const variable = itemVariable(source)
  const body = step(use(variable))
  return loop('collect', collected(source, leafOf(body.type)), source, [variable], body)
}

/** Maps each item and keeps the kind of the collection. `step` must not map different items to the same value. */
export function mapItems(source: Expr, step: (item: Expr) => Expr): Expr {
  const variable = itemVariable(source)
  const body = step(use(variable))
  return loop('collectNested', { ...(source.type as CollectionType), item: body.type }, source, [variable], body)
}

export function selectByKind(source: Expr, target: Type, exactly = false): Expr {
  // JavaScript cannot tell 5.0 from 5, but a literal can.
  const isReal = (item: Expr): boolean =>
    item.kind === 'convert' ? isReal(item.source) : item.kind === 'literal' && item.type.kind === 'real'
  const candidates =
    source.kind === 'collection' && isWhole(target)
      ? { ...source, items: source.items.filter(({ first }) => !isReal(first)) }
      : source
  const kept = select(candidates, (item) => isKind(item, target, exactly))
  return mapItems(kept, (item) => cast(nonNull(item), target))
}

export function withoutNulls(source: Expr): Expr {
  if (!itemOf(source).optional) return source
  const kept = select(source, (item) => not(equal(item, NULL)))
  return mapItems(kept, nonNull)
}

export function firstOrNull(source: Expr): Expr {
  return library('first', optionalIf(true, itemOf(source)), [source], (w, items) => w.index(items, 0))
}
