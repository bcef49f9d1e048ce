import { LoadError, MAX_DEPTH, quote, TOO_DEEP } from '../../common/errors.js'
import { nameOfText } from '../../common/text/source.js'
import { isBlank } from '../../common/xml/characters.js'
import { splitName, type Attribute } from '../../common/xml/namespaces.js'
import { textStart } from '../../common/xml/parse.js'
import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../../documents/class-layout.js'
import type { Builder } from '../../documents/loading/builder.js'
import type { Reader } from '../../documents/loading/load.js'
import { ROOTS } from '../../documents/source-index.js'
import { readXml, type XmlReader } from '../xml/read.js'
import { XmiTagReader, type XmiTag } from './tags.js'

interface XmiObjectFrame {
  readonly kind: 'object'
  readonly tag: XmiTag
  readonly object: EObject
  readonly layout: ClassLayout
  /** The single features that child elements have given. */
  given: Set<Field> | undefined
}

/** An open element. A skipped one has been reported or belongs to another tool, and its content is ignored. */
type XmiReadFrame =
  | XmiObjectFrame
  | {
      readonly kind: 'value'
      readonly tag: XmiTag
      readonly parent: XmiObjectFrame
      readonly field: Field
      text: string
    }
  | { readonly kind: 'wrapper' | 'empty'; readonly tag: XmiTag }
  | { readonly kind: 'skipped' }

const SKIPPED: XmiReadFrame = { kind: 'skipped' }

export const XMI = 'xmi'

export const readXmi: Reader = (...args) => readXml(XMI, XmiReader, ...args)[0]

class XmiReader implements XmlReader {
  private readonly builder: Builder
  private readonly tags: XmiTagReader
  private readonly frames: XmiReadFrame[] = []

  constructor(builder: Builder) {
    this.builder = builder
    builder.infersStyle = true
    this.tags = new XmiTagReader(builder)
  }

  open(name: string, attributes: readonly Attribute[], offset: number): void {
    const { frames, builder } = this
    // Two levels more than objects may have: `xmi:XMI`, and the element of a value.
    if (frames.length >= MAX_DEPTH + 2) throw new LoadError([builder.source.problem('limit', TOO_DEEP, offset)])
    const parent = frames.length ? frames[frames.length - 1] : undefined
    if (parent === SKIPPED) return void frames.push(SKIPPED)
    const tag = this.tags.read(name, attributes, offset, frames.length)
    if (parent?.kind === 'object') frames.push(this.openFeature(parent, tag))
    else if (!parent || parent.kind === 'wrapper') frames.push(this.openRoot(tag, !parent))
    else frames.push(this.openWithinValue(tag))
  }

  close(offset: number): void {
    const { builder, frames } = this
    const frame = frames.pop()!
    if (frame.kind === 'value') {
      const { parent, field, text, tag } = frame
      builder.addText(parent.object, parent.layout, field, unstar(field, text), tag.offset)
    } else if (frame.kind === 'object') builder.close(offset)
    this.tags.scope.leave(frames.length)
  }

  text(text: string, offset: number): void {
    const frame = this.frames.length ? this.frames[this.frames.length - 1]! : SKIPPED
    if (frame.kind === 'value') frame.text += text
    else if (frame.kind !== 'skipped' && !isBlank(text)) {
      const message = `${nameOfText(text)} belongs to no feature; read the form of a schema with loadXml`
      const { source, problems } = this.builder
      problems.push(source.problemAt('unsupported', message, textStart(source.text, offset)))
    }
  }

  ignoresBlanks(): boolean {
    return this.frames[this.frames.length - 1]!.kind !== 'value'
  }

  comment(): void {
    if (this.frames.length) this.builder.original.hasExtraText = true
  }

  declare(prefix: string, uri: string): void {
    this.tags.scope.declare(prefix, uri, -1)
  }

  reopen(baseline: EObject, layout: ClassLayout, name: string, attributes: readonly Attribute[], offset: number): void {
    // An element that breaks off has left its frames open.
    while (this.frames.pop()) this.tags.scope.leave(this.frames.length)
    this.frames.push(this.openObject(this.tags.read(name, attributes, offset, 0), layout, baseline))
  }

  skipChild(field: Field, offset: number): void {
    const parent = this.frames[0] as XmiObjectFrame
    if (!field.feature.many) (parent.given ??= new Set()).add(field)
    this.builder.begin(field, offset)
    this.builder.addLoadedChild(parent.object, offset)
  }

