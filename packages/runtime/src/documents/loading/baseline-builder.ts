import { append } from '../../common/collections.js'
import { restoreState, stateOf, successorOf } from '../../change/snapshot.js'
import { none } from '../../core/list.js'
import { setValue, store, storeChild, storeNothing } from '../../core/access.js'
import type { ConcreteClass } from '../../core/class-info.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../class-layout.js'
import type { Registry } from '../registry.js'
import type { SourceEntry } from '../source-index.js'
import type { DocumentSourceMap, NodeRecord } from '../source-map.js'
import { Builder } from './builder.js'

/**
 * Takes the place of the builder when a reader parses one object again. It lists what each piece of the text says, and
 * fills a baseline object. Children and the targets of references come from the source index, so nothing is linked.
 */
export class BaselineBuilder extends Builder {
  override readonly isReparsing = true
  private readonly sourceMap: DocumentSourceMap
  /** By container: the children that name it as such from elsewhere in the text. */
  private readonly adopted = new Map<EObject, [child: EObject, containment: Feature][]>()
  private entries: SourceEntry[] = []
  private mapReferences: NodeRecord['mapReferences'] = []
  /** The references of the object that are still to be read, last first. */
  private references: number[] = []

  constructor(sourceMap: DocumentSourceMap, registry: Registry) {
    const { original } = sourceMap
    super(original, registry)
    this.sourceMap = sourceMap
    for (const { owner, field } of original.structuralReferences) {
      const { container, containment } = (field.feature.container && sourceMap.adoptions.get(owner)) || {}
      if (container) append(this.adopted, container, [owner, containment!])
    }
  }

  /** `parse` has the reader fill the baseline, which is of the model's own class, so no user's constructor runs. */
  read(node: number, parse: (baseline: EObject, layout: ClassLayout) => void): NodeRecord {
    const { objects, layouts } = this.index
    const [object, layout] = [objects[node]!, layouts[node]!]
    const baseline = new (layout.info.model as ConcreteClass)(undefined as never)
    const resized = baseline.$$class === layout.info ? [] : resizedFeatures(layout, baseline)
    for (const [loaded] of resized) Reflect.set(baseline, loaded.slot, loaded.many ? none : undefined)
    this.node = node
    this.entries = []
    this.mapReferences = []
    this.references = this.sourceMap.referencesOf(node).reverse()
    parse(baseline, layout)
    for (const [feature, ends] of this.sourceMap.linkedEnds) {
      if (ends.has(object)) storeNothing(baseline, feature)
      for (const value of ends.get(object) ?? []) store(baseline, feature, value)
    }
    for (const [child, containment] of this.adopted.get(object) ?? []) store(baseline, containment, child)
    for (const [loaded, feature] of resized) {
      const state = stateOf(baseline, loaded)
      Reflect.set(baseline, feature.slot, feature.many ? none : undefined)
      restoreState(baseline, { ...state, feature })
    }
    layout.dialect.loaded?.(baseline)
    return { baseline, entries: this.entries, mapReferences: this.mapReferences }
  }

  override begin(field: Field | undefined, offset: number, name?: string, text?: string): void {
    this.entry = { field, offset, name, text, kind: 'unread', value: undefined, href: undefined, layout: undefined }
    this.entries.push(this.entry)
  }

  override dropEntries(isDropped: (entry: SourceEntry) => boolean): void {
    this.entries = this.entries.filter((entry) => !isDropped(entry))
  }

  override addLoadedChild(owner: EObject, offset: number): boolean {
    const node = this.sourceMap.nodeAt(offset)
    if (node === undefined) return false
    const [child, field] = [this.index.objects[node]!, this.index.fields[node]!]
    // An entry that is made with its child would take that out of the real model.
    if (field.entry) this.addEntry(owner, field, undefined).value = child
    else if (!field.saved) store(owner, field.feature, child)
    else if (field.feature.many) storeChild(owner, field.feature, this.sourceMap.recordOf(node).baseline)
    else setValue(owner, field.feature, this.sourceMap.recordOf(node).baseline)
    if (!field.entry) this.noteValue(field, child)
    return true
  }

  override addReference(owner: EObject, field: Field, href: string, layout: ClassLayout | undefined): void {
    const { feature } = field
    const { objects, targets, hrefs } = this.index
    const reference = this.references.pop()!
    const target = targets[reference]
    if (field.entry) {
      const entry = Object.assign(this.addEntry(owner, field, undefined), { value: target })
      return void this.mapReferences.push([entry, field.entry.map, href])
    }
    Object.assign(this.entry!, { href: hrefs[reference] ?? href, layout })
    if (feature.containment) this.leaveGap(owner, field)
    if (!target) return
    const value = this.sourceMap.valueFor(target)
    this.noteValue(field, value ?? target)
    if (value && !feature.container && !this.sourceMap.linkedEnds.get(feature)?.has(objects[this.node]!))
      store(owner, feature, value)
  }

  override leaveGap(owner?: EObject, field?: Field): undefined {
    if (field!.feature.many && !field!.entry) storeNothing(owner!, field!.feature)
  }

  /** Only an object that loading could not make comes here. */
  override create(_layout: unknown, _offset: number, owner?: EObject, field?: Field): undefined {
    this.leaveGap(owner, field)
  }

  protected override noteValue(field: Field, value: unknown, mapEntry?: object): void {
    Object.assign(this.entry!, { kind: 'value', value: mapEntry ?? value, field: field.entry?.map ?? field })
  }

  // Loading has done all of these.
  override report(): undefined {}
  override warn(): void {}
  override identify(): void {}
  override close(): void {}
  override noteFormer(): void {}
  protected override claim(): boolean {
    return true
  }
}

/** The features that a hot update has made lists, or single, each with its successor. The text is read into the former. */
function resizedFeatures({ stored }: ClassLayout, baseline: EObject): [loaded: Feature, present: Feature][] {
  return stored.flatMap(({ feature }): [Feature, Feature][] => {
    const successor = successorOf(feature, baseline)
    return successor && successor.many !== feature.many ? [[feature, successor]] : []
  })
}
