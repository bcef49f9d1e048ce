// Emits a typed tree: each kind of expression, and a whole formula as the body of a function.

import { oclDetailsOf } from '../../model/annotations.js'
import type { EnclosingFunction } from '../../model/formulas.js'
import { isComputed } from '../../model/queries.js'
import type { ModelFeature } from '../../model/types.js'
import { block, entry, object, string } from '../../syntax.js'
import type { Code } from '../library/signature.js'
import { typeOf } from '../metamodel.js'
import { contains, isStrictIn, nodesOf, type Expr, type ExprOf, type FormulaBody } from '../typecheck/tree.js'
import { conforms, isNothing, isUnique, leafOf, type CollectionType, type Type } from '../types.js'
import * as code from './code.js'
import {
  asDeclared,
  classCode,
  isOpaque,
  sameRepresentation,
  writeCast,
  writeConversion,
  writeKindTest,
} from './conversions.js'
import { singleOf } from './flow.js'
import { isWide, nullTest, writeConditional, writeEquality, writeInvalidTest, writeLogic } from './logic.js'
import { isStage, skipNoOps, writeCount, writeIterate, writeLoop, writeQuantifier } from './loops.js'
import { BlockWriter } from './writer.js'

function writeExpression(node: Expr, w: BlockWriter): Code {
  switch (node.kind) {
    case 'literal':
      return code.literal(node.value)
    case 'invalid': {
      const thrown = w.failing('invalid', code.literal(node.cause))
      return isNothing(node.type) ? thrown : w.typed(thrown, node.type)
    }
    case 'variable':
      return w.read(node.variable)
    case 'class':
      return classCode(node.type as Type & { kind: 'class' }, w)
    case 'property': {
      const value = code.member(w.value(node.source), node.feature.key, node.safe)
      w.mayFail ||= mayBeInvalid(node.feature)
      return isOpaque(node.feature) ? w.typed(code.cast(value, 'unknown'), node.type) : value
    }
    case 'call':
      return writeCall(node, w)
    case 'part':
      return code.member(w.value(node.source), node.name)
    case 'library':
      return writeLibraryCall(node, w)
    case 'equal':
      return writeEquality(node, w)
    case 'not':
      return node.type.optional ? w.helper('not', w.value(node.source)) : code.prefix('!', w.value(node.source))
    case 'logic':
      return writeLogic(node, w)
    case 'if':
      return writeConditional(node, w)
    case 'let':
      writeVariable(node, w)
      return w.value(node.body)
    case 'collection':
      return writeCollection(node, w)
    case 'tuple': {
      const parts = [...node.parts].map(([name, part]) => entry(name, widened(part, w).text))
      return code.atom(object(parts))
    }
    case 'loop':
      return writeLoop(node, w)
    case 'iterate':
      return writeIterate(node, w)
    case 'isInvalid':
      return writeInvalidTest(node, w)
    case 'isKind':
      return writeKindTest(node, w)
    case 'cast':
      return writeCast(node, w)
    case 'convert':
      return writeConversion(node, w)
    case 'allInstances':
      return w.helper('allInstances', w.value(node.self), classCode(leafOf(node.type) as Type & { kind: 'object' }, w))
  }
}

/** A stored feature may have a formula too, of its own or through one that redefines it. */
function mayBeInvalid(feature: ModelFeature): boolean {
  return isComputed(feature) || feature.derived || oclDetailsOf(feature).length > 0
}

const isStringOrNumber = ({ kind, optional }: Type) => /^(string|integer|real|big)$/.test(kind) && !optional

/** The value with the TypeScript type that its OCL type calls for, where that would be inferred otherwise. */
function widened(node: Expr, w: BlockWriter): Code {
  const value = w.value(node)
  const isInferred = isWide(node, w) && (node.kind !== 'convert' || conforms(node.type, node.source.type))
  return isInferred || node.kind === 'tuple' || isStringOrNumber(node.type) ? value : w.typed(value, node.type)
}

function writeVariable({ variable, value, body }: ExprOf<'let'>, w: BlockWriter): void {
  const block = w.block()
  const initial = widened(value, block)
  const name = w.fresh(variable.name)
  const isLazy = block.mayFail && !isStrictIn(body, variable)
  if (isLazy) w.lines.push(`const ${name.text} = ${w.helper('lazy', code.arrow('', block.lines, initial)).text};`)
  else {
    const annotation = !isWide(value, w) && isStringOrNumber(value.type) ? `: ${w.typeText(value.type)}` : ''
    w.lines.push(...w.adopt(block), `const ${name.text}${annotation} = ${initial.text};`)
  }
  w.bind(variable, name, isLazy)
  if (w.facts.isDefined(value)) w.facts = w.facts.and({ path: name.text, is: 'defined' })
}

