import {
  ANY,
  BOOLEAN,
  collectionOf,
  commonType,
  conforms,
  INTEGER,
  isNumber,
  isOrdered,
  isUnique,
  kindFor,
  leafOf,
  optional,
  required,
  type CollectionType,
  type Type,
} from '../types.js'
import { arithmeticTypeOf } from './primitives.js'
import {
  failing,
  helper,
  signature,
  unchanged,
  type Code,
  type CodeBuilder,
  type Emitter,
  type Helper,
  type OperationTable,
  type Resolver,
} from './signature.js'

type CollectionResolver = Resolver<CollectionType>
type BinaryRule = (source: CollectionType, other: CollectionType) => [returns: Type, emit: Emitter]

const withItem = (source: CollectionType, item: Type) => collectionOf(source.collection, item)

/** An operation with one more value. Both it and the items take the type that they have in common. */
function withValue(build: (widened: CollectionType) => [Type, Emitter]): CollectionResolver {
  return (source, value = ANY) => {
    const widened = withItem(source, commonType(source.item, value))
    return signature([widened, widened.item], ...build(widened))
  }
}

/** An operation with a second collection. The items of both take the type that they have in common. */
function withOther(build: BinaryRule): CollectionResolver {
  return (source, other) => {
    if (other?.kind !== 'collection') return signature([source, collectionOf('Collection', ANY)], source, unchanged)
    const item = commonType(source.item, other.item)
    const takes = [withItem(source, item), withItem(other, item)] as const
    return signature(takes, ...build(...takes))
  }
}

/** For operations that only remove items: the result keeps the source's item type, unless the items were converted. */
function keepingItemType(resolver: CollectionResolver): CollectionResolver {
  return (source, ...given) => {
    const found = resolver(source, ...given)!
    const widened = found.returns as CollectionType
    if (/^(decimal|tuple|void|invalid)$/.test(leafOf(source).kind)) return found
    if (leafOf(widened).kind !== 'any' && /^(integer|big|unlimited|real)$/.test(leafOf(source).kind)) return found
    const returns = withItem(widened, source.item)
    const isKnown = conforms(widened, returns) && leafOf(widened).optional === leafOf(returns).optional
    return { ...found, returns, emit: isKnown ? found.emit : (w, ...all) => w.typed(found.emit(w, ...all), returns) }
  }
}

function comparing(name: Helper, { item }: CollectionType): Emitter {
  return (w, ...operands) => w.helper(name, ...operands, ...w.equality(item))
}

function negated(emit: Emitter): Emitter {
  return (w, ...operands) => w.prefix('!', emit(w, ...operands))
}

function distinct(w: CodeBuilder, type: CollectionType, items: Code): Code {
  return isUnique(type) ? w.helper('distinct', items, ...w.equality(type.item)) : items
}

function as(collection: CollectionType['collection']): CollectionResolver {
  return (source) => {
    const returns = collectionOf(collection, source.item)
    return signature([source], returns, (w, items) => (isUnique(source) ? items : distinct(w, returns, items)))
  }
}

/** Compares the number of items that `emit` gives with zero. */
function lengthIs(symbol: '===' | '>', emit: Emitter = unchanged): Emitter {
  return (w, ...operands) => w.binary(w.member(emit(w, ...operands), 'length'), symbol, w.literal(0))
}

function extreme(name: 'min' | 'max'): CollectionResolver {
  return (source) => {
    if (!isNumber(source.item) && !/^(string|date|invalid)$/.test(source.item.kind)) return undefined
    const item = isNumber(source.item) ? arithmeticTypeOf(source.item) : required(source.item)
    return signature([withItem(source, item)], optional(item), helper(name))
  }
}

function depthOf(type: Type): number {
  return type.kind === 'collection' ? 1 + depthOf(type.item) : 0
}

function joined(w: CodeBuilder, ...parts: Code[]): Code {
  return w.array(...parts.map((part) => w.spread(part)))
}

const slice: CollectionResolver = (source) => signature([source, INTEGER, INTEGER], source, failing('slice'))
const excludingAll = keepingItemType(withOther((source) => [source, comparing('excludingAll', source)]))

