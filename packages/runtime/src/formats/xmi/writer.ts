import { messageOf, SaveError } from '../../common/errors.js'
import { escapeAttribute, escapeText, freePrefix } from '../../common/xml/characters.js'
import { XMI_URI, XML_URI, XSI_URI, type Attribute } from '../../common/xml/namespaces.js'
import type { EObject } from '../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../documents/class-layout.js'
import { LEFT_OUT, type Saver } from '../../documents/saving/saver.js'
import { indentOf, Output } from '../text/output.js'
import { checkFeatureName, classNameOf, needsClass } from './rules.js'

/** The values of a feature that are written as child elements, and how many of them have been. */
interface PendingElements {
  readonly field: Field
  readonly values: readonly unknown[]
  done: number
}

/** An object whose start tag is written and whose child elements are not. Its features are in reverse order. */
interface XmiWriteFrame {
  readonly object: EObject
  readonly name: string
  readonly pending: PendingElements[]
}

const [LABEL, ID, TYPE, HREF] = [' xmi:label="', ' xmi:id="', ' xsi:type="', ' href="']

/** Writes a document in EMF's layout. */
export function writeXmi(saver: Saver): string {
  return new XmiWriter(saver).write()
}

class XmiWriter {
  private readonly saver: Saver
  private readonly prefixes = new XmiPrefixes()
  /** Whether all references are attributes, with `#` also within the file, as in `.ecore` files. */
  private readonly encodesReferences: boolean
  private readonly width: number
  private readonly tag: StartTag
  private readonly output = new Output()
  private readonly frames: XmiWriteFrame[] = []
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
    const layout = layoutOf(root.$$class)
    this.writeObject(root, layout, this.prefixes.nameOf(layout), false)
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

  private writeObject(object: EObject, layout: ClassLayout, name: string, statesClass: boolean, label?: string): void {
    const { saver, tag, frames } = this
    const depth = frames.length + this.margin
    const id = saver.enter(object, layout, frames.length)
    const pending: PendingElements[] = []
    if (depth) {
      this.output.add(indentOf(depth))
      this.output.add('<')
      this.output.add(name)
    }
    tag.begin(name, depth)
    if (label) tag.add(LABEL, label)
    if (statesClass) this.addClass(layout)
    if (id !== undefined) tag.add(ID, this.escape(object, 'its ID', id))
    const containerField = frames.length ? undefined : saver.containerFieldOf(object, layout)
    if (containerField) this.addFeature(object, containerField, object.$$container, pending)
    for (const field of layout.persistent) {
      const value = saver.valueOf(object, field)
      if (value !== LEFT_OUT) this.addFeature(object, field, value, pending)
    }
    const isOpen = pending.length > 0
    this.output.add(isOpen ? '>\n' : '/>\n')
    if (isOpen) frames.push({ object, name, pending: pending.reverse() })
  }

  /** Adds an attribute to the tag, or leaves the feature for child elements. */
  private addFeature(object: EObject, field: Field, value: unknown, pending: PendingElements[]): void {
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

  /** Returns `undefined` for a reference that must be an element. */
  private referenceText(owner: EObject, field: Field, target: EObject): string | undefined {
    const href = this.saver.hrefOf(owner, field, target)
    const isLocal = !href.includes('#')
    if (!this.encodesReferences) return isLocal ? href : undefined
    if (isLocal) return `#${href}`
    if (/\s/.test(href)) return undefined
    const layout = layoutOf(target.$$class)
    return needsClass(field, layout, target) ? `${this.prefixes.nameOf(layout)} ${href}` : href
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
    const layout = layoutOf(target.$$class)
    if (field.feature.containment && !saver.isElsewhere(target))
      return this.writeObject(target, layout, name, layout.key !== field.target, label)
    const href = saver.hrefOf(owner, field, target)
    output.add(`${indentOf(depth)}<${start}`)
    tag.begin(name, depth)
    if (needsClass(field, layout, target)) this.addClass(layout)
    tag.add(HREF, this.escape(owner, field.label, href.includes('#') ? href : `#${href}`))
    output.add('/>\n')
  }

  private addClass(layout: ClassLayout): void {
    this.prefixes.usesXsi = true
    this.tag.add(TYPE, this.prefixes.nameOf(layout))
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

/** What stands before the value of an attribute. */
export function openingOf(name: string): string {
  return ` ${name}="`
}

/** Puts attributes after the name of a tag. As in EMF, one starts a new line if the line is past the width. */
export class StartTag {
  private column = 0
  private depth = 0
  private readonly output: Output
  private readonly width: number

  constructor(output: Output, width: number) {
    this.output = output
    this.width = width
  }

  begin(name: string, depth: number): void {
    this.depth = depth
    this.column = indentOf(depth).length + 1 + name.length
  }

  /** The value has been escaped. */
  add(opening: string, value: string): void {
    const { output } = this
    if (this.column > this.width) {
      const indent = indentOf(this.depth + 2).slice(1)
      output.add(`\n${indent}`)
      this.column = indent.length
    }
    output.add(opening)
    output.add(value)
    output.add('"')
    this.column += opening.length + value.length + 1
  }
}

/** Gives each package a prefix of its own as its first class is written. */
export class XmiPrefixes {
  usesXsi = false
  private readonly byUri = new Map<string, string>()
  private readonly taken = new Set(['xmi', 'xsi', 'xml', 'xmlns'])
  private readonly names = new Map<ClassLayout, string>()

  /** The qualified name of a class, such as `casino:User`. */
  nameOf(layout: ClassLayout): string {
    let name = this.names.get(layout)
    if (name) return name
    const { nsURI, nsPrefix } = layout.descriptor.package
    const prefix = this.byUri.get(nsURI) ?? this.choose(nsURI, nsPrefix)
    this.names.set(layout, (name = `${prefix}:${classNameOf(layout)}`))
    return name
  }

  /** The declarations for the top element, in EMF's order. */
  declarations(): Attribute[] {
    const packages = Array.from(this.byUri, ([value, prefix]) => ({ name: `xmlns:${prefix}`, value }))
    return [
      { name: 'xmi:version', value: '2.0' },
      { name: 'xmlns:xmi', value: XMI_URI },
      ...(this.usesXsi ? [{ name: 'xmlns:xsi', value: XSI_URI }] : []),
      ...packages.sort((a, b) => (a.name < b.name ? -1 : 1)),
    ]
  }

  private choose(nsURI: string, nsPrefix: string): string {
    // XML allows its own namespace no other prefix.
    const prefix = nsURI === XML_URI ? 'xml' : freePrefix(nsPrefix, this.taken)
    this.taken.add(prefix)
    this.byUri.set(nsURI, prefix)
    return prefix
  }
}
