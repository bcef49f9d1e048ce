import { BIG, INTEGER, isWhole, REAL, STRING, type Type } from '../types.js'
import {
  comparisons,
  failing,
  helper,
  operator,
  signature,
  unchanged,
  type Entry,
  type Spell,
  type Table,
} from './signature.js'

/** The form in which numbers of these types are reckoned with. */
export function formFor(...types: Type[]): Type {
  if (types.some(({ kind }) => kind === 'real' || kind === 'decimal')) return REAL
  return types.some(({ kind }) => kind === 'big') ? BIG : INTEGER
}

const math =
  (name: string): Spell =>
  (w, ...values) =>
    w.method(w.global('Math'), name, ...values)

function binary(spell: Spell, spellBig = spell): Entry {
  return (left, right = left) => {
    const form = formFor(left, right)
    return signature([form, form], form, form === BIG ? spellBig : spell)
  }
}

function whole(spell: Spell): Entry {
  return (left, right = left) => (isWhole(left) && isWhole(right) ? binary(spell)(left, right) : undefined)
}

function rounding(name: string): Entry {
  return (source) =>
    isWhole(source) ? signature([formFor(source)], formFor(source), unchanged) : signature([REAL], INTEGER, math(name))
}

function extreme(name: 'min' | 'max'): Entry {
  return (left, right = left) => {
    const spellBig: Spell = (w, a, b) => w.typed(w.helper(name, w.array(a, b)), BIG)
    return binary(math(name), spellBig)(left, right)
  }
}

export const NUMBERS: Table = {
  // JavaScript compares a bigint with a number exactly, and `*` as a Real is infinite.
  ...comparisons((type) => (type.kind === 'big' ? BIG : REAL)),
  '+': binary(operator('+')),
  '*': binary(operator('*')),
  '-': (left, right) =>
    right ? binary(operator('-'))(left, right) : signature([formFor(left)], formFor(left), (w, n) => w.prefix('-', n)),
  '/': () => signature([REAL, REAL], REAL, failing('divide')),
  div: whole(failing('div')),
  mod: whole(failing('mod')),
  abs: (source) => signature([formFor(source)], formFor(source), source.kind === 'big' ? helper('abs') : math('abs')),
  floor: rounding('floor'),
  round: rounding('round'),
  min: extreme('min'),
  max: extreme('max'),
  toInteger: rounding('trunc'),
  toReal: () => signature([REAL], REAL, unchanged),
  toString: (source: Type) => {
    if (source.kind === 'decimal') return signature([{ kind: 'decimal' }], STRING, unchanged)
    if (source.kind === 'real') return signature([REAL], STRING, helper('realToString'))
    return signature([source.kind === 'unlimited' ? REAL : formFor(source)], STRING, helper('toString'))
  },
}
