import type { EObject } from '../../core/eobject.js'
import { formOf, type Field, type ClassForm } from '../../documents/class-form.js'
import { messageOf, quote, SaveError } from '../../documents/errors.js'
import { LEFT_OUT, Saver, type Saveable, type SaveOptions } from '../../documents/saving/saver.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import { indentOf, Output } from '../text/output.js'
import { escapeAttribute, escapeText, isXmlName } from '../xml/escape.js'
import { Prefixes } from './prefixes.js'
import { StartTag } from './start-tag.js'
import { Style, styles } from './style.js'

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

/** Writes a model as XMI, in EMF's layout. A document that was loaded keeps the layout that it had. */
export function saveXmi(subject: Saveable, options: SaveOptions = {}): string {
  return new XmiWriter(new Saver(subject, options)).write()
}

class XmiWriter {
  private readonly saver: Saver
  private readonly style: Style
  private readonly prefixes: Prefixes
  private readonly encodesReferences: boolean
  private readonly tag: StartTag
  private readonly output: Output
  private readonly frames: Frame[] = []
  private readonly checkedNames = new Set<Field>()
  /** The depth of the roots: one if they are wrapped. */
  private readonly margin: number

  constructor(saver: Saver) {
    const style = (saver.resource && styles.get(saver.resource)) ?? new Style()
    const isMetamodel = !!saver.roots[0] && !!formOf(saver.roots[0].$$class).dialect.isMetamodel
    this.saver = saver
    this.style = style
    this.output = new Output(style.newline)
    this.encodesReferences = style.encodesReferences ?? isMetamodel
    this.prefixes = new Prefixes(style, this.encodesReferences)
    this.tag = new StartTag((style.breaksLines ?? isMetamodel) ? 80 : Infinity)
    this.margin = saver.roots.length !== 1 || style.isWrapped ? 1 : 0
  }

  /** The first tag declares the namespaces, so its name and those are written last. */
  write(): string {
    const { saver, style, output, tag, prefixes } = this
    const extras = style.extras.get(undefined)
    const hasContent = saver.roots.length > 0 || !!extras?.elements.length
    if (this.margin) {
      for (const { name, value } of extras?.attributes ?? [])
        output.add(` xmi:${name}="${escapeAttribute(value, style)}"`)
      output.add(hasContent ? '>\n' : '/>\n')
    }
    const elements = extras?.elements.map((element) => `  ${element}\n`) ?? []
    output.add(elements.slice(0, style.leadingExtras).join(''))
    for (const root of saver.roots) this.writeTree(root)
    output.add(elements.slice(style.leadingExtras).join(''))
    if (this.margin && hasContent) output.add('</xmi:XMI>\n')
    saver.finish()

    const top = this.margin ? 'xmi:XMI' : prefixes.nameOf(formOf(saver.roots[0]!.$$class))
    tag.begin(top, 0)
    for (const { name, value } of prefixes.declarations()) tag.add(name, this.escape(undefined, name, value))
    const head = `${style.prolog}<${top}${tag.text}`
    const declaredAs = (encoding: string) =>
      output.finish(`<?xml version="${style.xmlVersion}" encoding="${encoding}"?>\n${head}`)
    const document = declaredAs(style.ascii ?? 'UTF-8')
    // Names and comments cannot be escaped.
    return style.ascii && /[\x80-\uffff]/.test(document) ? declaredAs('UTF-8') : document
  }

  private writeTree(root: EObject): void {
    const { frames } = this
    const form = formOf(root.$$class)
    this.writeObject(root, form, this.prefixes.nameOf(form), false)
    while (frames.length) {
      const frame = frames[frames.length - 1]!
      const { object, pending } = frame
      const next = pending.length ? pending[pending.length - 1]! : undefined
      if (!next) this.closeObject(frames.pop()!)
      else if (next.done === next.values.length) pending.pop()
      else this.writeElement(object, next.field, next.values[next.done++])
    }
  }

  private writeObject(object: EObject, form: ClassForm, name: string, statesClass: boolean): void {
    const { saver, tag, frames } = this
    const depth = frames.length + this.margin
    const id = saver.enter(object, form, frames.length)
    const extras = this.style.extras.size ? this.style.extras.get(object) : undefined
    const pending: Elements[] = []
    tag.begin(name, depth)
    if (statesClass) this.addClass(form)
    if (id !== undefined) tag.add('xmi:id', this.escape(object, 'its ID', id))
    if (extras)
      for (const each of extras.attributes) tag.add(`xmi:${each.name}`, this.escape(object, each.name, each.value))
    const containerField = frames.length ? undefined : saver.containerFieldOf(object, form)
    if (containerField) this.addFeature(object, containerField, object.$$container, pending)
    for (const field of form.persistent) {
      const value = saver.valueOf(object, field)
      if (value !== LEFT_OUT) this.addFeature(object, field, value, pending)
    }
    const isOpen = pending.length > 0 || !!extras?.elements.length
    this.output.add(`${depth ? `${indentOf(depth)}<${name}` : ''}${tag.text}${isOpen ? '>\n' : '/>\n'}`)
    if (isOpen) frames.push({ object, name, pending: pending.reverse() })
  }

