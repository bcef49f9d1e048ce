import { messageOf, quote, type Problem } from '../../common/errors.js'
import type { SourceText } from '../../common/text/source.js'
import { needsValue, setValue, store, storeChild, storeNothing, valuesOf } from '../../core/access.js'
import type { Class, ConcreteClass } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { setOrigin } from '../../objects/origin.js'
import { fits, layoutOfClass, type ClassLayout, type Field } from '../class-layout.js'
import { entryRulesOf } from '../entries.js'
import { createGap } from '../gaps.js'
import { setId } from '../ids.js'
import { formerNamesIn, type LinkState } from '../link-state.js'
import type { ForwardReference, UnlinkedDocument } from '../linking/unlinked-document.js'
import { wrongClass } from '../linking/unlinked-document.js'
import type { Original } from '../original.js'
import type { DocumentIds } from '../paths/fragment-resolver.js'
import { IdIndex } from '../paths/id-index.js'
import type { Registry } from '../registry.js'
import type { Resource } from '../resource.js'
import { DOCUMENT, isSpellable, ROOTS, UNUSED, USES, type SourceEntry, type SourceIndex } from '../source-index.js'

/** Stands for no node, where no piece of text is waiting for its value. */
const NONE = -2

/** Builds the objects of one document for the reader of any format, fills the source index, and collects problems. */
export class Builder implements UnlinkedDocument {
  readonly source: SourceText
  readonly registry: Registry
  readonly resource: Resource
  readonly links: LinkState
  readonly problems: Problem[] = []
  readonly roots: EObject[] = []
  readonly forwardReferences: ForwardReference[] = []
  readonly ids: DocumentIds = { extrinsic: new IdIndex(), intrinsic: new IdIndex() }
  readonly gaps = new Set<EObject>()
  /** Set when the text breaks off, which leaves references to the rest without a target. */
  isIncomplete = false
  readonly original: Original
  readonly index: SourceIndex
  /** The object whose text is being read. `create` enters one, and `close` leaves it. */
  node = DOCUMENT
  /** The piece of text that is being read. Loading makes entries only for what stands among the roots. */
  entry: SourceEntry | undefined
  /** Set by the reader of a format whose patcher copies how the text writes values and children. */
  infersStyle = false
  /** Whether this parses an object again, which must add no problems. */
  readonly isReparsing: boolean = false
  /** Whether the objects are for the library's own use, so that no constructor of the user's may run. */
  private readonly isScratch: boolean
  private readonly counts = { objects: 0, identified: 0 }
  /** The owner of the last piece of text while that has given no value, and the spelling of that piece. */
  private waiting = NONE
  private spelling: string | undefined

  constructor(original: Original, registry: Registry, isScratch = false) {
    this.source = original.source
    this.isScratch = isScratch
    this.registry = registry
    this.original = original
    this.index = original.index
    this.resource = original.resource
    this.links = original.links
  }

  report(code: Problem['code'], message: string, offset: number, name?: string): undefined {
    this.problems.push(this.source.problem(code, message, offset, name))
  }

  warn(code: Problem['code'], message: string, offset: number, name?: string): void {
    this.links.warnings.push(this.source.problem(code, message, offset, name))
  }

  /** A reader calls this before it tries a piece of the text. The piece is unread unless a value follows. */
  begin(field: Field | undefined, offset: number, _name?: string, text?: string): void {
    if (this.waiting !== NONE) this.noteUnread()
    this.waiting = this.node
    this.spelling = text
    if (this.node === DOCUMENT) this.entry = { field, offset, kind: 'unread' }
  }

  /** Takes back entries of the current object. */
  dropEntries(_isDropped: (entry: SourceEntry) => boolean): void {}

  /** When an object is parsed again, adds the child that was loaded from this offset, and tells whether there is one. */
  addLoadedChild(_owner: EObject, _offset: number): boolean {
    return false
  }

  /** `path` leads through subpackages to the class. */
  findClass(nsURI: string, path: string[], offset: number, name?: string): ClassLayout | undefined {
    const layout = this.remembered(`${nsURI}#${path.join('/')}`, () => {
      const former = this.registry.$formerClass(nsURI, path)
      if (former) formerNamesIn(this.links).noteClass(nsURI, path, former, { source: this.source, offset, name })
      return former?.type ?? this.registry.$class(nsURI, ...path)
    })
    if (layout) return layout
    if (this.registry.get(nsURI))
      return this.report('unknown-class', `The package ${nsURI} has no class ${quote(path.join('/'))}`, offset, name)
    const message = `No metamodel has the package ${quote(nsURI)}; ${this.registry.$adviceOn(nsURI)}`
    return this.report('unknown-package', message, offset, name)
  }

  declaredClass(field: Field, offset: number): ClassLayout | undefined {
    const layout = this.original.classes.get(field) ?? this.remembered(field, () => this.registry.$target(field))
    return layout ?? this.findClass(field.targetURI, [field.feature.target!], offset)
  }

