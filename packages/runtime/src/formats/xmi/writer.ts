import type { EObject } from '../../core/eobject.js'
import { layoutOf, type Field, type ClassLayout } from '../../documents/class-layout.js'
import { messageOf, SaveError } from '../../common/errors.js'
import { LEFT_OUT, type Saver } from '../../documents/saving/saver.js'
import { indentOf, Output } from '../text/output.js'
import { escapeAttribute, escapeText } from '../../common/xml/escape.js'
import { Prefixes } from './prefixes.js'
import { checkFeatureName, needsClass } from './rules.js'
import { openingOf, StartTag } from './start-tag.js'

/** The values of a feature that are written as child elements, and how many of them have been. */
interface Elements {
  readonly field: Field
  readonly values: readonly unknown[]
  done: number
}

/** An object whose start tag is written and whose child elements are not. Its features are in reverse order. */
interface Frame {
  readonly object: EObject
  readonly name: string
  readonly pending: Elements[]
}

const [LABEL, ID, TYPE, HREF] = [' xmi:label="', ' xmi:id="', ' xsi:type="', ' href="']

/** Writes a document in EMF's layout. */
export function writeXmi(saver: Saver): string {
  return new XmiWriter(saver).write()
}

class XmiWriter {
  private readonly saver: Saver
  private readonly prefixes = new Prefixes()
  /** Whether all references are attributes, with `#` also within the file, as in `.ecore` files. */
  private readonly encodesReferences: boolean
  private readonly width: number
  private readonly tag: StartTag
  private readonly output = new Output()
  private readonly frames: Frame[] = []
  private readonly openings = new Map<Field, string>()
  /** The depth of the roots: one if they are wrapped. */
  private readonly margin: number

  constructor(saver: Saver) {
    const isMetamodel = !!saver.roots[0] && !!layoutOf(saver.roots[0].$$class).dialect.isMetamodel
    this.saver = saver
    this.encodesReferences = isMetamodel
    this.width = isMetamodel ? 80 : Infinity
    this.tag = new StartTag(this.output, this.width)
    this.margin = saver.roots.length === 1 ? 0 : 1
  }

  /** The first tag declares the namespaces, so its name and those are written last. */
  write(): string {
    const { saver, output, prefixes } = this
    if (this.margin) output.add(saver.roots.length ? '>\n' : '/>\n')
    for (const root of saver.roots) this.writeTree(root)
    if (saver.roots.length > 1) output.add('</xmi:XMI>\n')
    saver.finish()

    const top = this.margin ? 'xmi:XMI' : prefixes.nameOf(layoutOf(saver.roots[0]!.$$class))
    const declarations = new Output()
    const tag = new StartTag(declarations, this.width)
    tag.begin(top, 0)
    for (const { name, value } of prefixes.declarations()) tag.add(openingOf(name), this.escape(undefined, name, value))
    return output.finish(`<?xml version="1.0" encoding="UTF-8"?>\n<${top}${declarations.finish()}`)
  }

  private writeTree(root: EObject): void {
    const { frames } = this
    const form = layoutOf(root.$$class)
    this.writeObject(root, form, this.prefixes.nameOf(form), false)
    while (frames.length) {
      const frame = frames[frames.length - 1]!
      const { object, pending } = frame
      const next = pending.length ? pending[pending.length - 1]! : undefined
      if (!next) this.output.add(`${indentOf(frames.length - 1 + this.margin)}</${frames.pop()!.name}>\n`)
      else if (next.done === next.values.length) pending.pop()
      else if (!next.field.feature.mapped) this.writeElement(object, next.field, next.values[next.done++])
      else this.writeElement(object, ...this.saver.open(object, next.field, next.values[next.done++]))
    }
  }

