// Which of the text between elements belongs to which of them.

import { isBlank } from '../../../common/xml/blanks.js'
import type { Element } from './tree.js'

/** What stands around a child, in the order of the text. All but `loose` goes where the child goes. */
export interface Surroundings {
  /** Text, and comments that a blank line sets apart. They are the parent's. */
  readonly loose: string
  readonly blank: string
  /** The comments right above it, each with the blanks after it. */
  readonly comments: string
  /** The comments that end its last line. */
  readonly remark: string
}

interface Content {
  readonly surroundings: Map<Element, Surroundings>
  /** After the last child. */
  readonly tail: string
}

const REMARK = /(?:[ \t]*<!--(?:(?!-->)[^\r\n])*-->)+(?=[ \t]*[\r\n])/y
const TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|[ \t\r\n]+|<|[^< \t\r\n]+/g
const NOTHING: Surroundings = { loose: '', blank: '', comments: '', remark: '' }

const contents = /* @__PURE__ */ new WeakMap<Element, Content>()

export function surroundingsOf(element: Element | undefined): Surroundings {
  return element?.parent ? contentOf(element.parent).surroundings.get(element)! : NOTHING
}

export function tailOf(element: Element): string {
  return contentOf(element).tail
}

function contentOf(parent: Element): Content {
  let content = contents.get(parent)
  if (content) return content
  const { text } = parent.tree
  const surroundings = new Map<Element, Surroundings>()
  let at = parent.tagEnd
  for (const child of parent.children) {
    const ofParent = at === parent.tagEnd ? remarkAt(text, at) : ''
    const [loose, blank, comments] = split(text.slice(at + ofParent.length, child.start))
    const remark = remarkAt(text, child.end)
    surroundings.set(child, { loose: ofParent + loose, blank, comments, remark })
    at = child.end + remark.length
  }
  contents.set(parent, (content = { surroundings, tail: text.slice(at, parent.contentEnd) }))
  return content
}

function remarkAt(text: string, offset: number): string {
  REMARK.lastIndex = offset
  return REMARK.exec(text)?.[0] ?? ''
}

function split(gap: string): [loose: string, blank: string, comments: string] {
  if (isBlank(gap)) return ['', gap, '']
  const tokens = gap.match(TOKEN)!
  let first = tokens.length
  for (let at = first - 1; at >= 0; at--) {
    if (tokens[at]!.startsWith('<!--')) first = at
    else if (!/^[ \t]*(\r\n?|\n)?[ \t]*$/.test(tokens[at]!)) break
  }
  const start = first && isBlank(tokens[first - 1]!) ? first - 1 : first
  return [tokens.slice(0, start).join(''), tokens.slice(start, first).join(''), tokens.slice(first).join('')]
}