  private openRoot(tag: XmiTag, isTop: boolean): XmiReadFrame {
    const xmiName = this.tags.xmiNameOf(tag.name)
    if (xmiName !== undefined && !isTop) return this.keep(tag)
    if (xmiName !== 'XMI') this.builder.begin(ROOTS, tag.offset)
    if (isTop && tag.features.some(({ name }) => name === 'xmi.version')) {
      this.builder.report('unsupported', 'This is XMI 1, from before EMF; export the model as XMI 2', tag.offset)
      return SKIPPED
    }
    if (xmiName !== 'XMI') {
      const layout = this.tags.classNamed(tag.type?.value ?? tag.name, tag.offset, tag.type?.name)
      return this.openObject(tag, layout, this.builder.create(layout, tag.offset))
    }
    return this.openEmpty(tag, 'wrapper')
  }

  private openFeature(parent: XmiObjectFrame, tag: XmiTag): XmiReadFrame {
    const { builder } = this
    const { object, layout } = parent
    const hasPrefix = tag.name.includes(':')
    if (hasPrefix && this.tags.xmiNameOf(tag.name)) return this.keep(tag)
    const name = hasPrefix ? splitName(tag.name)[1] : tag.name
    const isEntry = tag.label !== undefined && !!layout.fields.get(name)?.feature.mapped
    const holds = isEntry && tag.type ? this.tags.classNamed(tag.type.value, tag.offset, tag.type.name) : undefined
    const isUnknown = isEntry && tag.type && !holds
    const field = isUnknown
      ? undefined
      : builder.findField(layout, layout.aliases?.get(name)?.name ?? name, tag.offset, tag.label, holds)
    builder.begin(field, tag.offset)
    if (!field) return SKIPPED
    const { feature } = field
    if (!feature.many && !field.entry && isRepeated(parent, field))
      return this.skip(tag, `${field.label} takes only one value`)
    if (tag.isNil) {
      if (feature.many && !field.codec && !field.entry) return this.skipNil(object, field, tag)
      if (feature.many) builder.addValue(object, field, undefined)
      else builder.addNothing(object, field, tag.offset)
      return this.openEmpty(tag, 'empty')
    }
    if (field.codec) {
      this.openEmpty(tag, 'empty')
      return { kind: 'value', tag, parent, field, text: '' }
    }
    const stated = tag.type && builder.classFor(field, this.tags.classNamed(tag.type.value, tag.offset, tag.type.name))
    if (!feature.containment) return this.openReference(object, field, tag, stated)
    const type = tag.type ? stated : builder.declaredClass(field, tag.offset)
    const isReference = tag.idref !== undefined || (tag.href !== undefined && !isHrefFeature(tag, type))
    if (isReference && type) return this.openReference(object, field, tag, stated)
    return this.openObject(tag, type, builder.create(type, tag.offset, object, field))
  }

  /** EMF can repeat the target's attributes beside its `href`. They are the target's, so nothing is lost with them. */
  private openReference(owner: EObject, field: Field, tag: XmiTag, stated: ClassLayout | undefined): XmiReadFrame {
    const href = tag.idref ?? (tag.href === undefined || tag.href.includes('#') ? tag.href : `${tag.href}#/`)
    if (href === undefined) return this.skip(tag, `${field.label} is no containment, so its element needs an href`)
    if (!tag.type || stated) this.builder.addReference(owner, field, href, stated, tag.offset)
    return { kind: 'empty', tag }
  }

  private openObject(tag: XmiTag, layout: ClassLayout | undefined, object: EObject | undefined): XmiReadFrame {
    if (!layout || !object) return SKIPPED
    const { builder } = this
    const { offset } = tag
    if (tag.id) builder.identify(object, tag.id.value, offset, tag.id.name)
    for (const { name, value, written = name } of tag.features) {
      // An attribute named by a containment's alias only lists those children again.
      const standIn = layout.aliases?.get(name)
      let field = standIn && !standIn.feature.containment ? standIn : builder.findField(layout, name, offset)
      if (field?.feature.formerly) field = this.unlessRepeated(field, name, tag, layout)
      if (!field) {
        builder.begin(undefined, offset, written)
        if (builder.entry) builder.entry.isReferenceList = !!layout.fields.get(name)?.feature.target
      } else if (field.codec && !field.feature.many) {
        builder.begin(field, offset, written, value)
        builder.addText(object, layout, field, unstar(field, value), offset)
      } else if (isBlank(value)) {
        builder.begin(field, offset, written)
        builder.addEmpty(object, field)
      } else if (!field.codec) this.readReferences(object, field, wordsOf(value), offset, written)
      else
        for (const word of wordsOf(value)) {
          builder.begin(field, offset, written, word)
          builder.addText(object, layout, field, word, offset)
        }
    }
    return { kind: 'object', tag, object, layout, given: undefined }
  }