export const COLLECTIONS: OperationTable<CollectionType> = {
  size: (source) => signature([source], INTEGER, (w, items) => w.member(items, 'length')),
  isEmpty: (source) => signature([source], BOOLEAN, lengthIs('===')),
  notEmpty: (source) => signature([source], BOOLEAN, lengthIs('>')),
  includes: withValue((source) => [BOOLEAN, comparing('includes', source)]),
  excludes: withValue((source) => [BOOLEAN, negated(comparing('includes', source))]),
  count: withValue((source) => [INTEGER, comparing('count', source)]),
  indexOf: withValue(({ item }) => [INTEGER, (w, ...both) => w.failing('indexOf', ...both, ...w.equality(item))]),
  includesAll: withOther((source) => [
    BOOLEAN,
    lengthIs('===', (w, items, others) => comparing('excludingAll', source)(w, others, items)),
  ]),
  excludesAll: withOther((source) => [BOOLEAN, lengthIs('===', comparing('intersection', source))]),
  min: extreme('min'),
  max: extreme('max'),

  first: (source) => signature([source], source.item, (w, items) => w.failing('at', items, w.literal(1))),
  last: (source) => signature([source], source.item, failing('last')),
  at: (source) => signature([source, INTEGER], source.item, failing('at')),
  subSequence: slice,
  subOrderedSet: slice,
  reverse: (source) => signature([source], source, (w, items) => w.method(joined(w, items), 'reverse')),

  asSet: as('Set'),
  asOrderedSet: as('OrderedSet'),
  asBag: as('Bag'),
  asSequence: as('Sequence'),
  flatten: (source) => {
    const [returns, depth] = [withItem(source, leafOf(source)), depthOf(source) - 1]
    return signature([source], returns, (w, items) =>
      depth ? distinct(w, returns, w.typed(w.method(items, 'flat', w.literal(depth)), returns)) : items,
    )
  },

  including: withValue((type) => [type, (w, items, value) => distinct(w, type, w.array(w.spread(items), value))]),
  includingAll: withOther((type) => [type, (w, ...both) => distinct(w, type, joined(w, ...both))]),
  excluding: keepingItemType(
    withValue((type) => [type, (w, items, value) => comparing('excludingAll', type)(w, items, w.array(value))]),
  ),
  excludingAll,
  '-': excludingAll,
  prepend: withValue((type) => [type, (w, items, value) => distinct(w, type, w.array(value, w.spread(items)))]),
  prependAll: withOther((type) => [type, (w, items, others) => distinct(w, type, joined(w, others, items))]),
  append: withValue((type) => [
    type,
    (w, items, value) =>
      isUnique(type)
        ? w.helper('appendAll', items, w.array(value), ...w.equality(type.item))
        : w.array(w.spread(items), value),
  ]),
  appendAll: withOther((type) => [type, isUnique(type) ? comparing('appendAll', type) : joined]),
  insertAt: (source, _, value = ANY) => {
    const type = withItem(source, commonType(source.item, value))
    return signature([type, INTEGER, type.item], type, (w, ...all) =>
      distinct(w, type, w.typed(w.failing('insertAt', ...all), type)),
    )
  },

  union: withOther((source, other) => {
    const unique = isUnique(source) && isUnique(other)
    const returns = collectionOf(kindFor(!unique && isOrdered(source) && isOrdered(other), unique), source.item)
    return [returns, (w, ...both) => distinct(w, returns, joined(w, ...both))]
  }),
  intersection: keepingItemType(
    withOther((source, other) => [
      collectionOf(kindFor(false, isUnique(source) || isUnique(other)), source.item),
      comparing('intersection', source),
    ]),
  ),
  symmetricDifference: withOther((source) => [
    collectionOf('Set', source.item),
    comparing('symmetricDifference', source),
  ]),
  product: (source, other) => {
    if (other?.kind !== 'collection') return undefined
    const parts = new Map(Object.entries({ first: source.item, second: other.item }))
    const returns = collectionOf('Set', { kind: 'tuple', parts })
    const once = (w: CodeBuilder, type: CollectionType, items: Code) =>
      isUnique(type) ? items : distinct(w, collectionOf('Set', type.item), items)
    return signature([source, required(other)], returns, (w, a, b) =>
      w.helper('product', once(w, source, a), once(w, other, b)),
    )
  },
}
