// Makes nodes. The shorthands of OCL, and the rules that follow from annotations, are put together from these.

import type { Spell } from '../library/signature.js'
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
import { mentions, type LoopName, type Node, type Variable } from './tree.js'

export const NULL: Node = { kind: 'literal', type: VOID, value: undefined }

export const use = (variable: Variable): Node => ({ kind: 'variable', type: variable.type, variable })
export const invalid = (cause: string, type: Type = INVALID): Node => ({ kind: 'invalid', type, cause })
export const itemOf = (collection: Node): Type => (collection.type as CollectionType).item

export function library(name: string, type: Type, operands: Node[], spell: Spell): Node {
  return { kind: 'library', type, name, operands, spell }
}

export function convert(source: Node, type: Type): Node {
  if (source.type === type) return source
  if (source.kind === 'invalid') return { ...source, type }
  return { kind: 'convert', type: optionalIf(type.optional && source.type.optional, type), source }
}

/** Invalid for null. */
export function present(source: Node): Node {
  return source.type.optional ? convert(source, required(source.type)) : source
}

/** The value without what a declaration claims of its type. */
export function actual(node: Node): Node {
  return node.kind === 'cast' && node.assumed ? node.source : node
}

export function not(source: Node): Node {
  return source.kind === 'not' ? source.source : { kind: 'not', type: source.type, source }
}

export function logic(name: 'and' | 'or', left: Node, right: Node): Node {
  return { kind: 'logic', type: optionalIf(left.type.optional || right.type.optional, BOOLEAN), name, left, right }
}

export function equal(first: Node, second: Node): Node {
  const [left, right] = [actual(first), actual(second)]
  const common = commonType(left.type, right.type)
  // Only numbers have several forms.
  const like = (node: Node) =>
    isNothing(node.type) || !/^(big|real|tuple)$/.test(leafOf(common).kind) || common.kind === 'any'
      ? node
      : convert(node, withKindsOf(node.type, common))
  return { kind: 'equal', type: BOOLEAN, left: like(left), right: like(right) }
}

function withKindsOf(own: Type, common: Type): Type {
  if (own.kind !== 'collection' || common.kind !== 'collection') return common
  return { ...own, item: withKindsOf(own.item, common.item) }
}

export function conditional(condition: Node, whenTrue: Node, whenFalse: Node): Node {
  const type = commonType(whenTrue.type, whenFalse.type)
  return { kind: 'if', type, condition, whenTrue: convert(whenTrue, type), whenFalse: convert(whenFalse, type) }
}

export function letIn(variable: Variable, value: Node, body: Node): Node {
  return mentions(body, variable) ? { kind: 'let', type: body.type, variable, value, body } : body
}

/** A variable or a stored feature of one, which may as well be read twice. */
function isCheap(node: Node): boolean {
  return (
    node.kind === 'variable' || (node.kind === 'property' && !node.feature.derived && node.source.kind === 'variable')
  )
}

/** Lets `body` use a value several times. */
export function sharing(value: Node, body: (value: Node) => Node): Node {
  if (isCheap(value)) return body(value)
  const variable = { name: value.kind === 'property' ? value.feature.name : 'value', type: value.type }
  return letIn(variable, value, body(use(variable)))
}

export function empty(type: CollectionType): Node {
  return { kind: 'collection', type: required(type), items: [] }
}

/** What `?.` does: null, or no items, for a null source. */
export function unlessNull(source: Node, step: (source: Node) => Node): Node {
  if (!source.type.optional) return step(source)
  return sharing(source, (value) => {
    const result = step(present(value))
    return conditional(equal(value, NULL), result.type.kind === 'collection' ? empty(result.type) : NULL, result)
  })
}

export function orEmpty(collection: Node): Node {
  if (!collection.type.optional) return collection
  return library('orEmpty', required(collection.type), [collection], (w, items) => w.binary(items, '??', w.array()))
}

/** What `->` makes of a single value. */
export function asSet(source: Node): Node {
  const type = collectionOf('Set', source.type.kind === 'void' ? INVALID : required(source.type))
  return library('oclAsSet', type, [source], (w, value) =>
    source.type.optional ? w.helper('asSet', value) : w.array(value),
  )
}

export function isKind(source: Node, target: Type, exactly = false): Node {
  return { kind: 'isKind', type: BOOLEAN, source, target, exactly }
}

export function cast(source: Node, target: Type, assumed = false): Node {
  const type = optionalIf(source.type.optional, target)
  return conforms(source.type, target) ? convert(source, type) : { kind: 'cast', type, source, assumed }
}

/** A name for the items of a collection that has given them none. */
export function itemVariable(source: Node): Variable {
  const type = itemOf(source)
  const name = type.kind === 'object' && type.of ? type.of.name.replace(/^\p{Lu}+/u, (s) => s.toLowerCase()) : 'item'
  return { name, type }
}

export function loop(name: LoopName, type: Type, source: Node, variables: Variable[], body: Node): Node {
  return { kind: 'loop', type, name, source, variables, body }
}

export function select(source: Node, test: (item: Node) => Node): Node {
  const variable = itemVariable(source)
  return loop('select', source.type, source, [variable], test(use(variable)))
}

export function collected(source: Node, item: Type): CollectionType {
  return collectionOf(isOrdered(source.type as CollectionType) ? 'Sequence' : 'Bag', item)
}

export function collect(source: Node, step: (item: Node) => Node): Node {
  const variable = itemVariable(source)
  const body = step(use(variable))
  return loop('collect', collected(source, leafOf(body.type)), source, [variable], body)
}

/** Changes each item in a way that keeps different items apart, and so keeps the kind of the collection. */
export function mapItems(source: Node, step: (item: Node) => Node): Node {
  const variable = itemVariable(source)
  const body = step(use(variable))
  return loop('collectNested', { ...(source.type as CollectionType), item: body.type }, source, [variable], body)
}

export function selectByKind(source: Node, target: Type, exactly = false): Node {
  // JavaScript cannot tell 5.0 from 5, but a literal can.
  const isReal = (item: Node): boolean =>
    item.kind === 'convert' ? isReal(item.source) : item.kind === 'literal' && item.type.kind === 'real'
  const candidates =
    source.kind === 'collection' && isWhole(target)
      ? { ...source, items: source.items.filter(({ first }) => !isReal(first)) }
      : source
  const kept = select(candidates, (item) => isKind(item, target, exactly))
  return mapItems(kept, (item) => cast(present(item), target))
}

export function withoutNulls(source: Node): Node {
  if (!itemOf(source).optional) return source
  const kept = select(source, (item) => not(equal(item, NULL)))
  return mapItems(kept, present)
}

export function firstOrNull(source: Node): Node {
  return library('first', optionalIf(true, itemOf(source)), [source], (w, items) => w.index(items, 0))
}