  /** A tag may have a feature under both a former name and the present one. The present one counts, or else the first. */
  private unlessRepeated(
    field: Field,
    name: string,
    { features, offset }: XmiTag,
    layout: ClassLayout,
  ): Field | undefined {
    const names = features.map((attribute) => attribute.name).filter((other) => isNameOf(field, other, layout))
    const counting = names.includes(field.name) ? field.name : (names[0] ?? name)
    if (counting === name) return field
    const message = `${field.label} is given twice, as ${quote(name)} and ${quote(counting)}`
    return this.builder.report('wrong-value', message, offset, name)
  }

  /** Each is an ID, a path or a URI; a URI may come after the name of its class. */
  private readReferences(owner: EObject, field: Field, words: string[], offset: number, name: string): void {
    const { builder } = this
    for (let i = 0; i < words.length; i++) {
      if (i && !field.feature.many) {
        builder.begin(field, offset, name, words.slice(i).join(' '))
        return builder.report('wrong-value', `${field.label} takes only one value`, offset, field.name)
      }
      const word = words[i]!
      const isTyped = this.tags.namesClass(word, words[i + 1])
      const stated = isTyped ? builder.classFor(field, this.tags.classNamed(word, offset, field.name)) : undefined
      const href = isTyped ? words[++i]! : word
      builder.begin(field, offset, name, isTyped ? `${word} ${href}` : word)
      if (!isTyped || stated) builder.addReference(owner, field, href, stated, offset)
    }
  }

  private openEmpty(tag: XmiTag, kind: 'wrapper' | 'empty'): XmiReadFrame {
    for (const { name } of tag.features)
      this.builder.report(
        'unknown-feature',
        `${quote(tag.name)} is no object, so it has no ${quote(name)}`,
        tag.offset,
        name,
      )
    return { kind, tag }
  }

  /** UML tools put an `xmi:Extension` into a reference to describe its target. It is no part of the model. */
  private openWithinValue(tag: XmiTag): XmiReadFrame {
    if (this.tags.xmiNameOf(tag.name) !== 'Extension')
      return this.skip(tag, `A value or reference cannot hold the element ${quote(tag.name)}`)
    this.builder.original.hasExtraText = true
    return SKIPPED
  }

  /** One of XMI's own elements, such as `xmi:Extension`. */
  private keep(tag: XmiTag): XmiReadFrame {
    this.builder.begin(undefined, tag.offset)
    this.builder.original.hasExtraText = true
    return SKIPPED
  }

  private skipNil(owner: EObject, field: Field, tag: XmiTag): XmiReadFrame {
    if (field.feature.containment) this.builder.leaveGap(owner, field)
    return this.skip(tag, `${field.label} is a list of objects, so it cannot hold nil`)
  }

  private skip(tag: XmiTag, message: string): XmiReadFrame {
    this.builder.report('wrong-value', message, tag.offset)
    return SKIPPED
  }
}

/** Code that version 0.1 generated has no `spellings`, so UML's star is also recognised by the feature's name. */
function unstar(field: Field, text: string): string {
  return text === '*' && field.label === 'LiteralUnlimitedNatural.value' && field.feature.type === 'int' ? '-1' : text
}

function isNameOf(field: Field, name: string, { formerFields }: ClassLayout): boolean {
  return name === field.name || formerFields?.get(name) === field
}

function isRepeated(frame: XmiObjectFrame, field: Field): boolean {
  const given = (frame.given ??= new Set())
  return (
    given.size === given.add(field).size || frame.tag.features.some(({ name }) => isNameOf(field, name, frame.layout))
  )
}

/** A class may have a feature named `href`. A reference to a child has a fragment and nothing else. */
function isHrefFeature(tag: XmiTag, layout: ClassLayout | undefined): boolean {
  return !!layout?.fields.has('href') && !(tag.features.length === 1 && /.#\//.test(tag.href!))
}

function wordsOf(text: string): string[] {
  return /[ \t\r\n]/.test(text) ? text.match(/[^ \t\r\n]+/g)! : [text]
}
