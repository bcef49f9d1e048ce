// A typed tree as the body of a function.

import type { EnclosingFunction } from '../../model/formulas.js'
import { block, string } from '../../syntax.js'
import type { Code } from '../library/signature.js'
import { typeOf } from '../metamodel.js'
import { contains, nodesOf, type Expr, type FormulaBody } from '../typecheck/tree.js'
import type { Type } from '../types.js'
import * as code from './code.js'
import { asDeclared, isOpaque, sameRepresentation } from './conversions.js'
import { writeExpression, writeVariable } from './expressions.js'
import { writeQuantifier } from './loops.js'
import { BlockWriter } from './writer.js'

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
