// Walks the objects that are being saved, and finds the features that differ from what was loaded. A clean object costs
// a few checks. Only a dirty candidate is parsed again and compared with its baseline.

import { MAX_DEPTH } from '../../common/errors.js'
import { valuesOf } from '../../core/access.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { rulesOf } from '../../core/map-rules.js'
import { isClean } from '../../core/marks.js'
import { addressOf, createPlaceholder } from '../../objects/placeholder.js'
import { layoutOf, type ClassLayout, type Field } from '../class-layout.js'
import { hasGaps } from '../gaps.js'
import { idOf } from '../ids.js'
import { impliedValuesOf } from '../link-state.js'
import { BY_ID, BY_POSITION, BY_TEXT } from '../source-index.js'
import type { DocumentSourceMap } from '../source-map.js'
import { BaselineComparison, type OriginalReferences } from './compare.js'
import { entriesFor, markChanged, ObjectState } from './object-state.js'
import { LEFT_OUT, type Saver } from './saver.js'

export interface DetectorOptions {
  readonly saver: Saver
  readonly references: OriginalReferences
  /** The text of the document itself. */
  readonly base: DocumentSourceMap | undefined
  readonly hasSameRoots: boolean
  sourceMapOf(object: EObject): DocumentSourceMap | undefined
  /** The field by which a root names its container in this format. */
  containerFieldOf(root: EObject, layout: ClassLayout): Field | undefined
}

export class ChangeDetector {
  readonly states = new Map<EObject, ObjectState>()
  private readonly options: DetectorOptions
  private readonly comparison: BaselineComparison
  private readonly pending: ObjectState[] = []
  /** The nodes of the document's text that are dirty candidates although no operation has touched them. */
  private readonly stale: ReadonlySet<number>
  /** By class: whether its objects can change without an operation, through a mutable default or a computed ID. */
  private readonly volatileClasses = new Map<ClassLayout, boolean>()

  /** Whether every loaded object is still in the file with its IDs, and no other has an ID that could clash. */
  private readonly keepsAllIds: boolean

  constructor(options: DetectorOptions) {
    const { saver, base, references } = (this.options = options)
    this.comparison = new BaselineComparison(saver, references)
    this.stale = new Set(
      base && [...base.index.volatile, ...base.index.withChangedDates(), ...base.index.withChangedLists()],
    )
    this.addStates(saver.roots, undefined, () => options.hasSameRoots)
    const walked: ObjectState[] = []
    for (let state; (state = this.pending.pop()); walked.push(state)) if (!this.passClean(state)) this.visit(state)
    // Loading has checked the IDs, except that an `xmi:id` may equal the value of an ID attribute.
    const mixesIds = !!base?.index.ids.length && [...base.original.classes.values()].some((layout) => layout?.idField)
    const mayClash = mixesIds || !walked.every(({ keepsIds }) => keepsIds)
    this.keepsAllIds = !mayClash && walked.length === base?.index.objects.length
    for (const { object, depth, keepsIds, isCompared } of walked)
      if (mayClash || isCompared || depth >= MAX_DEPTH) saver.enter(object, layoutOf(object.$$class), depth, keepsIds)
    for (const state of walked) if (state.isCompared) this.compareMaps(state)
    if (base) this.compareReferrers(base)
  }

  /** Marks a feature for rewriting. */
  change(state: ObjectState, field: Field): void {
    if (!state.changed?.has(field)) (state.changed ??= new Map()).set(field, this.valueOf(state, field))
    markChanged(state)
  }

  /** Whether loading would again give an end of an opposite its values, which it fills in in the order of the file. */
  stillFollows({ object, sourceMap }: ObjectState, feature: Feature): boolean {
    if (feature.containment) return false
    const implied = impliedValuesOf(object, feature)
    const values = valuesOf<EObject>(object, feature).filter((value) => !implied?.has(value))
    return values.every((value) => {
      const other = this.states.get(value)
      return other?.sourceMap === sourceMap && !(values.length > 1 && other!.isDisplaced)
    })
  }

  /** Whether a reference of the document's own text is known to reach this target without being looked up. */
  keepsName(target: EObject, naming: number): boolean {
    const { saver, base } = this.options
    if (naming === BY_ID && this.keepsAllIds && !base!.original.links.repeatedIds.size) return true
    const state = this.states.get(target)
    if (!state || state.sourceMap !== base || naming === BY_TEXT) return false
    if (naming === BY_POSITION) return state.keepsPosition && !saver.givesIds
    return state.keepsIds && !base!.original.links.repeatedIds.size
  }

