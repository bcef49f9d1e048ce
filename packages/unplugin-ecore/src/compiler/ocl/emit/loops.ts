// Iterators as `for` loops. A chain of `select` and `collect` becomes one loop, with no array between its steps.

import type { Code } from '../library/signature.js'
import { mentions, type Expr, type ExprOf, type Variable } from '../typecheck/tree.js'
import type { CollectionType, Type } from '../types.js'
import * as code from './code.js'
import { sameRepresentation } from './conversions.js'
import { isWide } from './logic.js'
import type { BlockWriter } from './writer.js'

type Loop = ExprOf<'loop'>
/** Writes what is done with one item. */
type ItemVisitor = (item: Code, w: BlockWriter) => void

/** The node without conversions that change nothing. */
export function skipNoOps(node: Expr): Expr {
  const isNoOp =
    node.kind === 'convert' &&
    sameRepresentation(node.source.type, node.type) &&
    !node.source.type.optional === !node.type.optional
  return isNoOp ? skipNoOps(node.source) : node
}

export function isStage(node: Expr): node is Loop {
  return node.kind === 'loop' && /^(select|reject|collect|collectNested)$/.test(node.name)
}

function forOf(items: Code, name: string, w: BlockWriter, visit: ItemVisitor): void {
  const [block, item] = [w.block(), w.fresh(name)]
  visit(item, block)
  w.lines.push(code.compound(`for (const ${item.text} of ${items.text})`, w.adopt(block)))
}

/** The name for a loop variable. An unused one starts with `_`, for `noUnusedLocals`. */
function nameFor(variable: Variable, body: Expr): string {
  return mentions(body, variable) ? variable.name : `_${variable.name}`
}

function bindItem(variable: Variable, item: Code, body: Expr, w: BlockWriter): void {
  if (mentions(body, variable)) w.bind(variable, w.temporary(item, variable.name))
  else discard(item, w)
}

/** Evaluates an unused value, since it can still be invalid. */
function discard(value: Code, w: BlockWriter): void {
  if (!/^_[\w$]*$/.test(value.text)) w.lines.push(`void ${code.parenthesised(value, code.PRECEDENCE.prefix)};`)
}

function each(source: Expr, name: string, w: BlockWriter, visit: ItemVisitor): void {
  const node = skipNoOps(source)
  if (!isStage(node)) return forOf(w.value(node), name, w, visit)
  const [variable] = node.variables as [Variable]
  const isFilter = node.name === 'select' || node.name === 'reject'
  const wanted = isFilter && !mentions(node.body, variable) ? name : nameFor(variable, node.body)
  each(node.source, wanted, w, (given, block) => {
    if (!isFilter) {
      bindItem(variable, given, node.body, block)
      if (node.name === 'collect' && node.body.type.kind === 'collection')
        return eachLeaf(node.body, name, block, visit)
      const value = block.value(node.body)
      if (isWide(node.body, block) || skipNoOps(node.body).kind === 'cast' || node.type.kind !== 'collection')
        return visit(value, block)
      return visit(block.typed(value, node.type.item), block)
    }
    const item = block.temporary(given, variable.name)
    block.bind(variable, item)
    const test = block.value(node.body)
    const kept = block.block(block.facts.given(node.body, node.name === 'select'))
    visit(item, kept)
    block.lines.push(
      code.compound(`if (${(node.name === 'select' ? test : code.prefix('!', test)).text})`, block.adopt(kept)),
    )
  })
}

function eachLeaf(source: Expr, name: string, w: BlockWriter, visit: ItemVisitor): void {
  const within = (type: Type): ItemVisitor =>
    type.kind !== 'collection'
      ? visit
      : (items, block) =>
          forOf(type.optional ? code.binary(items, '??', code.array()) : items, name, block, within(type.item))
  const { item } = source.type as CollectionType
  each(source, item.kind === 'collection' ? 'items' : name, w, within(item))
}

export function writeCount(source: Loop, w: BlockWriter): Code {
  const count = w.fresh('count')
  w.lines.push(`let ${count.text} = 0;`)
  each(source, '_item', w, (item, block) => {
    if (source.name.startsWith('collect')) discard(item, block)
    block.lines.push(`${count.text}++;`)
  })
  return count
}

