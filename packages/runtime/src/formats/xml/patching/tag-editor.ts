import { anchorByRank } from '../../text/arrangement.js'
import { respell, unescape } from './spelling.js'
import { attributesOf, type XmlElement, type AttributeSyntax } from './tree.js'

/** How the tags of a document look, for new attributes and new tags. */
export interface TagStyle {
  readonly quote: string
  /** The whitespace before the `/>` of an empty element. */
  emptyBlank(): string
  /** Throws for a character that XML cannot hold. */
  escape(value: string): string
}

/** A start tag that changes only where it is told to. */
export class TagEditor {
  name: string
  readonly attributes: AttributeSyntax[]
  /** Where new attributes go among the others. Those without a rank do not count. */
  rankOf: (name: string) => number | undefined = () => undefined
  private readonly old: XmlElement | undefined
  private readonly style: TagStyle

  constructor(old: XmlElement | undefined, style: TagStyle) {
    this.old = old
    this.style = style
    this.name = old?.name ?? ''
    this.attributes = old ? attributesOf(old) : []
  }

  /** The value of an attribute with its escapes. */
  spellingOf(name: string): string | undefined {
    return this.find(name)?.value
  }

  get(name: string): string | undefined {
    const spelling = this.spellingOf(name)
    return spelling && unescape(spelling, 'attribute')
  }

  set(name: string, value: string): void {
    this.setSpelling(name, respell(this.spellingOf(name) ?? '', value, 'attribute', this.style.escape))
  }

  /** The value has been escaped, except for apostrophes. */
  setSpelling(name: string, spelling: string): void {
    const attribute = this.find(name) ?? this.add(name)
    attribute.value = attribute.quote === "'" ? spelling.replaceAll("'", '&apos;') : spelling
  }

  remove(isMeant: (name: string) => boolean): void {
    const { attributes } = this
    for (let index = attributes.length; index--;) {
      if (!isMeant(attributes[index]!.name)) continue
      const [{ blank }] = attributes.splice(index, 1) as [AttributeSyntax]
      // What followed it on its line now starts that line.
      const next = attributes[index]
      if (next && (!index || !breaksLine(next.blank))) next.blank = blank
    }
  }

  /** `reblank` may change the blanks between attributes. */
  print(isEmpty: boolean, reblank: (blank: string) => string): string {
    let text = `<${this.name}`
    for (const { blank, name, equals, quote, value } of this.attributes)
      text += `${reblank(blank)}${name}${equals}${quote}${value}${quote}`
    return text + reblank(this.ending(isEmpty))
  }

  private ending(isEmpty: boolean): string {
    const { old } = this
    if (old?.tree.text.startsWith('/>', old.tagEnd - 2) !== isEmpty)
      return isEmpty ? `${this.style.emptyBlank()}/>` : '>'
    let start = old.tagEnd - (isEmpty ? 2 : 1)
    while (/\s/.test(old.tree.text[start - 1]!)) start--
    return old.tree.text.slice(start, old.tagEnd)
  }

  private find(name: string): AttributeSyntax | undefined {
    return this.attributes.find((attribute) => attribute.name === name)
  }

  private add(name: string): AttributeSyntax {
    const { attributes } = this
    const rank = this.rankOf(name)
    const anchor = rank === undefined ? undefined : anchorByRank(attributes, (other) => this.rankOf(other.name), rank)
    const index = anchor ? attributes.indexOf(anchor.part) + (anchor.side === 'after' ? 1 : 0) : attributes.length
    const { quote = this.style.quote, equals = '=' } = anchor?.part ?? attributes.at(-1) ?? {}
    const added: AttributeSyntax = { blank: blankOfEach(attributes) ?? ' ', name, equals, quote, value: '' }
    if (!index && attributes[0]) [added.blank, attributes[0].blank] = [attributes[0].blank, added.blank]
    attributes.splice(index, 0, added)
    return added
  }
}

export function breaksLine(blank: string): boolean {
  return /[\r\n]/.test(blank)
}

/** The line break before each attribute, in a tag that gives each its own line. */
export function blankOfEach(attributes: readonly AttributeSyntax[]): string | undefined {
  const isOnePerLine = attributes.length > 2 || (!!attributes[0] && breaksLine(attributes[0].blank))
  return isOnePerLine && attributes.slice(1).every(({ blank }) => breaksLine(blank))
    ? attributes.at(-1)!.blank
    : undefined
}