  /** Takes a clean object and its children from the source index. Tells whether the object is such. */
  private passClean(state: ObjectState): boolean {
    const { saver, base } = this.options
    const { object, node, sourceMap, depth } = state
    if (!base || sourceMap !== base || !isClean(object) || this.stale.has(node) || saver.writesDefaults) return false
    const { objects, layouts, ids } = base.index
    const layout = layouts[node]!
    if (idOf(object) !== ids[node] || !this.isPlainInstance(object, layout)) return false
    if ((!depth && object.$$container) || (saver.givesIds && ids[node] === undefined)) return false
    const children = base.childrenOf(node)
    if (base.index.hasOtherLists(node, children)) return false
    // A child can become the root of another document without any change to its container.
    for (const child of children)
      if (objects[child]!.$$container !== object || saver.isElsewhere(objects[child]!)) return false
    state.keepsIds = true
    for (const child of children) {
      const added = this.add(objects[child]!, state, base, child)
      added.isDisplaced = state.isDisplaced
      added.keepsPosition = state.keepsPosition
    }
    return true
  }

  /** A user's subclass may set values in its constructor, and a hot update may have replaced the class. */
  private isPlainInstance(object: EObject, layout: ClassLayout): boolean {
    let isVolatile = this.volatileClasses.get(layout)
    if (isVolatile === undefined)
      this.volatileClasses.set(
        layout,
        (isVolatile = !!layout.computedIdField || layout.stored.some((each) => typeof each.defaultValue === 'object')),
      )
    return (
      !isVolatile && object.$$class === layout.info && Object.getPrototypeOf(object) === layout.info.model.prototype
    )
  }

  private visit(state: ObjectState): void {
    const { saver, base } = this.options
    const { object, sourceMap } = state
    const layout = layoutOf(object.$$class)
    if (sourceMap !== base && !saver.givesIds) base?.original.assignId(object)
    this.compare(state, layout)
    const hasSameId = saver.ensureId(object) === state.loadedId && !!sourceMap
    if (!hasSameId) markChanged(state)
    state.keepsIds = hasSameId && sourceMap === base && !state.changed?.has(layout.idField!) && !layout.computedIdField
    for (const field of layout.stored) {
      const { feature } = field
      const children = feature.containment || feature.mapped ? this.childrenOf(state, field) : []
      if (!children.length) continue
      const isSame = !state.changed?.has(field)
      const [loaded, present] = [state.baseline, object].map((each) => (each ? valuesOf(each, feature) : []))
      const keepsIndex = (child: EObject, i: number) =>
        loaded![i] === child && present![i] === child && !hasGaps(object)
      this.addStates(children, state, (child, i) => state.keepsPosition && (isSame || keepsIndex(child, i)))
    }
  }

  private add(
    object: EObject,
    parent: ObjectState | undefined,
    sourceMap: DocumentSourceMap | undefined,
    node: number,
  ) {
    const state = new ObjectState(object, parent, sourceMap, node)
    this.states.set(object, state)
    this.pending.push(state)
    return state
  }

  private addStates(
    objects: readonly EObject[],
    parent: ObjectState | undefined,
    keepsPosition: (object: EObject, index: number) => boolean,
  ): void {
    const { base, sourceMapOf } = this.options
    let lastNode = -1
    for (const [index, object] of objects.entries()) {
      const sourceMap = sourceMapOf(object)
      const node = sourceMap?.nodeOf(object) ?? -1
      const { container, containment } = sourceMap?.placeOf(node) ?? {}
      const isInPlace = parent
        ? container === parent.object && containment!.name === object.$$feature?.name
        : sourceMap === base && !containment
      const isInOrder = isInPlace && node > lastNode
      if (isInOrder) lastNode = node
      const state = this.add(object, parent, sourceMap, node)
      state.isDisplaced = !isInOrder || !!parent?.isDisplaced
      state.keepsPosition = keepsPosition(object, index)
    }
  }

  private compare(state: ObjectState, layout: ClassLayout): void {
    const { comparison } = this
    const { object, baseline, sourceMap, entries, depth } = state
    state.isCompared = true
    for (const field of layout.persistent)
      if (
        !baseline ||
        !comparison.isAsLoaded(state, field) ||
        isResized(state, field) ||
        this.lacksDefault(state, field)
      )
        this.change(state, field)
      else if (hasImpliedValues(state, field)) (state.implied ??= []).push(field)
    for (const { field, kind } of entries) {
      if (!field || kind === 'unread') continue
      const own = layout.fields.get(field.name)
      // A hot update has taken the feature from its class.
      if (!own) {
        ;(state.changed ??= new Map()).set(field, LEFT_OUT)
        markChanged(state)
      }
      // A file may also state what is not usually saved.
      else if ((field.feature.transient || field.feature.container) && !comparison.isAsLoaded(state, own))
        this.change(state, own)
    }
    const container = depth ? undefined : this.options.containerFieldOf(object, layout)
    const isImplied =
      container &&
      sourceMap === this.options.base &&
      impliedValuesOf(object, container.feature)?.has(object.$$container!)
    if (container && !isImplied && !entriesFor(entries, container).length) this.change(state, container)
  }