/** Emits `forAll` or `exists`. With `isLast` it is in tail position, and the loop can return its result. */
export function writeQuantifier({ name, source, variables, body }: Loop, w: BlockWriter, isLast = false): Code {
  const decisive = code.literal(name === 'exists')
  const items = variables.length > 1 ? w.temporary(w.value(source), 'items') : w.value(source)
  const heads = variables.map((variable) => `for (const ${w.declare(variable, body).text} of ${items.text})`)
  const block = w.block()
  const value = block.value(body)
  const returns = isLast && !body.type.optional
  const result = returns ? code.literal(name !== 'exists') : w.fresh(name === 'exists' ? 'found' : 'holds')
  const label = heads.length > 1 && !returns ? w.fresh('search').text : undefined
  const leave = returns
    ? [`return ${decisive.text};`]
    : [`${result.text} = ${decisive.text};`, label ? `break ${label};` : 'break;']
  if (!returns) w.lines.push(`let ${result.text} = ${name !== 'exists'} as ${w.typeText(body.type)};`)
  if (body.type.optional) {
    const verdict = block.temporary(block.typed(value, body.type), 'verdict').text
    block.lines.push(
      code.compound(`if (${verdict} === ${decisive.text})`, leave),
      `if (${verdict} === undefined) ${result.text} = undefined;`,
    )
  } else block.lines.push(code.compound(`if (${(name === 'exists' ? value : code.prefix('!', value)).text})`, leave))

  // An item that decides the answer outweighs one that is invalid, whichever comes first.
  const failure = block.mayFail ? w.fresh('failure').text : undefined
  let lines = w.adopt(block)
  if (failure) {
    const error = w.fresh('error')
    w.lines.push(`let ${failure};`)
    lines = [code.tryCatch(lines, error, `${failure} ??= ${w.helper('caught', error).text};`)]
  }
  const loop = heads.reduceRight((inner, head) => [code.compound(head, inner)], lines)
  w.lines.push(`${label ? `${label}: ` : ''}${loop[0]}`)
  if (failure)
    w.lines.push(`if (${failure}${returns ? '' : ` && ${result.text} !== ${decisive.text}`}) throw ${failure};`)
  return result
}

function writeAny({ source, variables, body, type }: Loop, w: BlockWriter): Code {
  const items = w.value(source)
  const item = w.declare(variables[0]!, undefined)
  const block = w.block()
  const test = block.value(body)
  const found = w.fresh('found')
  // A later item that is invalid makes the whole invalid, so the search can end early only if there is none.
  const keep = [`${found.text}.push(${item.text});`, ...(block.mayFail ? [] : ['break;'])]
  block.lines.push(code.compound(`if (${test.text})`, keep))
  w.lines.push(`const ${found.text}: ${w.arrayText(variables[0]!.type)} = [];`)
  w.lines.push(code.compound(`for (const ${item.text} of ${items.text})`, w.adopt(block)))
  return type.optional && !variables[0]!.type.optional ? code.index(found, 0) : w.failing('at', found, code.literal(1))
}

export function writeLoop(node: Loop, w: BlockWriter): Code {
  const { name, source, variables, body } = node
  if (name === 'forAll' || name === 'exists') return writeQuantifier(node, w)
  if (name === 'any') return writeAny(node, w)
  const { item } = node.type as CollectionType
  if (name === 'sortedBy' || name === 'closure') {
    const operands = [w.value(source), w.closure(body, ...variables), ...(name === 'closure' ? w.equality(item) : [])]
    return w.helper(name, ...operands)
  }
  const items = w.fresh('items')
  w.lines.push(`const ${items.text}: ${w.arrayText(item)} = [];`)
  each(node, 'item', w, (value, block) => block.lines.push(`${items.text}.push(${value.text});`))
  return items
}

/** The `x` of a body `accumulator + x`. */
function addendOf(body: Expr, accumulator: Variable): Expr | undefined {
  const sum = skipNoOps(body)
  const [left, right] = sum.kind === 'library' && sum.name === '+' ? sum.operands.map(skipNoOps) : []
  return left?.kind === 'variable' && left.variable === accumulator ? right : undefined
}

function isJust(node: Expr, variable: Variable): boolean {
  return node.kind === 'convert'
    ? isJust(node.source, variable)
    : node.kind === 'variable' && node.variable === variable
}

export function writeIterate(node: ExprOf<'iterate'>, w: BlockWriter): Code {
  const { source, variable, accumulator, initial, body } = node
  const start = w.value(initial)
  const result = w.declare(accumulator, undefined)
  const { type } = accumulator
  // TypeScript would narrow a declared union to the initial value, but not a cast one.
  const isUnion = type.optional || type.kind === 'boolean' || type.kind === 'enum'
  const text = w.typeText(type)
  w.lines.push(`let ${result.text}: ${text} = ${(isUnion ? w.typed(start, type) : start).text};`)
  each(source, nameFor(variable, body), w, (item, block) => {
    const addend = isUnion ? undefined : addendOf(body, accumulator)
    if (addend && isJust(addend, variable)) block.bind(variable, item)
    else bindItem(variable, item, body, block)
    const next = block.value(addend ?? body)
    block.lines.push(`${result.text} ${addend ? '+=' : '='} ${(isUnion ? w.typed(next, type) : next).text};`)
  })
  return result
}
