// The operations of numbers and strings.

import { BIG, BOOLEAN, collectionOf, INTEGER, isWhole, nameOf, REAL, STRING, type Type } from '../types.js'
import {
  comparisons,
  failing,
  helper,
  method,
  operator,
  signature,
  unchanged,
  type Emitter,
  type OperationTable,
  type Resolver,
} from './signature.js'

/** The type in which arithmetic on these types is done. */
export function arithmeticTypeOf(...types: Type[]): Type {
  if (types.some(({ kind }) => kind === 'real' || kind === 'decimal')) return REAL
  return types.some(({ kind }) => kind === 'big') ? BIG : INTEGER
}

const math =
  (name: string): Emitter =>
  (w, ...values) =>
    w.method(w.global('Math'), name, ...values)

const unary = (source: Type, emit: Emitter) => signature([arithmeticTypeOf(source)], arithmeticTypeOf(source), emit)

function binary(emit: Emitter, emitBig = emit): Resolver {
  return (left, right = left) => {
    const type = arithmeticTypeOf(left, right)
    return signature([type, type], type, type === BIG ? emitBig : emit)
  }
}

function whole(emit: Emitter): Resolver {
  return (left, right = left) => (isWhole(left) && isWhole(right) ? binary(emit)(left, right) : undefined)
}

function rounding(name: string): Resolver {
  return (source) => (isWhole(source) ? unary(source, unchanged) : signature([REAL], INTEGER, math(name)))
}

function extreme(name: 'min' | 'max'): Resolver {
  return binary(math(name), (w, a, b) => w.typed(w.helper(name, w.array(a, b)), BIG))
}

export const NUMBERS: OperationTable = {
  // JavaScript compares a bigint with a number exactly, and `*` as a Real is infinite.
  ...comparisons((type) => (type.kind === 'big' ? BIG : REAL)),
  '+': binary(operator('+')),
  '*': binary(operator('*')),
  '-': (left, right) => (right ? binary(operator('-'))(left, right) : unary(left, (w, n) => w.prefix('-', n))),
  '/': () => signature([REAL, REAL], REAL, failing('divide')),
  div: whole(failing('div')),
  mod: whole(failing('mod')),
  abs: (source) => unary(source, source.kind === 'big' ? helper('abs') : math('abs')),
  floor: rounding('floor'),
  round: rounding('round'),
  min: extreme('min'),
  max: extreme('max'),
  toInteger: rounding('trunc'),
  toReal: () => signature([REAL], REAL, unchanged),
  toString: (source: Type) => {
    if (source.kind === 'decimal') return signature([{ kind: 'decimal' }], STRING, unchanged)
    if (source.kind === 'real') return signature([REAL], STRING, helper('realToString'))
    return signature([source.kind === 'unlimited' ? REAL : arithmeticTypeOf(source)], STRING, helper('toString'))
  },
}

const STRINGS_IN_ORDER = collectionOf('Sequence', STRING)

function takes(parameters: Type[], returns: Type, emit: Emitter): Resolver {
  return () => signature([STRING, ...parameters], returns, emit)
}

function position(name: string): Resolver {
  return takes([STRING], INTEGER, (w, text, part) => w.binary(w.method(text, name, part), '+', w.literal(1)))
}

function toNumber(name: 'toInteger' | 'toReal', returns: Type): Resolver {
  const cause = `the text of ${name}() is no ${nameOf(returns)}`
  return takes([], returns, (w, text) => w.binary(w.helper(name, text), '??', w.failing('invalid', w.literal(cause))))
}

const concat = takes([STRING], STRING, operator('+'))
const toUpperCase = takes([], STRING, method('toUpperCase'))
const toLowerCase = takes([], STRING, method('toLowerCase'))

export const STRINGS: OperationTable = {
  ...comparisons(() => STRING),
  '+': concat,
  concat,
  size: takes([], INTEGER, (w, text) => w.member(text, 'length')),
  substring: takes([INTEGER, INTEGER], STRING, failing('substring')),
  at: takes([INTEGER], STRING, failing('at')),
  characters: takes([], STRINGS_IN_ORDER, (w, text) => w.method(text, 'split', w.literal(''))),
  indexOf: position('indexOf'),
  lastIndexOf: position('lastIndexOf'),
  startsWith: takes([STRING], BOOLEAN, method('startsWith')),
  endsWith: takes([STRING], BOOLEAN, method('endsWith')),
  equalsIgnoreCase: takes([STRING], BOOLEAN, (w, a, b) =>
    w.binary(w.method(a, 'toLowerCase'), '===', w.method(b, 'toLowerCase')),
  ),
  compareTo: takes([STRING], INTEGER, helper('compare')),
  toUpperCase,
  toLowerCase,
  toUpper: toUpperCase,
  toLower: toLowerCase,
  trim: takes([], STRING, method('trim')),
  toString: takes([], STRING, unchanged),
  toInteger: toNumber('toInteger', INTEGER),
  toReal: toNumber('toReal', REAL),
  toBoolean: takes([], BOOLEAN, (w, text) => w.helper('same', text, w.literal('true'))),
  matches: takes([STRING], BOOLEAN, failing('matches')),
  replaceAll: takes([STRING, STRING], STRING, failing('replaceAll')),
  replaceFirst: takes([STRING, STRING], STRING, failing('replaceFirst')),
  substituteAll: takes([STRING, STRING], STRING, (w, text, from, to) =>
    w.method(w.method(text, 'split', from), 'join', to),
  ),
  substituteFirst: takes([STRING, STRING], STRING, failing('substituteFirst')),
  tokenize: (source, ...given) =>
    takes([STRING, BOOLEAN].slice(0, given.length), STRINGS_IN_ORDER, helper('tokenize'))(source),
}
