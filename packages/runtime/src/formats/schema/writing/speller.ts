// How values are spelled and what their elements are called, for new documents and for changes to loaded ones.

import type { Fields } from '../../../core/class-info.js'
import type { EObject } from '../../../core/eobject.js'
import type { Feature } from '../../../core/descriptors.js'
import { show } from '../../../core/labels.js'
import { layoutOf, type ClassLayout, type Field } from '../../../documents/class-layout.js'
import { messageOf, quote, SaveError } from '../../../common/errors.js'
import { LEFT_OUT, type Saver } from '../../../documents/saving/saver.js'
import { isEntry, type MapEntry } from '../../../feature-maps/entry.js'
import { fieldOfMember } from '../../../feature-maps/in-documents.js'
import { elementsFor, substituteFor } from '../../../feature-maps/layout.js'
import { namespaceOf, qualifiedNameOf, qualify, splitQualified } from '../../../feature-maps/names.js'
import { isObject } from '../../../core/arguments.js'
import { isXmlName } from '../../../common/xml/characters.js'
import { XSI_URI } from '../../../common/xml/namespaces.js'
import { localNameOf, shapeOf, takesAnything, type Shape } from '../shape.js'
import { nameOfType, qualified, type Naming } from './naming.js'
import { ReferenceSpeller } from './references.js'

const TYPE_ATTRIBUTE = /* @__PURE__ */ qualify(XSI_URI, 'type')

/** The name of an element, and the class that it must state. */
export interface ElementName {
  readonly namespace: string
  readonly local: string
  readonly type: ClassLayout | undefined
  /** The prefix that the package of the element's class asks for. */
  readonly hint: string | undefined
}

export class Speller {
  readonly saver: Saver
  readonly references: ReferenceSpeller
  private readonly elements = new Map<Field, Map<ClassLayout | undefined, ElementName>>()

  /** `repairs` collects the edits that the model needs before it can be saved. */
  constructor(saver: Saver, repairs: (() => void)[]) {
    this.saver = saver
    this.references = new ReferenceSpeller(saver, repairs)
  }

  checkRoots(): void {
    const { length } = this.saver.roots
    if (length !== 1) throw new SaveError(`A document in the form of a schema has one root, and this has ${length}`)
  }

  /** Like `Saver.valueOf`, but a required value is written even if it is the metamodel's default. */
  valueOf(object: EObject, field: Field): unknown {
    const value = this.saver.valueOf(object, field)
    return value === LEFT_OUT && isAlwaysStated(field) ? (object as Fields)[field.feature.slot] : value
  }

  /** Throws a `SaveError` if the value is no entry of a feature map. */
  entryIn(owner: EObject, map: Field, value: unknown): MapEntry {
    if (isEntry(value)) return value
    return this.saver.refuse(owner, `${map.label} has ${show(value)}, which is no entry with a feature and a value`)
  }

  /** The entries of an attribute wildcard that have a value. */
  attributeEntriesIn(owner: EObject, { attributes }: Shape, map: Field, values: readonly unknown[]): MapEntry[] {
    const names = new Set(attributes.map(({ feature }) => qualifiedNameOf(feature)))
    const entries = values.map((value) => this.entryIn(owner, map, value))
    for (const { $, feature } of entries)
      if (names.size === names.add(qualifiedNameOf($.feature)).size)
        this.saver.refuse(owner, `${map.label} has ${quote(feature)}, but an element can have an attribute only once`)
    return entries.filter(({ value }) => value !== undefined)
  }

  fieldOf(entry: MapEntry): Field {
    return fieldOfMember(entry.$)
  }

  /** `layout` is the class of a child. */
  elementFor(owner: EObject, field: Field, layout: ClassLayout | undefined): ElementName {
    let known = this.elements.get(field)
    if (!known) this.elements.set(field, (known = new Map()))
    let name = known.get(layout)
    if (!name) {
      const { feature } = field
      const isOpen = layout && feature.xml?.kind === 'element' && !field.entry
      const element = (isOpen && substituteFor(feature, layout.info)) || feature
      if (element.xml?.abstract)
        this.saver.refuse(
          owner,
          `${field.label} is an abstract element, and none that stands in for it is known for its value`,
        )
      const isDeclared =
        layout &&
        (takesAnything(element)
          ? shapeOf(layout).isUndeclared
          : layout.descriptor.name === element.target && layout.descriptor.package.nsURI === element.targetURI)
      known.set(layout, (name = this.nameOf(owner, element, layout, !isDeclared)))
    }
    return name
  }

  /** For an object that is in no document root: the global element of its class, or else the name of its type. */
  rootElementFor(root: EObject, layout: ClassLayout): ElementName {
    const [element] = elementsFor(layout.info)
      .sort((a, b) => Number(!!a.xml!.heads) - Number(!!b.xml!.heads))
      .sort((a, b) => Number(b.target === layout.descriptor.name) - Number(a.target === layout.descriptor.name))
    if (element) return this.nameOf(root, element, layout, element.target !== layout.descriptor.name)
    const local = layout.descriptor.xml?.name ?? layout.descriptor.name
    this.checkName(root, local)
    return {
      namespace: namespaceOf(layout.descriptor),
      local,
      type: undefined,
      hint: layout.descriptor.package.nsPrefix,
    }
  }