  /** A reference in a feature map is written anew when its target has another name, which shows only after the walk. */
  private compareMaps(state: ObjectState): void {
    const { object, sourceMap, node } = state
    for (const [entry, map, href] of sourceMap?.recordOf(node).mapReferences ?? []) {
      const target = entry.value as EObject | undefined
      if (!target || addressOf(target) || this.options.references.namesAsLoaded(target, href, sourceMap!)) continue
      // No present entry matches one with this value, so none keeps the old text.
      entry.value = createPlaceholder(target.$$class.model, { href: '', base: undefined })
      const field = layoutOf(object.$$class).fields.get(map.name)
      if (field) this.change(state, field)
    }
  }

  /** Compares the clean objects whose references may no longer be right as they are written. */
  private compareReferrers(base: DocumentSourceMap): void {
    const { saver, references } = this.options
    const { index, original } = base
    const compare = (state: ObjectState | undefined) =>
      state && !state.isCompared && this.compare(state, layoutOf(state.object.$$class))
    // An `xmi:id` wins over an ID attribute with the same value.
    for (const object of saver.withShadowedIds()) this.states.get(object)!.keepsIds = false
    for (let reference = 0; reference < index.targets.length; reference++) {
      const target = index.targets[reference]
      if (!target) continue
      const naming = index.namingOf(reference)
      const isRight =
        !original.links.formerNames &&
        (naming === BY_TEXT
          ? references.isUnchanged(index.hrefs[reference]!, target, base)
          : this.keepsName(target, naming))
      if (!isRight) compare(this.states.get(index.objects[index.ownerOf(reference)]!))
    }
    for (const [feature, ends] of base.linkedEnds)
      for (const object of ends.keys()) {
        const state = this.states.get(object)
        if (state && !this.stillFollows(state, feature)) compare(state)
      }
  }

  private lacksDefault(state: ObjectState, field: Field): boolean {
    const { saver } = this.options
    return (
      saver.writesDefaults &&
      !!field.codec &&
      !field.feature.many &&
      saver.valueOf(state.object, field) !== LEFT_OUT &&
      !entriesFor(state.entries, field).length
    )
  }

  private valueOf({ object, parent, entries }: ObjectState, field: Field): unknown {
    if (!field.feature.container) return this.options.saver.valueOf(object, field)
    const [container] = valuesOf<EObject>(object, field.feature)
    const isWanted = parent
      ? entriesFor(entries, field).some(({ href }) => href !== undefined && href.indexOf('#') <= 0)
      : this.options.containerFieldOf(object, layoutOf(object.$$class)) === field
    return container && isWanted ? container : LEFT_OUT
  }

  private childrenOf(state: ObjectState, field: Field): readonly EObject[] {
    const { object, changed } = state
    const { feature } = field
    if (feature.mapped) return rulesOf(feature)!.childrenOf(object, feature)
    const isChanged = changed?.has(field)
    if (feature.transient && !isChanged && !entriesFor(state.entries, field).length) return []
    const value = isChanged ? changed!.get(field) : valuesOf(object, feature)
    const values = (value === LEFT_OUT ? [] : feature.many || !isChanged ? value : [value]) as EObject[]
    return values.length ? values.filter((child) => child && !this.options.saver.isElsewhere(child)) : values
  }
}

function hasImpliedValues(state: ObjectState, { feature, name, saved }: Field): boolean {
  if (saved || !(feature.opposite || feature.containment)) return false
  const { baseline, entries } = state
  let unstated = valuesOf(baseline!, feature).length
  for (let i = 0; unstated > 0 && i < entries.length; i++)
    if (entries[i]!.kind === 'value' && entries[i]!.field!.name === name) unstated--
  return unstated > 0
}

/** A hot update has made the feature a list, or single, and its text has the other form. */
function isResized({ object, sourceMap, node, entries }: ObjectState, field: Field): boolean {
  if (sourceMap!.index.layouts[node]!.info === object.$$class) return false
  return entriesFor(entries, field).some((entry) => entry.field!.feature.many !== field.feature.many)
}