function writeCall({ source, operation, arguments: given, safe, type }: ExprOf<'call'>, w: BlockWriter): Code {
  const callee = code.member(w.value(source), operation.key, safe)
  const values = operation.parameters.map((parameter, index) =>
    asDeclared(w.value(given[index]!), given[index]!.type, parameter, typeOf(parameter)),
  )
  w.mayFail = true
  const result = code.call(callee, ...values)
  return isOpaque(operation) || !operation.type ? w.typed(code.cast(result, 'unknown'), type) : result
}

function writeLibraryCall(node: ExprOf<'library'>, w: BlockWriter): Code {
  const single = singleOf(node)
  if (single) {
    const isNull = nullTest(w.value(single), single.type, w)
    return node.name === 'isEmpty' ? isNull : code.prefix('!', isNull)
  }
  const source = node.operands[0] && skipNoOps(node.operands[0])
  if (source && isStage(source) && /^(size|isEmpty|notEmpty)$/.test(node.name)) {
    const count = writeCount(source, w)
    return node.name === 'size' ? count : code.binary(count, node.name === 'isEmpty' ? '===' : '>', code.literal(0))
  }
  const needsType = ({ type }: Expr) => type.kind === 'enum' || (node.name === 'oclAsSet' && type.optional)
  return node.emit(w, ...node.operands.map((operand) => (needsType(operand) ? widened(operand, w) : w.value(operand))))
}

function writeCollection(node: ExprOf<'collection'>, w: BlockWriter): Code {
  const type = node.type as CollectionType
  const items = node.items.map(({ first, last }) =>
    last ? code.spread(w.failing('range', w.value(first), w.value(last))) : w.value(first),
  )
  const isInferred = isStringOrNumber(type.item) || (type.item.kind === 'object' && !type.item.optional)
  const all = isInferred && items.length ? code.array(...items) : w.typed(code.array(...items), type)
  return isUnique(type) && items.length > 1 ? w.helper('distinct', all, ...w.equality(type.item)) : all
}

type ResultConverter = (value: Code, type: Type) => Code

/** Emits the node in tail position, so that branches and quantifiers can return early. */
function writeReturn(node: Expr, w: BlockWriter, finish: ResultConverter): void {
  const isNoOp =
    node.kind === 'convert' &&
    sameRepresentation(node.source.type, node.type) &&
    (node.type.optional || !node.source.type.optional)
  if (isNoOp) return writeReturn(node.source, w, finish)
  if (node.kind === 'let') {
    writeVariable(node, w)
    return writeReturn(node.body, w, finish)
  }
  const hasStatements = (branch: Expr) => contains(branch, ({ kind }) => /^(if|let|loop|iterate)$/.test(kind))
  if (node.kind === 'if' && (hasStatements(node.whenTrue) || hasStatements(node.whenFalse))) {
    const test = w.value(node.condition)
    const branch = w.block(w.facts.given(node.condition, true))
    writeReturn(node.whenTrue, branch, finish)
    w.lines.push(code.compound(`if (${test.text})`, w.adopt(branch)))
    w.facts = w.facts.given(node.condition, false)
    return writeReturn(node.whenFalse, w, finish)
  }
  const isSearch = node.kind === 'loop' && (node.name === 'forAll' || node.name === 'exists')
  w.lines.push(`return ${finish(isSearch ? writeQuantifier(node, w, true) : w.value(node), node.type).text};`)
}

/** Whether the formula uses `self` only for `allInstances()`, so that its costly result can be cached per document. */
function isConstantPerDocument({ tree, self }: FormulaBody): boolean {
  const isSelf = (node: Expr) => node.kind === 'variable' && node.variable === self
  const nodes = nodesOf(tree)
  const extents = nodes.filter((node) => node.kind === 'allInstances' && isSelf(node.self))
  return extents.length > 0 && extents.length === nodes.filter(isSelf).length
}

export function writeBody(body: FormulaBody, enclosing: EnclosingFunction): string[] {
  const { tree, self, parameters, member, owner } = body
  const label = string(`${owner.name}.${member?.name}`)
  if (member && tree.kind === 'invalid')
    return [`return ${enclosing.names.ocl()}.invalid(${string(tree.cause)}, ${label});`]
  const taken = [enclosing.self, ...enclosing.parameters]
  const w = new BlockWriter({ enclosing, taken, variables: new Map(), write: writeExpression })
  w.bind(self, code.atom(enclosing.self))
  for (const [index, parameter] of parameters.entries()) {
    const name = code.atom(enclosing.parameters[index]!)
    const isOpen = member?.kind === 'operation' && isOpaque(member.parameters[index]!)
    w.bind(parameter, isOpen ? w.typed(code.cast(name, 'unknown'), parameter.type) : name)
  }
  writeReturn(tree, w, (value, type) => (member ? asDeclared(value, type, member, typeOf(member)) : value))
  if (!member && isConstantPerDocument(body))
    return [
      `return ${enclosing.names.ocl()}.perDocument(${enclosing.self}, ${enclosing.name}, () => ${block(w.lines)});`,
    ]
  if (!member || !w.mayFail) return w.lines
  const error = w.fresh('error')
  return [code.tryCatch(w.lines, error, `throw ${w.helper('failure', error, code.atom(label)).text};`)]
}
