import type { EObject } from '../../core/eobject.js'
import type { Field, ClassForm } from '../../documents/class-form.js'
import { LoadError, quote } from '../../documents/errors.js'
import { MAX_DEPTH, TOO_DEEP } from '../../documents/limits.js'
import { Builder } from '../../documents/loading/builder.js'
import type { Registry } from '../../documents/registry.js'
import { Source } from '../../documents/source.js'
import { store, storeNothing } from '../../objects/one-end.js'
import { decodeXml, type EncodingError } from '../text/decode.js'
import { piecesOf } from '../text/input.js'
import { splitName, type Attribute } from '../xml/namespaces.js'
import { createPinpoint, parseXml, tagStart, textStart, type XmlHandler } from '../xml/parse.js'
import { noteLayout, selfContained } from './layout.js'
import { Style, styles } from './style.js'
import { Tags, type Tag } from './tags.js'

interface ObjectFrame {
  readonly kind: 'object'
  readonly tag: Tag
  readonly object: EObject
  readonly form: ClassForm
  /** The single features that child elements have given. */
  given: Set<Field> | undefined
}

/** An open element. What is within a skipped one has been reported, or is kept whole. */
type Frame =
  | ObjectFrame
  | { readonly kind: 'value'; readonly tag: Tag; readonly parent: ObjectFrame; readonly field: Field; text: string }
  | { readonly kind: 'extension'; readonly tag: Tag; readonly owner: EObject | undefined }
  | { readonly kind: 'wrapper' | 'empty'; readonly tag: Tag }
  | { readonly kind: 'skipped' }

const SKIPPED: Frame = { kind: 'skipped' }
const BLANK = /^[ \t\r\n]*$/

export function readXmi(input: string | Uint8Array, registry: Registry, uri: string | undefined): Builder {
  let doubt: EncodingError | undefined
  const pieces = piecesOf(input, (bytes) => decodeXml(bytes, (found) => (doubt = found)), uri)
  const builder = new Builder(new Source(pieces, uri, createPinpoint()), registry)
  if (doubt) builder.links.warnings.push(builder.source.problemAt('encoding', doubt.message, doubt.before.length))
  const fault = parseXml(builder.source, new XmiReader(builder))
  if (fault) builder.problems.push(fault)
  builder.isIncomplete = fault !== undefined
  return builder
}

class XmiReader implements XmlHandler {
  private readonly builder: Builder
  private readonly style = new Style()
  private readonly tags: Tags
  private readonly frames: Frame[] = []

  constructor(builder: Builder) {
    this.builder = builder
    this.tags = new Tags(builder, this.style)
    styles.set(builder.resource, this.style)
  }

