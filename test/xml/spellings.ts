// Spells one tree in the many ways that XML allows. What a reader must find is thus known without any parser.

import { ECORE } from '../support/ecore-text.js'

const XSI = 'http://www.w3.org/2001/XMLSchema-instance'
const XMI = 'http://www.omg.org/XMI'
const NAMED = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }

/** Pieces that look like the start or the end of markup, blanks of all kinds, and characters outside ASCII. */
const PIECES = [
  ...`a Z 0 007 true " ' "" < > & / = ? - [ ] ; # % \\ é 日 😀`.split(' '),
  ...`<? ?> <!-- --> <![CDATA[ ]]> /> </a> <a> <!DOCTYPE &amp; &#65; &nbsp; x="y" $& xmlns:e="urn:e"`.split(' '),
  ...' \t\n\r\x85\xa0\u2028\ufeff',
  '\r\n',
]

export class Speller {
  /** Takes a source of whole numbers below a limit. */
  constructor(below) {
    this.below = below
    this.version = this.pick(['1.0', '1.0', '1.1', undefined])
    this.prefixes = { ecore: this.pick(['ecore', 'e', 'xsi2', 'é']), type: this.pick(['xsi', 'xmi', 's']) }
  }

  pick = (items) => items[this.below(items.length)]
  several = (most, make) => Array.from({ length: this.below(most + 1) }, make).join('')
  anyText = () => this.several(6, () => this.pick(PIECES))
  // A lone CR before an LF of what follows would make one line end of two.
  lineEnd = () => this.pick(['\n', '\r\n', ...(this.version === '1.1' ? ['\x85', '\u2028', '\r\x85'] : [])])
  blank = () => this.pick([' ', '\t', this.lineEnd(), '\r '])
  blanks = () => this.several(2, this.blank)
  isLineEnd = (char) => /[\r\n]/.test(char) || (this.version === '1.1' && /[\x85\u2028]/.test(char))

  comment = () => `<!--${this.anyText().replaceAll('-', '- ')}-->`
  instruction = () =>
    `<?${this.pick(['a', 'xml-style', 'note'])}${this.pick(['', ` ${this.anyText().replaceAll('?>', '? >')}`])}?>`
  aside = () => this.pick([this.comment, this.instruction])()
  between = () => this.several(2, () => this.pick([this.blank, this.aside])())

  reference(char) {
    const [code, zeros] = [char.codePointAt(0), this.pick(['', '00'])]
    const hex = code.toString(16)
    return this.pick([NAMED[char] ?? `&#x${hex.toUpperCase()};`, `&#${zeros}${code};`, `&#x${zeros}${hex};`])
  }

  /** In an attribute, a tab or a line end that is not escaped is a space. */
  attribute(name, value) {
    const quote = this.pick(['"', "'"])
    const spelled = Array.from(value, (char) => {
      if (`<&\t${quote}`.includes(char) || this.isLineEnd(char) || !this.below(8)) return this.reference(char)
      return char === ' ' ? this.pick([' ', '\t', this.lineEnd()]) : char
    })
    return `${this.blank()}${name}${this.blanks()}=${this.blanks()}${quote}${spelled.join('')}${quote}`
  }

  /** Runs of plain text and of CDATA, with comments and instructions between them. */
  text(value) {
    const chars = [...value]
    let spelled = ''
    while (chars.length) {
      const run = chars.splice(0, 1 + this.below(6))
      const fitsSection = !run.join('').includes(']]>') && !run.some((char) => char !== '\n' && this.isLineEnd(char))
      if (fitsSection && !this.below(3)) spelled += `<![CDATA[${run.join('').replaceAll('\n', this.lineEnd)}]]>`
      else for (const char of run) spelled += this.character(char, spelled.endsWith(']]'))
      spelled += this.pick(['', '', this.aside(), '<![CDATA[]]>'])
    }
    return spelled
  }

  character(char, mayEndSection) {
    if (char === '\n' && this.below(2)) return this.lineEnd()
    const isMarkup = '<&'.includes(char) || (char === '>' && mayEndSection)
    return isMarkup || this.isLineEnd(char) || !this.below(8) ? this.reference(char) : char
  }

  tag(name, attributes, content) {
    const ordered = attributes.map((text) => [this.below(100), text]).sort(([a], [b]) => a - b)
    const start = `<${name}${ordered.map(([, text]) => text).join('')}${this.blanks()}`
    return !content && this.below(2) ? `${start}/>` : `${start}>${content}</${name}${this.blanks()}>`
  }

  /** Each value becomes an attribute or an element. A kind may use a prefix that the element itself declares. */
  element({ name, kind, href, values = {}, children = [] }, declarations = []) {
    const attributes = [...declarations]
    const content = children.map((child) => this.element(child))
    if (href) attributes.push(this.attribute('href', href))
    if (kind) {
      const own = this.pick([undefined, undefined, 'local'])
      if (own) attributes.push(this.attribute(`xmlns:${own}`, ECORE))
      attributes.push(this.attribute(`${this.prefixes.type}:type`, `${own ?? this.prefixes.ecore}:${kind}`))
    }
    for (const [property, value] of Object.entries(values))
      if (value === undefined)
        content.push(this.tag(property, [this.attribute('xsi:nil', this.pick(['true', '1']))], ''))
      else if (this.below(2)) attributes.push(this.attribute(property, value))
      else content.push(this.tag(property, [], this.text(value)))
    return this.tag(name, attributes, content.map((child) => this.between() + child).join('') + this.between())
  }

  doctype() {
    const declaration = () =>
      this.pick([
        this.aside(),
        '<!ELEMENT a (#PCDATA)>',
        '<!ATTLIST a b CDATA #IMPLIED>',
        `<!-- <!ATTLIST a b CDATA "default"> -->`,
        `<!ENTITY unused "<!ATTLIST a b CDATA 'default'> ]> <b/>">`,
      ])
    const subset = this.pick(['', ` [${this.several(3, declaration)}]`])
    return `<!DOCTYPE a${this.pick(['', ` SYSTEM "it's > absent.dtd"`])}${subset}>`
  }

  /** The root's name is one of Ecore's classes. */
  document(root) {
    const { ecore, type } = this.prefixes
    const namespaces = { xmi: XMI, xsi: XSI, [ecore]: ECORE, ...(type === 's' && { s: XSI }) }
    const declarations = Object.entries(namespaces).map(([prefix, uri]) => this.attribute(`xmlns:${prefix}`, uri))
    const isDefault = !this.below(3)
    if (isDefault) declarations.push(this.attribute('xmlns', ECORE))
    return [
      this.pick(['', '\ufeff']),
      this.version ? `<?xml version=${this.pick([`"${this.version}"`, `'${this.version}' encoding='utf-8' `])}?>` : '',
      this.between(),
      this.below(2) ? this.doctype() + this.between() : '',
      this.element({ ...root, name: isDefault ? root.name : `${ecore}:${root.name}` }, declarations),
      this.between(),
    ].join('')
  }
}