  /** `label` names an entry of a feature map, and `holds` is the class of that entry's value. */
  findField(layout: ClassLayout, name: string, offset: number, label?: string, holds?: ClassLayout): Field | undefined {
    const field = layout.fields.get(name)
    const member = field && entryRulesOf(field.feature)?.fieldFor(layout, field, this.registry, label, holds)
    if (member) return member
    if (field && !field.feature.computed && field.feature.type !== 'featureMap') return field
    const renamed = layout.formerFields?.get(name)
    if (renamed) this.noteFormer(name, renamed.label, offset, name)
    if (renamed) return renamed
    // The value of a computed feature follows from others, unless the feature is a view of a feature map.
    const isRedundant = field && !layout.info.features.some(({ type }) => type === 'featureMap')
    this[isRedundant ? 'warn' : 'report'](...refusalOf(layout, name, label), offset, name)
    return undefined
  }

  /** Packages may share a URI, which makes a class name ambiguous. The class that fits the feature is taken. */
  classFor(field: Field, named: ClassLayout | undefined): ClassLayout | undefined {
    if (!named || fits(named, field)) return named
    const namesakes = this.registry
      .$classesNamed(named.descriptor.package.nsURI, named.descriptor.name)
      .map(layoutOfClass)
    return namesakes.find((layout) => fits(layout, field)) ?? named
  }

  accepts(field: Field, layout: ClassLayout, offset: number, name?: string): boolean {
    if (fits(layout, field)) return true
    this.report('wrong-class', wrongClass(field, layout), offset, name)
    return false
  }

  /** Makes a root, or a child of `owner`. If it cannot, or has no class, it leaves a gap. */
  create(layout: ClassLayout | undefined, offset: number, owner?: EObject, field?: Field): EObject | undefined {
    if (layout && (!field || this.accepts(field, layout, offset))) {
      if (!layout.descriptor.abstract) {
        const object = this.instantiate(layout, offset, field)
        if (layout.dialect.loaded) this.links.withLoadHook.push(object)
        if (!owner) this.roots.push(object)
        else if (field!.entry) field!.entry.add(owner, object)
        else if (field!.feature.many) storeChild(owner, field!.feature, object)
        else setValue(owner, field!.feature, object)
        return object
      }
      this.report(
        'wrong-class',
        `${layout.descriptor.name} is abstract, so the file must name one of its subclasses`,
        offset,
      )
    }
    this.leaveGap(owner, field)
    return undefined
  }

  /** Leaves the current object, whose text ends at `end`. */
  close(end: number): void {
    this.index.setEnd(this.node, end)
    this.node = this.index.parentOf(this.node)
  }

  /** Keeps a place among the roots or in a list of children. */
  leaveGap(owner?: EObject, field?: Field): EObject | undefined {
    const gap = createGap()
    this.gaps.add(gap)
    if (!owner) this.roots.push(gap)
    else if (field!.feature.many && !field!.entry) storeChild(owner, field!.feature, gap)
    return gap
  }

  identify(object: EObject, id: string, offset: number, name: string): void {
    if (object.$$class.descriptor.mapEntry) this.original.identifies.entries = true
    else this.counts.identified++
    if (this.claim(this.ids.extrinsic, id, object, offset, name)) setId(object, (this.index.ids[this.node] = id))
  }

  /** Sets a single attribute, or adds to a list. */
  addText(object: EObject, layout: ClassLayout, field: Field, text: string, offset: number): void {
    let value: unknown = text
    try {
      if (field.type !== 'string') value = this.parse(field, text, offset)
    } catch (error) {
      const message = `${field.label} cannot be ${quote(text)}: ${messageOf(error)}`
      if (!field.feature.ownConverter) return this.report('wrong-value', message, offset, field.name)
      const advice = 'its type has a converter in Java, whose part the option dataTypes can take'
      return this.warn('unsupported', `${message}; ${advice}`, offset, field.name)
    }
    this.spelling ??= text
    this.addValue(object, field, value)
    if (this.entry) this.entry.text ??= text
    if (field === layout.idField && (value !== field.defaultValue || field.feature.setFlag))
      this.claim(this.ids.intrinsic, value === text ? text : field.codec!.print(value), object, offset, field.name)
  }

  /** Throws as the field's codec does. */
  parse(field: Field, text: string, offset: number): unknown {
    const renamed = field.formerLiterals?.get(text.trim())
    if (!renamed) return field.codec!.parse(text)
    this.noteFormer(text.trim(), renamed.literal, offset, field.name)
    if (this.entry) this.entry.text = text
    return renamed.name
  }

  addValue(object: EObject, field: Field, value: unknown): void {
    if (field.entry) return void this.addEntry(object, field, value)
    store(object, field.feature, value)
    if (field.feature.many && !this.isReparsing) this.index.noteList(this.node, valuesOf(object, field.feature))
    this.noteValue(field, value)
    if (value === field.defaultValue && !field.feature.setFlag) this.original.hasExtraText = true
  }

