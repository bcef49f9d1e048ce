import { escapeAttribute, escapeText } from '../../../common/xml/characters.js'
import { XSI_URI } from '../../../common/xml/namespaces.js'
import type { EObject } from '../../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { LEFT_OUT, type Saver } from '../../../documents/saving/saver.js'
import { isEntry } from '../../../feature-maps/entry.js'
import { namespaceOf } from '../../../feature-maps/names.js'
import { indentOf, Output } from '../../text/output.js'
import { shapeOf, type Shape } from '../shape.js'
import { qualified, SchemaPrefixes } from './naming.js'
import { enter, locationAttributesOf, pairsIn, rootEntryOf } from './roots.js'
import { layoutOfChild, type ElementName, type Speller } from './speller.js'

/** The values of a feature that are written as content, and how many of them have been. */
interface PendingContent {
  readonly field: Field
  readonly values: readonly unknown[]
  done: number
}

/** An object whose start tag is written and whose content is not. Its runs are in reverse order. */
interface SchemaWriteFrame {
  readonly object: EObject
  readonly name: string
  readonly pending: PendingContent[]
  readonly defaultNamespace: string
  /** Whether whitespace in the element would be read as content. */
  readonly keepsBlanks: boolean
}

const inAttribute = (text: string) => escapeAttribute(text, '1.0')
const inText = (text: string) => escapeText(text, '1.0')

/** Writes a document that has no text to keep. */
export class SchemaWriter {
  private readonly speller: Speller
  private readonly saver: Saver
  private readonly output = new Output()
  private readonly frames: SchemaWriteFrame[] = []
  private readonly root: EObject
  private readonly shape: Shape
  private readonly prefixes: SchemaPrefixes
  private rootName = ''

  constructor(speller: Speller) {
    speller.checkRoots()
    this.speller = speller
    this.saver = speller.saver
    this.root = this.saver.roots[0]!
    this.shape = shapeOf(layoutOf(this.root.$$class))
    this.prefixes = new SchemaPrefixes(pairsIn(this.root, this.shape.prefixes))
  }

  /** The root element declares the namespaces, so its name and those are written last. */
  write(): string {
    const { root, shape, speller, output, prefixes } = this
    const [before, entry, after] = shape.isDocumentRoot ? rootEntryOf(speller, root, shape) : [[], undefined, []]
    if (entry) {
      enter(this.saver, root, shape.layout, 0)
      this.writeValue(root, entry.field, entry.value)
    } else this.writeObject(root, shape.layout, speller.rootElementFor(root, shape.layout))
    this.writeContent()
    const lines = (asides: typeof before) =>
      asides.map((each) => `${speller.markupOf(root, shape.mixed!, each, inText)}\n`).join('')
    output.add(`\n${lines(after)}`)
    this.saver.finish()

    const locations = locationAttributesOf(pairsIn(root, shape.locations))
      .filter(([, value]) => value)
      .map(([local, value]) => this.attribute(root, `${prefixes.prefixOf(XSI_URI, false, 'xsi')}:${local}`, value))
    const declarations = Array.from(prefixes.declared, ([prefix, namespace]) =>
      this.attribute(root, prefix ? `xmlns:${prefix}` : 'xmlns', namespace),
    )
    return output.finish(
      `<?xml version="1.0" encoding="UTF-8"?>\n${lines(before)}<${this.rootName}${declarations.join('')}${locations.join('')}`,
    )
  }

  private writeContent(): void {
    const { frames, output, speller } = this
    while (frames.length) {
      const { object, name, pending, keepsBlanks } = frames[frames.length - 1]!
      const run = pending.length ? pending[pending.length - 1]! : undefined
      if (!run) {
        frames.pop()
        output.add(keepsBlanks ? `</${name}>` : `\n${indentOf(frames.length)}</${name}>`)
      } else if (run.done === run.values.length) pending.pop()
      else if (!run.field.feature.mapped) this.writeValue(object, run.field, run.values[run.done++])
      else {
        const entry = speller.entryIn(object, run.field, run.values[run.done++])
        if (entry.feature[0] === '#') output.add(this.lineStart() + speller.markupOf(object, run.field, entry, inText))
        else this.writeValue(object, speller.fieldOf(entry), entry.value)
      }
    }
  }

  private writeValue(owner: EObject, field: Field, value: unknown): void {
    const { speller, prefixes, output } = this
    const layout = layoutOfChild(field, value)
    const element = speller.elementFor(owner, field, layout)
    if (layout && !this.saver.isElsewhere(value as EObject)) return this.writeObject(value as EObject, layout, element)
    const [name, start] = this.open(owner, element)
    if (value == null) output.add(`${start} ${prefixes.prefixOf(XSI_URI, false, 'xsi')}:nil="true"/>`)
    else if (layout)
      output.add(
        `${start}${this.attribute(owner, 'href', speller.references.pointerTo(owner, field, value as EObject))}/>`,
      )
    else output.add(start + this.textContent(owner, field, value, name))
  }

