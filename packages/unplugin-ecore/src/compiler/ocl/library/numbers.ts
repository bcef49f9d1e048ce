import { BIG, INTEGER, isWhole, REAL, STRING, type Type } from '../types.js'
import {
  comparisons,
  failing,
  helper,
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