  attributeNameOf(owner: EObject, { feature }: Field, naming: Naming): string {
    const [namespace, local] = [feature.xml?.namespace, localNameOf(feature)]
    if (local === 'xmlns' || !feature.xml?.kind || feature.type === 'object')
      this.checkName(owner, local === 'xmlns' ? '' : local, local)
    return namespace
      ? `${naming.prefixOf(namespace, false, namespace === XSI_URI ? 'xsi' : undefined)}:${local}`
      : local
  }

  typeAttributeOf(layout: ClassLayout, naming: Naming): [name: string, value: string] {
    return [`${naming.prefixOf(XSI_URI, false, 'xsi')}:type`, nameOfType(layout, naming)]
  }

  /** One value of an attribute or a reference, not yet escaped. */
  textOf(owner: EObject, field: Field, value: unknown, naming: Naming): string {
    const { feature } = field
    if (!field.codec) return this.references.textOf(owner, field, value as EObject, naming)
    if (feature.xml?.type?.holdsQNames && Array.isArray(value)) value = value.map((each) => nameInText(each, naming))
    const text = this.saver.print(owner, field, value)
    if (typeof value === 'number')
      return Number.isFinite(value) || !feature.xml?.type ? text : text.replace('Infinity', 'INF')
    return feature.xml?.type?.isQName || feature.name === TYPE_ATTRIBUTE ? nameInText(text, naming) : text
  }

  /** The values of a list as one attribute. */
  wordsOf(owner: EObject, field: Field, values: readonly unknown[], naming: Naming): string {
    return values.map((value) => this.checkWord(owner, field, this.textOf(owner, field, value, naming))).join(' ')
  }

  checkWord(owner: EObject, field: Field, text: string): string {
    const isSound = /^[^ \t\r\n]+$/.test(text) || (!field.codec && text.includes('#'))
    return isSound
      ? text
      : this.saver.refuse(owner, `${field.label} is one attribute, so it cannot hold ${quote(text)} among its words`)
  }

  /** Text, a section of character data, a comment or an instruction, as markup. */
  markupOf(owner: EObject, map: Field, { feature, value }: MapEntry, escapeText: (text: string) => string): string {
    const text = value as string
    const escaped = this.escape(owner, map.label, text, escapeText)
    // A carriage return needs a character reference, which a CDATA section cannot hold.
    if (feature === '#text' || (feature === '#cdata' && escaped.includes('&#'))) return escaped
    if (feature === '#cdata') return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
    const [target] = text.split(/\s/, 1)
    if (feature === '#comment' && !/--|-$/.test(text)) return `<!--${text}-->`
    if (feature === '#instruction' && isXmlName(target!) && !/^xml$/i.test(target!) && !text.includes('?>'))
      return `<?${text}?>`
    return this.saver.refuse(
      owner,
      `XML cannot hold ${quote(text)} as ${feature === '#comment' ? 'a comment' : 'an instruction'}, which is in ${map.label}`,
    )
  }

  escape(owner: EObject, what: string, text: string, escape: (text: string) => string): string {
    try {
      return escape(text)
    } catch (error) {
      return this.saver.refuse(owner, `${messageOf(error)}, which is in ${what}`)
    }
  }

  private nameOf(owner: EObject, element: Feature, layout: ClassLayout | undefined, statesType: boolean): ElementName {
    const [namespace, local] = [element.xml?.namespace ?? '', localNameOf(element)]
    this.checkName(owner, local)
    const declarer = [layout?.descriptor, ...owner.$$class.kinds.values()].find(
      (descriptor) => descriptor && namespaceOf(descriptor) === namespace,
    )
    return { namespace, local, type: statesType ? layout : undefined, hint: declarer?.package.nsPrefix }
  }

  private checkName(owner: EObject, name: string, shown = name): void {
    if (!isXmlName(name)) this.saver.refuse(owner, `XML cannot hold the name ${quote(shown)}`)
  }
}

export function isAlwaysStated({ feature, defaultValue }: Field): boolean {
  return feature.lower > 0 && !feature.setFlag && defaultValue !== undefined && !!feature.xml?.kind
}

/** The class of a value that is a child. */
export function layoutOfChild({ feature }: Field, value: unknown): ClassLayout | undefined {
  return feature.containment && isObject(value) ? layoutOf(value.$$class) : undefined
}

/** A name without a namespace is written as it stands. */
function nameInText(name: string, naming: Naming): string {
  const parts = typeof name === 'string' ? splitQualified(name) : undefined
  return parts ? qualified(parts[0] && naming.prefixOf(parts[0], true), parts[1]) : name
}
