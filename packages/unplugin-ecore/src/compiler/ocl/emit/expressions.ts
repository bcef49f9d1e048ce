import { oclDetailsOf } from '../../model/annotations.js'
import { isComputed } from '../../model/queries.js'
import type { ModelFeature } from '../../model/types.js'
import { entry, object } from '../../syntax.js'
import type { Code } from '../library/signature.js'
import { typeOf } from '../metamodel.js'
import { isStrictIn, type Expr, type ExprOf } from '../typecheck/tree.js'
import { conforms, isNothing, isUnique, leafOf, type CollectionType, type Type } from '../types.js'
import * as code from './code.js'
import { asDeclared, classCode, isOpaque, writeCast, writeConversion, writeKindTest } from './conversions.js'
import { singleOf } from './flow.js'
import { isWide, nullTest, writeConditional, writeEquality, writeInvalidTest, writeLogic } from './logic.js'
import { isStage, skipNoOps, writeCount, writeIterate, writeLoop } from './loops.js'
import type { BlockWriter } from './writer.js'

export function writeExpression(node: Expr, w: BlockWriter): Code {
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

export function writeVariable({ variable, value, body }: ExprOf<'let'>, w: BlockWriter): void {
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