  open(name: string, attributes: readonly Attribute[], offset: number): void {
    const { frames, builder } = this
    // Beside the objects there may be a wrapper above and a value below.
    if (frames.length >= MAX_DEPTH + 2) throw new LoadError([builder.source.problem('limit', TOO_DEEP, offset)])
    const parent = frames.length ? frames[frames.length - 1] : undefined
    if (parent === SKIPPED || parent?.kind === 'extension') return void frames.push(SKIPPED)
    if (!parent) noteLayout(this.style, builder.source, offset)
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
      builder.addText(parent.object, parent.form, field, this.unstar(field, text), tag.offset)
    } else if (frame.kind === 'extension') {
      const { text } = builder.source
      const element = text.slice(tagStart(text, frame.tag.offset), offset)
      // The parser closes an element before it finds that the end tag is another's.
      if (offset === frame.tag.offset || element.slice(element.lastIndexOf('</') + 2, -1).trimEnd() === frame.tag.name)
        this.style.extrasOf(frame.owner).elements.push(selfContained(element, this.tags.scope, this.style))
    }
    this.tags.scope.leave(frames.length)
  }

  text(text: string, offset: number): void {
    const frame = this.frames.length ? this.frames[this.frames.length - 1]! : SKIPPED
    if (frame.kind === 'value') frame.text += text
    else if (frame.kind !== 'skipped' && frame.kind !== 'extension' && !BLANK.test(text)) {
      const message = `The text ${quote(text.trim())} belongs to no feature; XML Schema's mixed content is not supported`
      const { source, problems } = this.builder
      problems.push(source.problemAt('unsupported', message, textStart(source.text, offset)))
    }
  }

  private openRoot(tag: Tag, isTop: boolean): Frame {
    const xmiName = this.tags.xmiNameOf(tag.name)
    if (xmiName !== undefined && !isTop) {
      if (!this.builder.roots.length) this.style.leadingExtras++
      return { kind: 'extension', tag, owner: undefined }
    }
    if (isTop && tag.features.some(({ name }) => name === 'xmi.version')) {
      this.builder.report('unsupported', 'This is XMI 1, from before EMF; export the model as XMI 2', tag.offset)
      return SKIPPED
    }
    if (xmiName !== 'XMI') {
      const form = this.tags.classNamed(tag.type?.value ?? tag.name, tag.offset, tag.type?.name)
      return this.openObject(tag, form, this.builder.create(form, tag.offset))
    }
    this.style.isWrapped = true
    if (tag.extras) this.style.extrasOf(undefined).attributes.push(...tag.extras)
    return this.openEmpty(tag, 'wrapper')
  }

  private openFeature(parent: ObjectFrame, tag: Tag): Frame {
    const { builder } = this
    const { object, form } = parent
    const hasPrefix = tag.name.includes(':')
    if (hasPrefix && this.tags.xmiNameOf(tag.name)) return { kind: 'extension', tag, owner: object }
    const name = hasPrefix ? splitName(tag.name)[1] : tag.name
    const standIn = form.standIns?.get(name)
    if (standIn) this.style.standIns.add(standIn)
    const field = builder.findField(form, standIn?.name ?? name, tag.offset)
    if (!field) return SKIPPED
    const { feature } = field
    if (!feature.many && isRepeated(parent, field)) return this.skip(tag, `${field.label} takes only one value`)
    if (tag.isNil) {
      if (feature.many && !field.codec) return this.skipNil(object, field, tag)
      if (feature.many) store(object, feature, undefined)
      else builder.addNothing(object, field, tag.offset)
      return this.openEmpty(tag, 'empty')
    }
    if (field.codec) {
      if (!feature.many) this.style.elementValues.add(field)
      this.openEmpty(tag, 'empty')
      return { kind: 'value', tag, parent, field, text: '' }
    }
    const stated = tag.type && builder.classFor(field, this.tags.classNamed(tag.type.value, tag.offset, tag.type.name))
    if (!feature.containment) return this.openReference(object, field, tag, stated)
    const type = tag.type ? stated : builder.declaredClass(field, tag.offset)
    const isReference = tag.idref !== undefined || (tag.href !== undefined && !isHrefFeature(tag, type))
    if (isReference && type) return this.openReference(object, field, tag, stated)
    if (type?.key === field.target) this.style.namesEveryClass = this.style.namesEveryClass !== false && !!tag.type
    return this.openObject(tag, type, builder.create(type, tag.offset, object, field))
  }

  /** EMF can repeat the target's attributes beside its `href`. They are the target's, so nothing is lost with them. */
  private openReference(owner: EObject, field: Field, tag: Tag, stated: ClassForm | undefined): Frame {
    const href = tag.idref ?? (tag.href === undefined || tag.href.includes('#') ? tag.href : `${tag.href}#/`)
    if (href === undefined) return this.skip(tag, `${field.label} is no containment, so its element needs an href`)
    if (tag.idref !== undefined) this.style.noteElementReference(owner, field, 'xmi:idref')
    else if (href.startsWith('#')) this.style.noteElementReference(owner, field, 'href')
    if (!tag.type || stated) this.builder.addReference(owner, field, href, stated, tag.offset)
    return { kind: 'empty', tag }
  }

  private openObject(tag: Tag, form: ClassForm | undefined, object: EObject | undefined): Frame {
    if (!form || !object) return SKIPPED
    const { builder } = this
    const { offset } = tag
    if (tag.id) builder.identify(object, tag.id.value, offset, tag.id.name)
    if (tag.extras) this.style.extrasOf(object).attributes.push(...tag.extras)
    if (tag.href !== undefined) this.style.hasHrefAttributes = true
    for (const { name, value } of tag.features) {
      // An attribute that has a stand-in's name only lists those children again.
      const standIn = form.standIns?.get(name)
      const field = standIn && !standIn.feature.containment ? standIn : builder.findField(form, name, offset)
      if (!field) continue
      if (field.codec && !field.feature.many) builder.addText(object, form, field, this.unstar(field, value), offset)
      else if (BLANK.test(value)) storeNothing(object, field.feature)
      else if (field.codec) for (const word of wordsOf(value)) builder.addText(object, form, field, word, offset)
      else this.readReferences(object, field, wordsOf(value), offset)
    }
    return { kind: 'object', tag, object, form, given: undefined }
  }

  /** Code that version 0.1 generated has no `spellings`, so for its sake the star is also known by this name. */
  private unstar(field: Field, text: string): string {
    if (text !== '*' || field.label !== 'LiteralUnlimitedNatural.value' || field.feature.type !== 'int') return text
    this.style.starred = field
    return '-1'
  }

  /** Each is an ID, a path or a URI; a URI may come after the name of its class. */
  private readReferences(owner: EObject, field: Field, words: string[], offset: number): void {
    const { builder, style } = this
    for (let i = 0; i < words.length; i++) {
      if (i && !field.feature.many)
        return builder.report('wrong-value', `${field.label} takes only one value`, offset, field.name)
      const word = words[i]!
      const isTyped = this.tags.namesClass(word, words[i + 1])
      const stated = isTyped ? builder.classFor(field, this.tags.classNamed(word, offset, field.name)) : undefined
      const href = isTyped ? words[++i]! : word
      style.encodesReferences ||= href.includes('#')
      if (!isTyped || stated) builder.addReference(owner, field, href, stated, offset)
    }
  }

  private openEmpty(tag: Tag, kind: 'wrapper' | 'empty'): Frame {
    for (const { name } of tag.features)
      this.builder.report(
        'unknown-feature',
        `${quote(tag.name)} is no object, so it has no ${quote(name)}`,
        tag.offset,
        name,
      )
    return { kind, tag }
  }

  /** UML tools note there what a reference leads to. It tells nothing of the model, and EMF drops it too. */
  private openWithinValue(tag: Tag): Frame {
    if (this.tags.xmiNameOf(tag.name) !== 'Extension')
      return this.skip(tag, `A value or reference cannot hold the element ${quote(tag.name)}`)
    this.builder.warn('unsupported', 'An extension within a value or reference is not kept', tag.offset)
    return SKIPPED
  }

  private skipNil(owner: EObject, field: Field, tag: Tag): Frame {
    if (field.feature.containment) this.builder.leaveGap(owner, field)
    return this.skip(tag, `${field.label} is a list of objects, so it cannot hold nil`)
  }

  private skip(tag: Tag, message: string): Frame {
    this.builder.report('wrong-value', message, tag.offset)
    return SKIPPED
  }
}

function isRepeated(frame: ObjectFrame, field: Field): boolean {
  const given = (frame.given ??= new Set())
  return given.size === given.add(field).size || frame.tag.features.some(({ name }) => name === field.name)
}

/** A class may have a feature named `href`. A reference to a child has a fragment and nothing else. */
function isHrefFeature(tag: Tag, form: ClassForm | undefined): boolean {
  return !!form?.fields.has('href') && !(tag.features.length === 1 && /.#\//.test(tag.href!))
}

function wordsOf(text: string): string[] {
  return /[ \t\r\n]/.test(text) ? text.match(/[^ \t\r\n]+/g)! : [text]
}
