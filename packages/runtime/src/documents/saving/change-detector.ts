// Goes through the objects that are being saved, and finds the features that differ from what was loaded.

import { valuesOf } from '../../core/access.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { rulesOf } from '../../core/map-rules.js'
import { offsetOf } from '../../objects/origin.js'
import { layoutOf, type ClassLayout, type Field } from '../class-layout.js'
import { idOf } from '../ids.js'
import { impliedValuesOf } from '../link-state.js'
import type { DocumentSourceMap } from '../original.js'
import { isUnusual } from '../source-entries.js'
import type { BaselineComparison } from './compare.js'
import { DirtyCandidates } from './dirty-candidates.js'
import { entriesFor, markDirty, type ObjectState } from './object-state.js'
import { LEFT_OUT, type Saver } from './saver.js'

export interface DetectorOptions {
  readonly saver: Saver
  readonly comparison: BaselineComparison
  /** That of the document itself. */
  readonly base: DocumentSourceMap | undefined
  readonly hasSameRoots: boolean
  sourceMapOf(object: EObject): DocumentSourceMap | undefined
  /** The field by which a root names its container in this format. */
  containerFieldOf(root: EObject, layout: ClassLayout): Field | undefined
}

const NONE: readonly EObject[] = []

export class ChangeDetector {
  readonly states = new Map<EObject, ObjectState>()
  readonly byBaseline = new Map<EObject, ObjectState>()
  private readonly options: DetectorOptions
  private readonly candidates = new Map<ClassLayout, DirtyCandidates>()

  constructor(options: DetectorOptions) {
    this.options = options
    const pending: ObjectState[] = []
    this.addStates(options.saver.roots, undefined, options.hasSameRoots, pending)
    for (let state; (state = pending.pop());) {
      const layout = layoutOf(state.object.$$class)
      const candidates = this.candidatesOf(state, layout)
      this.compare(state, layout, candidates)
      for (const field of candidates) {
        if (!field.feature.containment && !field.feature.mapped) continue
        const children = this.childrenOf(state, field)
        if (children.length) this.addStates(children, state, state.keepsPosition && !state.changed?.has(field), pending)
      }
    }
  }

  /** Has a feature written anew. */
  change(state: ObjectState, field: Field): void {
    if (!state.changed?.has(field)) (state.changed ??= new Map()).set(field, this.valueOf(state, field))
    markDirty(state)
  }

  private addStates(
    objects: readonly EObject[],
    parent: ObjectState | undefined,
    keepsPosition: boolean,
    into: ObjectState[],
  ): void {
    const { base, sourceMapOf } = this.options
    const depth = parent ? parent.depth + 1 : 0
    let lastOffset = -1
    for (const object of objects) {
      const sourceMap = sourceMapOf(object)
      const offset = offsetOf(object)
      const { baseline, entries = [] } = sourceMap?.log.records.get(offset) ?? {}
      const hasSameContainer = !!baseline && (parent ? baseline.$$container === parent.baseline : sourceMap === base)
      const isInOrder =
        hasSameContainer && baseline.$$feature?.name === (parent && object.$$feature?.name) && offset > lastOffset
      if (isInOrder) lastOffset = offset
      const isDisplaced = !isInOrder || !!parent?.isDisplaced
      const state: ObjectState = {
        object,
        parent,
        depth,
        sourceMap,
        baseline,
        entries,
        changed: undefined,
        implied: undefined,
        isDisplaced,
        keepsPosition,
        isDirty: false,
      }
      this.states.set(object, state)
      if (baseline) this.byBaseline.set(baseline, state)
      into.push(state)
    }
  }

  private candidatesOf({ object, baseline }: ObjectState, layout: ClassLayout): readonly Field[] {
    if (baseline?.$$class !== layout.info || this.options.saver.writesDefaults) return layout.stored
    let candidates = this.candidates.get(layout)
    if (!candidates) this.candidates.set(layout, (candidates = new DirtyCandidates(layout, baseline)))
    return candidates.of(object, baseline)
  }

  private compare(state: ObjectState, layout: ClassLayout, candidates: readonly Field[]): void {
    const { saver, comparison, base } = this.options
    const { object, baseline, sourceMap, entries, depth } = state
    if (sourceMap !== base && !saver.givesIds) base?.original.assignId(object)
    for (const field of candidates) {
      if (field.feature.transient) continue
      if (!baseline || !comparison.isAsLoaded(state, field) || this.lacksDefault(state, field))
        this.change(state, field)
      else if (hasImpliedValues(state, field)) (state.implied ??= []).push(field)
    }
    // A file may also state what is not usually saved.
    for (const { field, kind } of sourceMap?.log.hasUnusual ? entries : []) {
      const own = kind !== 'unread' && field && isUnusual(field) && layout.fields.get(field.name)
      if (own && !comparison.isAsLoaded(state, own)) this.change(state, own)
    }
    // A hot update may have taken a feature from its class.
    if (sourceMap?.hasOldClasses)
      for (const { field, kind } of entries)
        if (field && kind !== 'unread' && !layout.fields.has(field.name)) {
          ;(state.changed ??= new Map()).set(field, LEFT_OUT)
          markDirty(state)
        }
    const container = depth ? undefined : this.options.containerFieldOf(object, layout)
    const isImplied =
      container && sourceMap === base && impliedValuesOf(object, container.feature)?.has(object.$$container!)
    if (container && !isImplied && !entriesFor(entries, container).length) this.change(state, container)

    const hadIds =
      !!baseline && sourceMap === base && idOf(object) === idOf(baseline) && !state.changed?.has(layout.idField!)
    const id = saver.enter(object, layout, depth, hadIds)
    if (!baseline || id !== idOf(baseline)) markDirty(state)
  }

  private lacksDefault({ object, entries }: ObjectState, field: Field): boolean {
    const { saver } = this.options
    return (
      saver.writesDefaults &&
      !!field.codec &&
      !field.feature.many &&
      saver.valueOf(object, field) !== LEFT_OUT &&
      !entriesFor(entries, field).length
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
    const { object, changed, entries } = state
    if (field.feature.mapped) return rulesOf(field.feature)!.childrenOf(object, field.feature)
    const isChanged = changed?.has(field)
    if (!isChanged && (object as Fields)[field.feature.slot] === undefined) return NONE
    if (field.feature.transient && !isChanged && !entriesFor(entries, field).length) return []
    const value = isChanged ? changed!.get(field) : undefined
    const values = !isChanged
      ? valuesOf<EObject>(object, field.feature)
      : field.feature.many || value === LEFT_OUT
        ? value
        : [value]
    if (values === LEFT_OUT || !(values as EObject[]).length) return []
    return (values as EObject[]).filter((child) => child && !this.options.saver.isElsewhere(child))
  }
}

function hasImpliedValues({ baseline, entries }: ObjectState, { feature, name, saved }: Field): boolean {
  if (saved || !(feature.opposite || feature.containment)) return false
  let unstated = valuesOf(baseline!, feature).length
  for (let i = 0; unstated > 0 && i < entries.length; i++)
    if (entries[i]!.kind === 'value' && entries[i]!.field!.name === name) unstated--
  return unstated > 0
}