  private writeObject(object: EObject, layout: ClassLayout, element: ElementName): void {
    const { speller, frames, output } = this
    const shape = shapeOf(layout)
    enter(this.saver, object, layout, frames.length)
    const [name, opening] = this.open(object, element)
    const start = opening + this.attributesOf(object, shape)
    const content = shape.content && speller.valueOf(object, shape.content)
    const pending: PendingContent[] = []
    let keepsBlanks = !!shape.mixed && !shape.isUndeclared
    for (const field of shape.elements) {
      const value = speller.valueOf(object, field)
      const values = value === LEFT_OUT ? undefined : field.feature.many ? (value as unknown[]) : [value]
      if (values?.length) pending.push({ field, values, done: 0 })
      // Indentation around comments alone would be read as text.
      if (values && field === shape.mixed)
        keepsBlanks ||= !values.every((each) => isEntry(each) && each.feature[0] !== '#')
    }
    const text = content === LEFT_OUT ? undefined : content
    if (!pending.length)
      return output.add(
        text === undefined ? `${start}/>` : start + this.textContent(object, shape.content!, text, name),
      )
    output.add(`${start}>${text === undefined ? '' : this.text(object, shape.content!, text)}`)
    keepsBlanks ||= !!shape.content || (shape.isUndeclared && !!frames.at(-1)?.keepsBlanks)
    frames.push({
      object,
      name,
      pending: pending.reverse(),
      defaultNamespace: this.prefixes.defaultNamespace,
      keepsBlanks,
    })
  }

  private attributesOf(object: EObject, shape: Shape): string {
    const { speller, prefixes } = this
    let text = ''
    for (const field of shape.attributes) {
      const value = speller.valueOf(object, field)
      if (value === LEFT_OUT || value === undefined) continue
      if (!field.feature.mapped) {
        const spelled = field.feature.many
          ? speller.wordsOf(object, field, value as unknown[], prefixes)
          : speller.textOf(object, field, value, prefixes)
        text += this.attribute(object, speller.attributeNameOf(object, field, prefixes), spelled, field)
        continue
      }
      for (const entry of speller.attributeEntriesIn(object, shape, field, value as unknown[])) {
        const member = speller.fieldOf(entry)
        text += this.attribute(
          object,
          speller.attributeNameOf(object, member, prefixes),
          speller.textOf(object, member, entry.value, prefixes),
          member,
        )
      }
    }
    return text
  }

  /** Gives the name of a new element, and its start tag so far. */
  private open(object: EObject, { namespace, local, type, hint }: ElementName): [name: string, start: string] {
    const { frames, prefixes } = this
    const isRoot = !frames.length
    const needsNoDefault = !namespace || (!!type && !namespaceOf(type.descriptor))
    if (!isRoot) prefixes.defaultNamespace = frames[frames.length - 1]!.defaultNamespace
    // The importer makes up a prefix such as `_0` where a schema's files use none.
    else if (!prefixes.declared.size && hint?.startsWith('_'))
      prefixes.declared.set('', (prefixes.defaultNamespace = namespace))
    const undeclares = needsNoDefault && prefixes.defaultNamespace !== ''
    if (undeclares) prefixes.defaultNamespace = ''
    if (undeclares && isRoot) prefixes.declared.delete('')
    const name = qualified(prefixes.prefixOf(namespace, true, hint), local)
    if (isRoot) this.rootName = name
    const start = isRoot ? '' : `${this.lineStart()}<${name}${undeclares ? ' xmlns=""' : ''}`
    return [name, type ? start + this.attribute(object, ...this.speller.typeAttributeOf(type, prefixes)) : start]
  }

  private lineStart(): string {
    const { frames } = this
    return frames[frames.length - 1]!.keepsBlanks ? '' : `\n${indentOf(frames.length)}`
  }

  /** The rest of an element that holds only text. */
  private textContent(owner: EObject, field: Field, value: unknown, name: string): string {
    return `>${this.text(owner, field, value)}</${name}>`
  }

  private text(owner: EObject, field: Field, value: unknown): string {
    const { speller, prefixes } = this
    return speller.escape(owner, field.label, speller.textOf(owner, field, value, prefixes), inText)
  }

  private attribute(owner: EObject, name: string, value: string, field?: Field): string {
    return ` ${name}="${field?.isPlain ? value : this.speller.escape(owner, field?.label ?? name, value, inAttribute)}"`
  }
}
