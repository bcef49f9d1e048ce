import { LoadError, MAX_DEPTH, quote, TOO_DEEP } from '../../../common/errors.js'
import { decodeWindows1252, encodingOfXml } from '../../../common/text/decode.js'
import { nameOfText } from '../../../common/text/source.js'
import { isBlank } from '../../../common/xml/characters.js'
import type { Attribute } from '../../../common/xml/namespaces.js'
import { textStart } from '../../../common/xml/parse.js'
import type { Fields } from '../../../core/class-info.js'
import type { EObject } from '../../../core/eobject.js'
import { layoutOfClass, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import type { Builder } from '../../../documents/loading/builder.js'
import type { Reader } from '../../../documents/loading/load.js'
import type { Original } from '../../../documents/original.js'
import { ROOTS, type SourceEntry } from '../../../documents/source-index.js'
import { AnyType } from '../../../ecore/xml-type.generated.js'
import { mapLayoutOf, type TextName } from '../../../feature-maps/layout.js'
import { readXml, type XmlReader } from '../../xml/read.js'
import { shapeOf, takesAnything, type Shape } from '../shape.js'
import { ReferenceReader } from './references.js'
import { SchemaTagReader, type SchemaTag } from './tags.js'
import {
  addPassage,
  dropIndentation,
  readAttributes,
  readInstanceAttributes,
  ValueReader,
  type SchemaReadContext,
} from './values.js'
import { destinationOf, Vocabulary, type Destination } from './vocabulary.js'

interface SchemaObjectFrame {
  readonly kind: 'object'
  readonly object: EObject
  readonly shape: Shape
  readonly offset: number
  /** The text so far, if the class has simple content. */
  text: string
  /** The single features that child elements have given. */
  given: Map<Field, SourceEntry | undefined> | undefined
}

/** An element whose text is a value or a reference. */
interface TextFrame {
  readonly kind: 'text'
  readonly parent: SchemaObjectFrame
  readonly destination: Destination
  readonly offset: number
  text: string
}

/** An open element. A skipped one has been reported, and its content is ignored. */
type SchemaReadFrame = SchemaObjectFrame | TextFrame | { readonly kind: 'skipped' | 'empty' }

const SKIPPED: SchemaReadFrame = { kind: 'skipped' }
const EMPTY: SchemaReadFrame = { kind: 'empty' }
/** The offset of the document root. No tag ends there, so no other object has it. */
const DOCUMENT_OFFSET = 0

type RootDeclarations = Pick<SchemaTagReader, 'prefixes' | 'locations'>

/** The prefixes and schema locations of each text. They come from any tag, so parsing the root again would miss some. */
const declarations = /* @__PURE__ */ new WeakMap<Original, RootDeclarations>()

export class SchemaReader implements XmlReader, SchemaReadContext {
  readonly builder: Builder
  readonly vocabulary: Vocabulary
  readonly tags: SchemaTagReader
  readonly values: ValueReader
  readonly references: ReferenceReader
  private readonly frames: SchemaReadFrame[] = []
  private document: SchemaObjectFrame | undefined

  constructor(builder: Builder) {
    this.builder = builder
    this.vocabulary = new Vocabulary(builder)
    this.tags = new SchemaTagReader(builder, this.vocabulary)
    this.values = new ValueReader(builder, this.vocabulary)
    this.references = new ReferenceReader(builder, this.vocabulary)
  }

  open(spelling: string, attributes: readonly Attribute[], offset: number): void {
    const { frames, builder } = this
    // One level more than objects may have, for the element of a value.
    if (frames.length > MAX_DEPTH) throw new LoadError([builder.source.problem('limit', TOO_DEEP, offset)])
    const parent = frames.length ? frames[frames.length - 1] : undefined
    if (parent === SKIPPED) return void frames.push(SKIPPED)
    const tag = this.tags.read(spelling, attributes, offset, frames.length)
    if (!parent) frames.push(this.openRoot(tag))
    else if (parent.kind === 'object') frames.push(this.openChild(parent, tag))
    else
      frames.push(this.skip('wrong-value', `A value or reference cannot hold the element ${quote(spelling)}`, offset))
  }

  close(offset: number): void {
    const frame = this.frames.pop()!
    if (frame.kind === 'text') this.closeText(frame)
    else if (frame.kind === 'object') {
      this.closeObject(frame)
      this.builder.close(offset)
    }
    this.vocabulary.scope.leave(this.frames.length)
  }

  text(text: string, offset: number, name: TextName = '#text'): void {
    const frame = this.frames.length ? this.frames[this.frames.length - 1]! : SKIPPED
    if (frame.kind === 'text' || (frame.kind === 'object' && frame.shape.content)) frame.text += text
    else if (frame.kind === 'object' && frame.shape.mixed)
      addPassage(this.builder, frame.object, frame.shape, frame.offset, name, text)
    else if (frame !== SKIPPED && !isBlank(text) && !this.builder.isReparsing) {
      const { source, links } = this.builder
      const message = `${nameOfText(text)} belongs to no feature, so only the file keeps it`
      links.warnings.push(source.problemAt('unsupported', message, textStart(source.text, offset)))
    }
  }

  ignoresBlanks(): boolean {
    const frame = this.frames[this.frames.length - 1]!
    return frame.kind === 'object' ? !frame.shape.content && !frame.shape.mixed : frame.kind !== 'text'
  }

  cdata(text: string, offset: number): void {
    this.text(text, offset, '#cdata')
  }

  comment(text: string): void {
    this.addCommentOrInstruction('#comment', text)
  }

  instruction(text: string): void {
    this.addCommentOrInstruction('#instruction', text)
  }

  declare(prefix: string, uri: string): void {
    this.vocabulary.declare(prefix, uri, -1, 0)
  }

  reopen(baseline: EObject, layout: ClassLayout, name: string, attributes: readonly Attribute[], offset: number): void {
    // An element that breaks off has left its frames open.
    while (this.frames.pop()) this.vocabulary.scope.leave(this.frames.length)
    this.frames.push(this.openObject(this.tags.read(name, attributes, offset, 0), layout, baseline))
    if (offset === DOCUMENT_OFFSET)
      fillMaps(this.frames[0] as SchemaObjectFrame, declarations.get(this.builder.original)!)
  }

  skipChild(field: Field, offset: number): void {
    const parent = this.frames[0] as SchemaObjectFrame
    this.builder.begin(field, offset)
    if (!field.feature.many && !field.entry) this.noteGiven(parent, field, offset)
    this.builder.addLoadedChild(parent.object, offset)
  }

  finish(): void {
    const { prefixes, locations } = this.tags
    declarations.set(this.builder.original, { prefixes, locations })
    if (this.document) fillMaps(this.document, this.tags)
    this.references.finish()
  }

  private addCommentOrInstruction(name: TextName, text: string): void {
    const frame = this.frames.at(-1)
    if (frame?.kind === 'object' && frame.shape.mixed)
      addPassage(this.builder, frame.object, frame.shape, frame.offset, name, text)
    if (frame) this.builder.original.hasExtraText = true
  }

  private openRoot(tag: SchemaTag): SchemaReadFrame {
    const { builder, vocabulary } = this
    const { offset } = tag
    const name = vocabulary.elementNamed(tag.spelling)
    const root = name && vocabulary.documentRootOf(name.namespace)
    if (root && mapLayoutOf(root.info).elements.has(name.qualified)) {
      builder.begin(ROOTS, offset)
      this.document = this.frameOf(builder.create(root, DOCUMENT_OFFSET)!, root, DOCUMENT_OFFSET)
      return this.openChild(this.document, tag)
    }
    builder.begin(ROOTS, offset)
    if (!name) return this.skip('unknown-package', `The prefix of ${quote(tag.spelling)} is not declared`, offset)
    const layout = tag.type
      ? this.tags.typeOf(tag.type, offset, () => undefined)
      : (vocabulary.typeNamed(name.namespace, name.local) ?? this.tags.reportUnknown(name, 'global element', offset))
    return this.openObject(tag, layout, builder.create(layout, offset))
  }

  private openChild(parent: SchemaObjectFrame, tag: SchemaTag): SchemaReadFrame {
    const { builder, vocabulary } = this
    const { shape } = parent
    const { offset, spelling } = tag
    const name = vocabulary.elementNamed(spelling)
    const destination = name && destinationOf(shape.layout, name, true, vocabulary)
    builder.begin(destination?.store, offset)
    if (destination) this.vocabulary.checkName(name!, destination, offset)
    if (!name) return this.skip('unknown-feature', `The prefix of ${quote(spelling)} is not declared`, offset)
    if (!destination)
      return this.skip(
        'unknown-feature',
        `${shape.layout.descriptor.name} has no element ${quote(spelling)}${name.namespace && ` of ${name.namespace}`}`,
        offset,
      )
    const { field, store } = destination
    if (!store.feature.many) this.noteGiven(parent, store, offset)
    if (tag.nil && !destination.isUndeclared) return this.openNil(parent, destination, tag)
    if (field.feature.containment) return this.openContained(parent, destination, tag)
    const href = field.codec ? undefined : tag.attributes.find(({ name }) => name === 'href')
    if (href) return this.openPointer(parent, destination, tag, href.value)
    this.refuseAttributes(tag)
    return { kind: 'text', parent, destination, offset, text: '' }
  }

  private openContained(parent: SchemaObjectFrame, destination: Destination, tag: SchemaTag): SchemaReadFrame {
    const { builder } = this
    const { field, store } = destination
    const { offset, type } = tag
    const layout = type
      ? this.statedClass(destination, type, offset)
      : (destination.declared ??= this.declaredClass(field, offset))
    if (layout && !field.entry && !store.feature.sameDocument && isPointer(tag, layout))
      return this.openPointer(parent, destination, tag, tag.attributes[0]!.value)
    const fitting =
      layout && field !== store && !field.entry && !builder.accepts(field, layout, offset) ? undefined : layout
    return this.openObject(tag, layout, builder.create(fitting, offset, parent.object, field.entry ? field : store))
  }

  private declaredClass(field: Field, offset: number): ClassLayout | undefined {
    return takesAnything(field.feature) ? layoutOfClass(AnyType) : this.builder.declaredClass(field, offset)
  }

  /** `AnyType` stands in for a simple type, and in undeclared content for one that is not known. */
  private statedClass({ field, isUndeclared }: Destination, type: Attribute, offset: number): ClassLayout | undefined {
    const standIn = (isSimple: boolean) =>
      (isSimple || isUndeclared) && takesAnything(field.feature) ? layoutOfClass(AnyType) : undefined
    return this.builder.classFor(field, this.tags.typeOf(type, offset, standIn))
  }

  private openObject(tag: SchemaTag, layout: ClassLayout | undefined, object: EObject | undefined): SchemaReadFrame {
    if (!layout || !object) return SKIPPED
    if (layout.info.model === AnyType) readInstanceAttributes(this, object, layout, tag)
    readAttributes(this, object, layout, tag)
    return this.frameOf(object, layout, tag.offset)
  }

  private frameOf(object: EObject, layout: ClassLayout, offset: number): SchemaObjectFrame {
    return { kind: 'object', object, shape: shapeOf(layout), offset, text: '', given: undefined }
  }

  /** A reference in XMI's form, which EMF writes for a feature without annotations and for a child in another file. */
  private openPointer(
    parent: SchemaObjectFrame,
    destination: Destination,
    { type, offset }: SchemaTag,
    href: string,
  ): SchemaReadFrame {
    const stated = type && this.tags.typeOf(type, offset, () => undefined)
    if (stated || !type) this.references.add(parent.object, destination.field, href, offset, stated)
    return EMPTY
  }

  private openNil(parent: SchemaObjectFrame, { field }: Destination, tag: SchemaTag): SchemaReadFrame {
    const { builder } = this
    if (field.entry || (field.feature.many && field.codec)) builder.addValue(parent.object, field, undefined)
    else if (!field.feature.many) builder.addNothing(parent.object, field, tag.offset)
    else builder.warn('wrong-value', `${field.label} is a list of objects, so it cannot hold nil`, tag.offset)
    this.refuseAttributes(tag)
    return EMPTY
  }

  private closeText({ parent, destination, offset, text }: TextFrame): void {
    const { builder, values } = this
    const { field } = destination
    if (builder.entry) builder.entry.text = text
    if (field.codec) values.add(parent.object, parent.shape.layout, field, text, offset)
    else if (!isBlank(text)) this.references.add(parent.object, field, text.trim(), offset)
  }

  private closeObject({ object, shape, offset, text }: SchemaObjectFrame): void {
    const { content, layout } = shape
    if (shape.isUndeclared) dropIndentation(this.builder, object, shape)
    if (!content || (content.type !== 'string' && isBlank(text))) return
    this.builder.begin(content, offset, '#text', text)
    if (content.codec) this.values.add(object, layout, content, text, offset)
    else this.references.add(object, content, text.trim(), offset)
  }

  /** As in EMF, the last of several elements for one value counts. */
  private noteGiven(frame: SchemaObjectFrame, field: Field, offset: number): void {
    const given = (frame.given ??= new Map())
    if (given.has(field)) {
      this.builder.warn(
        'wrong-value',
        `${field.label} takes only one value, so only the file keeps the earlier one`,
        offset,
      )
      const earlier = given.get(field)
      if (earlier) Object.assign(earlier, { field: undefined, kind: 'unread' })
    }
    given.set(field, this.builder.entry)
  }

  private refuseAttributes({ attributes, spelling, offset }: SchemaTag): void {
    for (const { name } of attributes)
      this.builder.warn(
        'unknown-feature',
        `${quote(spelling)} is no object, so only the file keeps its ${quote(name)}`,
        offset,
        name,
      )
  }

  private skip(
    code: 'unknown-feature' | 'unknown-package' | 'wrong-value',
    message: string,
    offset: number,
  ): SchemaReadFrame {
    this.builder.report(code, message, offset)
    return SKIPPED
  }
}

/** Many schemas have an attribute `href` of their own. */
function isPointer({ attributes }: SchemaTag, layout: ClassLayout): boolean {
  const [first] = attributes
  if (attributes.length !== 1 || first!.name !== 'href' || !first!.value.includes('#')) return false
  const mapLayout = mapLayoutOf(layout.info)
  return !layout.fields.has('href') && !mapLayout.attributes.has('{}href') && !mapLayout.wildcardFor('', false)
}

function fillMaps({ object, shape }: SchemaObjectFrame, declared: RootDeclarations): void {
  for (const name of ['prefixes', 'locations'] as const) {
    const map = shape[name] && ((object as Fields)[shape[name].feature.key] as Partial<Map<string, string>>)
    for (const [key, value] of declared[name]) map?.set?.(key, value)
  }
}

export const XML = 'xml'

const read: Reader = (...args) => {
  const [builder, reader] = readXml(XML, SchemaReader, ...args)
  reader.finish()
  return builder
}

/** Some tools declare UTF-8 and write their platform's encoding. That is a problem, but a lenient load reads on. */
export const readSchemaXml: Reader = (input, ...rest) => {
  try {
    return read(input, ...rest)
  } catch (error) {
    const [problem] = error instanceof LoadError ? error.problems : []
    const isMislabelled = input instanceof Uint8Array && encodingOfXml(input) === 'utf-8' && input[0]! < 0x80
    if (problem?.code !== 'encoding' || !isMislabelled) throw error
    const builder = read(decodeWindows1252(input), ...rest)
    builder.source.encoding = { name: 'windows-1252', hasMark: false }
    builder.problems.push({ ...problem, message: `${problem.message}. A lenient load reads it as windows-1252` })
    return builder
  }
}
