// Conditions. They are JavaScript's own operators wherever that gives OCL's answer.

import { block } from '../../syntax.js'
import type { Code } from '../library/signature.js'
import { contains, type Expr, type ExprOf } from '../typecheck/tree.js'
import { commonType, conforms, isOrdered, isUnique, objectOf, type Type } from '../types.js'
import * as code from './code.js'
import type { FlowFacts } from './flow.js'
import type { BlockWriter } from './writer.js'

function writeInBlock(node: Expr, w: BlockWriter, facts?: FlowFacts): [BlockWriter, Code] {
  const inner = w.block(facts)
  return [inner, inner.value(node)]
}

export function writeLogic({ name, left, right }: ExprOf<'logic'>, w: BlockWriter): Code {
  const isAnd = name === 'and'
  const [first, a] = writeInBlock(left, w)
  const shortCircuit = (value: Code, rest: BlockWriter, other: Code) => {
    if (!w.adopt(rest).length) return code.binary(value, isAnd ? '&&' : '||', other)
    const result = w.fresh('holds')
    const test = isAnd ? result : code.prefix('!', result)
    w.lines.push(`let ${result.text}: ${w.typeText(right.type)} = ${value.text};`)
    w.lines.push(code.compound(`if (${test.text})`, [...rest.lines, `${result.text} = ${other.text};`]))
    return result
  }
  if (!first.mayFail && !left.type.optional) {
    w.lines.push(...first.lines)
    return shortCircuit(a, ...writeInBlock(right, w, w.facts.given(left, isAnd)))
  }
  // In OCL the right side decides even if the left is invalid. If it is always true or false, it can be tested first.
  const [second, b] = writeInBlock(right, w)
  if (!second.mayFail && !right.type.optional && !left.type.optional && !sharesTests(left, right, w)) {
    w.lines.push(...second.lines)
    return shortCircuit(b, first, a)
  }
  return w.helper(name, code.arrow('', w.adopt(first), a), code.arrow('', w.adopt(second), b))
}

/** Whether testing `first` would narrow a value that `then` was emitted to use unnarrowed. */
function sharesTests(then: Expr, first: Expr, w: BlockWriter): boolean {
  const facts = w.facts.given(first, true).given(first, false)
  return contains(
    then,
    (node) => !w.facts.isNarrowed(node) && (facts.isNarrowed(node) || facts.isKnownNotToBe(node, () => true)),
  )
}

export function writeConditional({ condition, whenTrue, whenFalse, type }: ExprOf<'if'>, w: BlockWriter): Code {
  const test = w.value(condition)
  const [yes, a] = writeInBlock(whenTrue, w, w.facts.given(condition, true))
  const [no, b] = writeInBlock(whenFalse, w, w.facts.given(condition, false))
  if (!(w.adopt(yes).length + w.adopt(no).length)) return code.conditional(test, a, b)
  const { text: result } = w.fresh('result')
  const branch = ({ lines }: BlockWriter, value: Code) => block([...lines, `${result} = ${value.text};`])
  w.lines.push(`let ${result}: ${w.typeText(type)};`, `if (${test.text}) ${branch(yes, a)} else ${branch(no, b)}`)
  return code.atom(result)
}

/** A non-optional value goes through a helper, since TypeScript would reject `===` or see unreachable code. */
export function nullTest(value: Code, type: Type, w: BlockWriter): Code {
  return type.optional ? code.binary(value, '===', code.UNDEFINED) : w.helper('same', value, code.UNDEFINED)
}

export function writeInvalidTest({ source, orNull }: ExprOf<'isInvalid'>, w: BlockWriter): Code {
  const [{ lines, mayFail }, value] = writeInBlock(source, w)
  if (mayFail || !orNull)
    return w.helper('isInvalid', code.arrow('', lines, value), ...(orNull ? [code.literal(true)] : []))
  w.lines.push(...lines)
  return nullTest(value, source.type, w)
}

/** Whether the value's TypeScript type is not narrowed. TypeScript rejects comparisons of disjoint narrowed types. */
export function isWide(node: Expr, w: BlockWriter): boolean {
  if (node.kind === 'convert') return isWide(node.source, w)
  if (node.kind === 'library' && node.name === '-' && node.operands.length === 1) return isWide(node.operands[0]!, w)
  return /^(property|call|variable|library|cast|class|iterate)$/.test(node.kind) && !w.facts.isNarrowed(node)
}

const isNull = (node: Expr) => node.kind === 'literal' && node.value === undefined

function haveSameKind(a: Type, b: Type): boolean {
  if (a.kind !== 'collection' || b.kind !== 'collection' || [a, b].some((one) => one.collection === 'Collection'))
    return true
  return isOrdered(a) === isOrdered(b) && isUnique(a) === isUnique(b)
}

export function writeEquality({ left, right }: ExprOf<'equal'>, w: BlockWriter): Code {
  const type = commonType(left.type, right.type)
  const [a, b] = [w.value(left), w.value(right)]
  if (isNull(right)) return nullTest(a, left.type, w)
  if (isNull(left)) return nullTest(b, right.type, w)
  if (left.type.kind === 'void' || right.type.kind === 'void') return w.helper('same', a, b)
  if (!haveSameKind(left.type, right.type)) return w.helper('same', code.array(a, b), code.array())
  if (type.kind === 'tuple' || type.kind === 'decimal' || (type.kind === 'collection' && type.optional))
    return w.same(w.temporary(w.typed(a, type), 'left'), w.temporary(w.typed(b, type), 'right'), type)
  if (type.kind === 'collection')
    return conforms(left.type, right.type) ? w.same(a, b, type) : w.same(w.typed(a, type), w.typed(b, type), type)

  const isRelated = conforms(left.type, right.type) || conforms(right.type, left.type)
  const admits = (one: Expr, other: Expr) =>
    isWide(one, w) && !w.facts.isKnownNotToBe(one, (value) => other.kind !== 'literal' || other.value === value)
  // `this` has the polymorphic `this` type, which TypeScript compares with supertypes only.
  const other = a.text === w.enclosing.self ? right : b.text === w.enclosing.self ? left : undefined
  const isUnlikeSelf = other && !conforms(objectOf(w.enclosing.owner), other.type)
  const isNative =
    isRelated &&
    !isUnlikeSelf &&
    (type.kind === 'object' ? admits(left, right) && admits(right, left) : admits(left, right) || admits(right, left))
  return isNative ? w.same(a, b, type) : w.helper('same', a, b)
}
