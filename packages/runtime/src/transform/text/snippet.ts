import { describeValue, toList } from '../errors.js'
import type { RuleFrame } from '../run/context.js'

/** What can go into text. `false`, `null` and `undefined` are nothing; a list has a line for each item. */
export type Content = string | number | bigint | Snippet | false | null | undefined | Iterable<Content>

/** Text that knows which templates made it. `String(snippet)` is the plain text. */
export class Snippet {
  /** @internal */
  readonly $text: string
  /** @internal The snippets within this one. */
  readonly $parts: readonly Snippet[]
  /** @internal The call of a template that returned it. */
  readonly $origin: RuleFrame | undefined

  /** @internal */
  constructor(text: string, parts: readonly Snippet[] = [], origin?: RuleFrame) {
    this.$text = text
    this.$parts = parts
    this.$origin = origin
  }

  toString(): string {
    return this.$text
  }

  toJSON(): string {
    return this.$text
  }
}

export const EMPTY: Snippet = /* @__PURE__ */ new Snippet('')

export function toSnippet(content: Content): Snippet {
  if (content instanceof Snippet) return content
  if (content === false || content == null) return EMPTY
  if (typeof content === 'string' || typeof content === 'number' || typeof content === 'bigint')
    return new Snippet(String(content))
  if (typeof content === 'object' && Symbol.iterator in content) return join(content, '\n')
  throw new TypeError(`Text cannot hold ${describeValue(content)}. Turn it into a string first.`)
}

/** Puts the separator between the items, and leaves out the empty ones. */
export function join(items: Iterable<Content>, separator: string): Snippet {
  const parts = toList(items, 'join() takes')
    .map(toSnippet)
    .filter((part) => part.$text)
  return new Snippet(parts.map((part) => part.$text).join(separator), parts)
}

/** The calls of templates whose text is in a snippet, outer ones first. */
export function originsOf(snippet: Snippet): RuleFrame[] {
  const origins: RuleFrame[] = []
  const pending = [snippet]
  for (let next; (next = pending.pop());) {
    if (next.$origin) origins.push(next.$origin)
    for (let i = next.$parts.length; i--;) pending.push(next.$parts[i]!)
  }
  return origins
}

/** A plain string is the whole text as it is. What is built from parts gets the final line break that they lack. */
export function toDocument(content: Content): string {
  if (typeof content === 'string') return content
  const { $text } = toSnippet(content)
  return !$text || $text.endsWith('\n') ? $text : `${$text}\n`
}