  private closeObject({ object, name }: Frame): void {
    const depth = this.frames.length + this.margin
    const extras = this.style.extras.size ? this.style.extras.get(object) : undefined
    if (extras) for (const element of extras.elements) this.output.add(`${indentOf(depth + 1)}${element}\n`)
    this.output.add(`${indentOf(depth)}</${name}>\n`)
  }

  /** Adds an attribute to the tag, or leaves the feature for child elements. */
  private addFeature(object: EObject, field: Field, value: unknown, pending: Elements[]): void {
    if (!this.checkedNames.has(field)) {
      if (!isXmlName(field.name)) this.saver.refuse(object, `XML cannot hold the feature name ${quote(field.name)}`)
      this.checkedNames.add(field)
    }
    const text = value === undefined ? undefined : this.attributeText(object, field, value)
    if (text !== undefined)
      this.tag.add(field.feature.xmiName ?? field.name, field.isPlain ? text : this.escape(object, field.label, text))
    else pending.push({ field, values: field.feature.many ? (value as unknown[]) : [value], done: 0 })
  }

  private attributeText(object: EObject, field: Field, value: unknown): string | undefined {
    const { many, containment } = field.feature
    const { style } = this
    if (field.name === 'xmlns' || (field.name === 'href' && !style.hasHrefAttributes)) return undefined
    if (style.elementValues.size && style.elementValues.has(field)) return undefined
    if (many && !(value as unknown[]).length) return ''
    if (field.codec) return many ? undefined : this.print(object, field, value)
    if (containment || style.pointerOf(object, field)) return undefined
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
    const form = formOf(target.$$class)
    return needsClass(field, form, target) ? `${this.prefixes.nameOf(form)} ${href}` : href
  }

  private writeElement(owner: EObject, field: Field, value: unknown): void {
    const { saver, tag, output } = this
    const { standIns } = this.style
    const name = field.feature.xmiName ?? (standIns.size && standIns.has(field) ? field.feature.xmlName! : field.name)
    const depth = this.frames.length + this.margin
    if (value == null) {
      this.prefixes.usesXsi = true
      return output.add(`${indentOf(depth)}<${name} xsi:nil="true"/>\n`)
    }
    if (field.codec) {
      const text = this.escape(owner, field.label, this.print(owner, field, value), escapeText)
      return output.add(`${indentOf(depth)}<${name}>${text}</${name}>\n`)
    }
    const target = value as EObject
    const form = formOf(target.$$class)
    if (field.feature.containment && !saver.isElsewhere(target))
      return this.writeObject(target, form, name, this.style.namesEveryClass || form.key !== field.target)
    const href = saver.hrefOf(owner, field, target)
    tag.begin(name, depth)
    const isLocal = !href.includes('#')
    const isIdref = isLocal && this.style.pointerOf(owner, field) === 'xmi:idref'
    if (!isIdref && needsClass(field, form, target)) this.addClass(form)
    tag.add(isIdref ? 'xmi:idref' : 'href', this.escape(owner, field.label, isLocal && !isIdref ? `#${href}` : href))
    output.add(`${indentOf(depth)}<${name}${tag.text}/>\n`)
  }

  private print(owner: EObject, field: Field, value: unknown): string {
    return field === this.style.starred && value === -1 ? '*' : this.saver.print(owner, field, value)
  }

  private addClass(form: ClassForm): void {
    const { typeAttribute } = this.style
    this.prefixes.usesXsi ||= typeAttribute === 'xsi:type'
    this.tag.add(typeAttribute, this.prefixes.nameOf(form))
  }

  private escape(object: EObject | undefined, what: string, text: string, escape = escapeAttribute): string {
    try {
      return escape(text, this.style)
    } catch (error) {
      const reason = `${messageOf(error)}, which is in ${what}`
      if (object) this.saver.refuse(object, reason)
      throw new SaveError(reason)
    }
  }
}

/** EMF makes its stand-in of the declared class, so it must be told another if that one is abstract. */
function needsClass(field: Field, form: ClassForm, target: EObject): boolean {
  return form.key !== field.target && (isPlaceholder(target) || !!form.kinds.get(field.target)?.abstract)
}