  /** The file says that a feature has no value. */
  addNothing(object: EObject, field: Field, offset: number): void {
    if (field.entry) return this.addValue(object, field, undefined)
    this.addEmpty(object, field)
    if (needsValue(field.feature))
      this.warn('wrong-value', `${field.label} cannot be without a value, so it has its default`, offset)
  }

  /** The file has an empty list, or an empty text where a reference would be. */
  addEmpty(object: EObject, field: Field): void {
    storeNothing(object, field.feature)
    this.waiting = NONE
    if (this.entry) this.entry.kind = 'nothing'
  }

  addReference(owner: EObject, field: Field, href: string, layout: ClassLayout | undefined, offset: number): void {
    const { containment, many } = field.feature
    const entry = field.entry && this.addEntry(owner, field, undefined)
    this.waiting = NONE
    this.forwardReferences.push({
      node: this.node,
      isRewritten: false,
      owner,
      field,
      href,
      layout: layout,
      offset,
      entry,
      target: undefined,
      gap: containment && many && !entry ? this.leaveGap(owner, field) : undefined,
    })
  }

  /** Called when the references within the document have been resolved. */
  finish(): void {
    const { original, counts, links } = this
    if (this.waiting !== NONE) this.noteUnread()
    this.index.finish()
    original.structuralReferences = links.open.filter(({ target, field }) => target ?? field.feature.container)
    original.identifies.objects = counts.objects > 0 && counts.objects === counts.identified
    original.hasExtraText ||= this.problems.length > 0 || this.links.warnings.length > 0
    original.isIncomplete = this.isIncomplete
  }

  protected addEntry(owner: EObject, field: Field, value: unknown): { value: unknown } {
    const mapEntry = field.entry!.add(owner, value)
    this.noteValue(field, value, mapEntry)
    return mapEntry
  }

  /** The current piece of text has given this value. */
  protected noteValue(field: Field, value: unknown, mapEntry?: object): void {
    const { index, node } = this
    this.waiting = NONE
    if (value == null) return
    if (typeof value === 'object') index.addMutable(node, field, value)
    if (mapEntry) return
    if (value === field.defaultValue) index.noteUse(field, USES.default, node)
    if (!this.infersStyle) return
    const firsts = index.noteUse(field, USES.data, node)
    if (isSpellable(value) && firsts[USES.respelled] === UNUSED && this.spelling !== `${value}`)
      index.noteUse(field, USES.respelled, node)
  }

  private noteUnread(): void {
    if (this.waiting === DOCUMENT) this.index.unreadRoots.push(this.entry!)
    else this.index.volatile.add(this.waiting)
  }

  private instantiate(layout: ClassLayout, offset: number, field = ROOTS): EObject {
    const { index, node } = this
    const { info, descriptor } = layout
    const object = new ((this.isScratch ? info.model : info.implementation) as ConcreteClass)(undefined as never)
    setOrigin(object, this.original, layout.isWide)
    if (this.infersStyle && node !== DOCUMENT && !field.entry)
      index.noteUse(field, layout.key === field.target ? USES.declared : USES.child, node)
    this.node = index.add(object, layout, field, node, offset)
    this.waiting = NONE
    this.entry = undefined
    if (!descriptor.mapEntry) this.counts.objects++
    return object
  }

  noteFormer(former: string, present: string, offset: number, name?: string): void {
    formerNamesIn(this.links).note(former, present, { source: this.source, offset, name })
  }

  private remembered(key: string | Field, find: () => Class | undefined): ClassLayout | undefined {
    const { classes } = this.original
    if (!classes.has(key)) {
      const type = find()
      classes.set(key, type && layoutOfClass(type))
    }
    return classes.get(key)
  }

  protected claim(index: IdIndex, id: string, object: EObject, offset: number, name: string): boolean {
    // Tools write an empty ID for none, and no reference can name it.
    if (index.add(id, object) || !id) return true
    this.links.repeatedIds.add(id)
    this.warn('duplicate-id', `An earlier object has the ID ${quote(id)} too`, offset, name)
    return false
  }
}

/** Why a file cannot give a value under this name. */
function refusalOf({ descriptor, fields, info }: ClassLayout, name: string, entry?: string): [Problem['code'], string] {
  const label = `${descriptor.name}.${name}`
  const field = fields.get(name)
  if (field?.feature.mapped)
    return [
      'unknown-feature',
      entry ? `${label} has no entry ${quote(entry)}` : `${label} is a feature map, so each value must name its entry`,
    ]
  if (field?.feature.type === 'featureMap') return ['unsupported', `${label} is a feature map without annotations`]
  const renamed = info.features.find(({ xmlName }) => xmlName === name)
  if (!field && renamed)
    return [
      'unsupported',
      `${quote(name)} is the XML Schema name of ${descriptor.name}.${renamed.name}; read the file with loadXml`,
    ]
  if (field) return ['unsupported', `${label} is computed, so it cannot take a value from a file`]
  return ['unknown-feature', `${descriptor.name} has no feature ${quote(name)}`]
}
