import { fromJava } from '#runtime/common/java-pattern'
import { Fault } from '../fault.js'
import type { MemberSyntax } from '../parse/syntax.js'
import { library } from './build.js'
import type { Node } from './tree.js'

/** Checks a regular expression that is written out. For `matches` it becomes one of JavaScript at once. */
export function withCompiledPattern(node: Node, syntax: MemberSyntax): Node {
  const [written] = syntax.arguments ?? []
  if (node.kind !== 'library' || !/^(matches|replaceAll|replaceFirst)$/.test(node.name) || written?.kind !== 'string')
    return node
  let pattern: RegExp
  try {
    pattern = fromJava(written.text, true)
  } catch (error) {
    throw new Fault(written.offset, `this pattern cannot be used: ${(error as Error).message}`)
  }
  if (node.name !== 'matches') return node
  return library('test', node.type, [node.operands[0]!], (w, text) => w.method(w.literal(pattern), 'test', text))
}