  private writeObject(object: EObject, form: ClassLayout, name: string, statesClass: boolean, label?: string): void {
    const { saver, tag, frames } = this
    const depth = frames.length + this.margin
    const id = saver.enter(object, form, frames.length)
    const pending: Elements[] = []
    if (depth) {
      this.output.add(indentOf(depth))
      this.output.add('<')
      this.output.add(name)
    }
    tag.begin(name, depth)
    if (label) tag.add(LABEL, label)
    if (statesClass) this.addClass(form)
    if (id !== undefined) tag.add(ID, this.escape(object, 'its ID', id))
    const containerField = frames.length ? undefined : saver.containerFieldOf(object, form)
    if (containerField) this.addFeature(object, containerField, object.$$container, pending)
    for (const field of form.persistent) {
      const value = saver.valueOf(object, field)
      if (value !== LEFT_OUT) this.addFeature(object, field, value, pending)
    }
    const isOpen = pending.length > 0
    this.output.add(isOpen ? '>\n' : '/>\n')
    if (isOpen) frames.push({ object, name, pending: pending.reverse() })
  }

  /** Adds an attribute to the tag, or leaves the feature for child elements. */
  private addFeature(object: EObject, field: Field, value: unknown, pending: Elements[]): void {
    let opening = this.openings.get(field)
    if (!opening) {
      checkFeatureName(this.saver, object, field)
      this.openings.set(field, (opening = openingOf(field.feature.xmiName ?? field.name)))
    }
    const text = value === undefined ? undefined : this.attributeText(object, field, value)
    if (text !== undefined) this.tag.add(opening, field.isPlain ? text : this.escape(object, field.label, text))
    else pending.push({ field, values: field.feature.many ? (value as unknown[]) : [value], done: 0 })
  }

  private attributeText(object: EObject, field: Field, value: unknown): string | undefined {
    const { many, containment } = field.feature
    if (field.name === 'xmlns' || field.name === 'href') return undefined
    if (many && !(value as unknown[]).length) return ''
    if (field.codec) return many ? undefined : this.saver.print(object, field, value)
    if (containment) return undefined
    if (!many) return this.referenceText(object, field, value as EObject)
    const texts = (value as EObject[]).map((target) => this.referenceText(object, field, target))
    return texts.includes(undefined) ? undefined : texts.join(' ')
  }

  /** Nothing, for a reference that must be an element. */
  private referenceText(owner: EObject, field: Field, target: EObject): string | undefined {
    const href = this.saver.hrefOf(owner, field, target)
    const isLocal = !href.includes('#')
    if (!this.encodesReferences) return isLocal ? href : undefined
    if (isLocal) return `#${href}`
    if (/\s/.test(href)) return undefined
    const form = layoutOf(target.$$class)
    return needsClass(field, form, target) ? `${this.prefixes.nameOf(form)} ${href}` : href
  }

  private writeElement(owner: EObject, field: Field, value: unknown): void {
    const { saver, tag, output } = this
    const name = field.feature.xmiName ?? field.name
    const depth = this.frames.length + this.margin
    const label = field.entry?.isLabelled ? this.escape(owner, field.label, field.entry.name) : undefined
    const start = label ? `${name} xmi:label="${label}"` : name
    if (value == null) {
      this.prefixes.usesXsi = true
      return output.add(`${indentOf(depth)}<${start} xsi:nil="true"/>\n`)
    }
    if (field.codec) {
      const text = this.escape(owner, field.label, this.saver.print(owner, field, value), escapeText)
      return output.add(`${indentOf(depth)}<${start}>${text}</${name}>\n`)
    }
    const target = value as EObject
    const form = layoutOf(target.$$class)
    if (field.feature.containment && !saver.isElsewhere(target))
      return this.writeObject(target, form, name, form.key !== field.target, label)
    const href = saver.hrefOf(owner, field, target)
    output.add(`${indentOf(depth)}<${start}`)
    tag.begin(name, depth)
    if (needsClass(field, form, target)) this.addClass(form)
    tag.add(HREF, this.escape(owner, field.label, href.includes('#') ? href : `#${href}`))
    output.add('/>\n')
  }

  private addClass(form: ClassLayout): void {
    this.prefixes.usesXsi = true
    this.tag.add(TYPE, this.prefixes.nameOf(form))
  }

  private escape(object: EObject | undefined, what: string, text: string, escape = escapeAttribute): string {
    try {
      return escape(text)
    } catch (error) {
      const reason = `${messageOf(error)}, which is in ${what}`
      if (object) this.saver.refuse(object, reason)
      throw new SaveError(reason)
    }
  }
}
