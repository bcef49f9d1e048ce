import { messageOf, quote, type Problem } from '../../common/errors.js'
import type { SourceText } from '../../common/text/source.js'
import { setValue, store, storeChild, storeNothing } from '../../core/access.js'
import type { Class, ConcreteClass } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { needsValue } from '../../core/value-type.js'
import { stamp } from '../../objects/origin.js'
import { fits, layoutOfClass, type ClassLayout, type FieldEntryKind, type Field } from '../class-layout.js'
import { entryRulesOf } from '../entries.js'
import { createGap } from '../gaps.js'
import { setId } from '../ids.js'
import { formerNamesIn, linkStateOf, type LinkState } from '../link-state.js'
import { wrongClass } from '../linking/messages.js'
import type { ForwardReference, UnlinkedDocument } from '../linking/unlinked-document.js'
import { Original } from '../original.js'
import type { DocumentIds } from '../paths/fragment-resolver.js'
import { IdIndex } from '../paths/id-index.js'
import type { Registry } from '../registry.js'
import { Resource } from '../resource.js'
import { EntryLog } from '../source-entries.js'

/** Builds the objects of one document for the reader of either format, and collects what is wrong with it. */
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
  /** Only a second reading has one. Before a reader tries a piece of the text, it calls `log?.begin`. */
  readonly log: EntryLog | undefined
  private readonly counts = { objects: 0, identified: 0 }

  /** `first` is there if this is the second reading of that text. */
  constructor(source: SourceText, registry: Registry, format: string, first?: Original) {
    this.source = source
    this.registry = registry
    this.resource = new Resource([], source.uri)
    this.links = linkStateOf(this.resource)
    this.original = first ?? new Original(source, format, this.links)
    this.log = first && new EntryLog(first)
  }

  report(code: Problem['code'], message: string, offset: number, name?: string): undefined {
    if (!this.log) this.problems.push(this.source.problem(code, message, offset, name))
  }

  warn(code: Problem['code'], message: string, offset: number, name?: string): void {
    if (!this.log) this.links.warnings.push(this.source.problem(code, message, offset, name))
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

  /** Packages may share a URI, and a file then cannot say which one's class it means. It is the one that fits. */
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
        const object = this.instantiate(layout, offset)
        if (layout.dialect.loaded) this.links.withLoadHook.push(object)
        if (!owner) this.roots.push(object)
        else if (field!.entry) this.addValue(owner, field!, object)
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

  /** Keeps a place among the roots or in a list of children. */
  leaveGap(owner?: EObject, field?: Field): EObject {
    const gap = createGap()
    this.gaps.add(gap)
    if (!this.log) this.original.gaps.push(gap)
    if (!owner) this.roots.push(gap)
    else if (field!.feature.many && !field!.entry) storeChild(owner, field!.feature, gap)
    return gap
  }

  identify(object: EObject, id: string, offset: number, name: string): void {
    if (object.$$class.descriptor.mapEntry) this.original.identifies.entries = true
    else this.counts.identified++
    if (this.claim(this.ids.extrinsic, id, object, offset, name)) setId(object, id)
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
    this.addValue(object, field, value)
    if (this.log) this.log.last.text ??= text
    if (field === layout.idField && (value !== field.defaultValue || field.feature.setFlag))
      this.claim(this.ids.intrinsic, value === text ? text : field.codec!.print(value), object, offset, field.name)
  }

  /** Throws as the field's codec does. */
  parse(field: Field, text: string, offset: number): unknown {
    const renamed = field.formerLiterals?.get(text.trim())
    if (!renamed) return field.codec!.parse(text)
    this.noteFormer(text.trim(), renamed.literal, offset, field.name)
    if (this.log) this.log.last.text = text
    return renamed.name
  }

  addValue(object: EObject, field: Field, value: unknown): void {
    if (field.entry) return void this.addEntry(object, field.entry, value)
    store(object, field.feature, value)
    this.log?.settle(value)
    if (value === field.defaultValue && !field.feature.setFlag) this.original.hasExtraText = true
  }

  /** The file says that a feature has no value. */
  addNothing(object: EObject, field: Field, offset: number): void {
    if (field.entry) return this.addValue(object, field, undefined)
    storeNothing(object, field.feature)
    if (this.log) this.log.last.kind = 'nothing'
    if (needsValue(field.feature))
      this.warn('wrong-value', `${field.label} cannot be without a value, so it has its default`, offset)
  }

  addReference(owner: EObject, field: Field, href: string, layout: ClassLayout | undefined, offset: number): void {
    const { containment, many } = field.feature
    const entry = field.entry && this.addEntry(owner, field.entry, undefined)
    const sourceEntry = entry ? undefined : this.log?.last
    if (sourceEntry) {
      sourceEntry.href = href
      sourceEntry.layout = layout
    }
    this.forwardReferences.push({
      sourceEntry,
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

  /** Called when the first reading has ended. */
  finish(): void {
    const { original, counts } = this
    original.identifies.objects = counts.objects > 0 && counts.objects === counts.identified
    original.hasExtraText ||= this.problems.length > 0 || this.links.warnings.length > 0
    original.isIncomplete = this.isIncomplete
  }

  /** Its statement is about the map. */
  private addEntry(owner: EObject, kind: FieldEntryKind, value: unknown): { value: unknown } {
    const entry = kind.add(owner, value)
    if (this.log) this.log.last.field = kind.map
    this.log?.settle(entry)
    return entry
  }

  /** A twin is of the model's own class, so that no constructor of the user's runs for it. */
  private instantiate(layout: ClassLayout, offset: number): EObject {
    const { info, descriptor } = layout
    const { log } = this
    const object = new ((log ? info.model : info.implementation) as ConcreteClass)(undefined as never)
    if (log) log.addBaseline(object, layout, offset)
    else stamp(object, { origin: this.original, offset }, layout.isWide)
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

  private claim(index: IdIndex, id: string, object: EObject, offset: number, name: string): boolean {
    // Tools write an empty ID for none, and no reference can name it.
    if (index.add(id, object) || !id) return true
    this.links.repeatedIds.add(id)
    this.warn('duplicate-id', `An earlier object has the ID ${quote(id)} too`, offset, name)
    return false
  }
}

/** Why a file cannot give a value under this name. */
export function refusalOf(
  { descriptor, fields, info }: ClassLayout,
  name: string,
  entry?: string,
): [Problem['code'], string] {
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
