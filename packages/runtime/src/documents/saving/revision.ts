// How the objects differ from the text that they were loaded from. This is the same for all formats: each only applies
// the changes to its own syntax.

import { SaveError } from '../../common/errors.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { copiedFrom } from '../../objects/origin.js'
import { layoutOf, type ClassLayout, type Field } from '../class-layout.js'
import { originalOfObject, type Original } from '../original.js'
import { namingOf, ROOTS, type SourceEntry } from '../source-index.js'
import { DocumentSourceMap } from '../source-map.js'
import { Alignment } from './align.js'
import { ChangeDetector } from './change-detector.js'
import { entriesFor, markChanged, type FeatureChange, type ObjectState } from './object-state.js'
import { OriginalReferences } from './compare.js'
import { LEFT_OUT, type Saver } from './saver.js'
import { UnreadText } from './unread-text.js'

/** What the comparison must ask of a format. */
export interface FormatSyntax {
  /** The text of an unread entry, as `revisedTextOf` is to give it back. */
  textOf(entry: SourceEntry, sourceMap: DocumentSourceMap): string
  /** The field by which a root names its container in another document. */
  containerFieldOf(root: EObject, layout: ClassLayout): Field | undefined
}

export class Revision {
  /** The loaded text of the document itself. Absent if the document is new. */
  readonly base: DocumentSourceMap | undefined
  /** Absent if the roots are those that were loaded. */
  readonly roots: FeatureChange | undefined
  /** Whether anything differs from the loaded text. */
  readonly isChanged: boolean
  private readonly saver: Saver
  private readonly syntax: FormatSyntax
  private readonly references: OriginalReferences
  private readonly alignment: Alignment
  private readonly detector: ChangeDetector
  private readonly unread: UnreadText
  private readonly sourceMaps = new Map<Original, DocumentSourceMap>()
  private readonly revisedTexts = new Map<SourceEntry, string>()

  constructor(saver: Saver, syntax: FormatSyntax) {
    this.saver = saver
    this.syntax = syntax
    const base = (this.base = saver.original && this.sourceMapOf(saver.original))
    saver.giveIds()
    this.references = new OriginalReferences(saver)
    this.alignment = new Alignment(saver, this.references)
    this.unread = new UnreadText(saver, this.references.own, (object) => this.detector.states.get(object))
    const sourceMapOf = (object: EObject) => {
      const original = originalOfObject(object)
      if (original === saver.original) return base
      return original?.format === saver.format ? this.sourceMapOf(original) : undefined
    }
    const hasSameRoots = !!base && !this.hasOtherRoots(base)
    this.detector = new ChangeDetector({
      saver,
      references: this.references,
      base,
      hasSameRoots,
      sourceMapOf,
      containerFieldOf: syntax.containerFieldOf,
    })
    this.isChanged =
      !base ||
      !hasSameRoots ||
      !!base.original.links.formerNames ||
      this.hasMoved(base) ||
      saver.roots.some((root) => this.stateOf(root).hasChanges)
    if (!this.isChanged) return

    for (const state of this.detector.states.values()) if (state.sourceMap && state.isCompared) this.review(state)
    const ofDocument = base?.ofDocument ?? []
    for (const entry of ofDocument) if (entry.kind === 'unread') this.reviewUnread(entry, base!)
    const entries = ofDocument.filter(({ field }) => field === ROOTS)
    const items = this.alignment.itemsOf({ owner: undefined, field: ROOTS, entries, sourceMap: base }, saver.roots)
    const isSame = items.length === entries.length && items.every((item, i) => item.entry === entries[i])
    this.roots = base && isSame ? undefined : { field: ROOTS, entries, items, isSetEmpty: false }
    if (this.roots) this.refuseIfIncomplete(base)
  }

  stateOf(object: EObject): ObjectState {
    return this.detector.states.get(object)!
  }

  /** The object, if it is being saved. */
  saved(object: unknown): EObject | undefined {
    return this.detector.states.get(object as EObject)?.object
  }

  /** The loaded texts of this format that the saved objects come from. */
  get originals(): Original[] {
    return [...this.sourceMaps.keys()].filter(({ format }) => format === this.saver.format)
  }

  /** What to write for an unread entry, if that is not its old text. */
  revisedTextOf(entry: SourceEntry): string | undefined {
    return this.revisedTexts.get(entry)
  }

  /** In the order of the features. With `anew`, they are all that the object has, as if no text had it. */
  changesOf(state: ObjectState, anew = false): FeatureChange[] {
    const { object, changed, sourceMap } = state
    const layout = layoutOf(object.$$class)
    const values = anew
      ? new Map(layout.persistent.map((field) => [field, this.saver.valueOf(object, field)]))
      : changed
    if (!values) return []
    const lost = [...values.keys()].filter(({ name }) => !layout.fields.has(name))
    return [...layout.fields.values(), ...lost].flatMap((field) => {
      if (!values.has(field)) return []
      const entries = anew ? [] : entriesFor(state.entries, field)
      const value = lost.includes(field) ? LEFT_OUT : this.valueToState(state, field, values.get(field), entries)
      if (value === LEFT_OUT && !entries.length) return []
      if (field.feature.containment && !anew) this.refuseIfIncomplete(sourceMap)
      const list = value === LEFT_OUT ? [] : field.feature.many ? (value as unknown[]) : [value]
      const items = this.alignment.itemsOf({ owner: object, field, entries, sourceMap }, list)
      return { field, entries, items, isSetEmpty: value !== LEFT_OUT && !items.length }
    })
  }

  /** Called when the text is complete. */
  finish(): void {
    this.saver.finish(this.unread.problems)
  }

  private sourceMapOf(original: Original): DocumentSourceMap {
    if (!this.sourceMaps.has(original)) this.sourceMaps.set(original, new DocumentSourceMap(original))
    return this.sourceMaps.get(original)!
  }

  private hasOtherRoots(base: DocumentSourceMap): boolean {
    const [loaded, { roots }] = [base.roots, this.saver]
    return loaded.length !== roots.length || roots.some((root, i) => root !== loaded[i])
  }

  /** Whether the document, or one that it refers to, has another URI than it had. */
  private hasMoved({ original: { source, links } }: DocumentSourceMap): boolean {
    return (
      source.uri !== this.saver.base ||
      [...links.referencedDocuments.values()].some(({ document, uri }) => document.uri !== uri)
    )
  }

  /** Finds the entries that must be rewritten although their values are those that were loaded. */
  private review(state: ObjectState): void {
    const { object, sourceMap, entries } = state
    for (const entry of entries) {
      const { kind, href } = entry
      const isRevised = kind === 'unread' && this.reviewUnread(entry, sourceMap!)
      const isWrong =
        kind === 'value' &&
        href !== undefined &&
        !entry.field!.codec &&
        !(sourceMap === this.base && this.keepsName(entry)) &&
        !this.references.stillResolves(entry, sourceMap!)
      if (!isRevised && !isWrong) continue
      // Words share their attribute, which is written as a whole.
      const field = entry.field && layoutOf(object.$$class).fields.get(entry.field.name)
      if (field) this.detector.change(state, field)
      if (isRevised) markChanged(state)
    }
    for (const field of state.implied ?? [])
      if (!this.detector.stillFollows(state, field.feature)) this.detector.change(state, field)
  }

  private keepsName({ href, value, field }: SourceEntry): boolean {
    return !field!.feature.containment && this.detector.keepsName(value as EObject, namingOf(href!))
  }

  /** Tells whether the text of the entry changes. */
  private reviewUnread(entry: SourceEntry, sourceMap: DocumentSourceMap): boolean {
    if (entry.field?.codec) return false
    const text = this.syntax.textOf(entry, sourceMap)
    const revised = this.unread.revise(
      entry.isReferenceList ? this.unread.withoutLostIds(text, sourceMap) : text,
      entry,
      sourceMap,
    )
    if (revised !== text) this.revisedTexts.set(entry, revised)
    return revised !== text
  }

  /** EMF leaves a default out. A tool's Java may have another default than its model, which shows in what it writes. */
  private valueToState(
    { object }: ObjectState,
    field: Field,
    value: unknown,
    entries: readonly SourceEntry[],
  ): unknown {
    const stored = (object as Fields)[field.feature.slot]
    if (value !== LEFT_OUT || field.defaultValue === undefined || field.feature.setFlag || field.saved) return value
    const isStated = entries.length
      ? Array.isArray(field.type) || this.base?.index.firstWith(['default'], field.label) !== undefined
      : this.copiesStated(object, field)
    return isStated ? stored : LEFT_OUT
  }

  /** Whether a copy was made from an object whose text states the default. */
  private copiesStated(copy: EObject, field: Field): boolean {
    const source = copiedFrom(copy)
    if (!source) return false
    const sourceMap = this.sourceMapOf(originalOfObject(source)!)
    const { entries } = sourceMap.recordOf(sourceMap.nodeOf(source)!)
    return entriesFor(entries, field).some(({ value }) => value === field.defaultValue)
  }

  /** The rest of a malformed text is not understood at all, so nothing in it may move. */
  refuseIfIncomplete(sourceMap: DocumentSourceMap | undefined): void {
    if (!sourceMap?.original.isIncomplete) return
    const advice = "Fix the file first, or save with layout: 'emf' to drop everything after the error"
    throw new SaveError(
      `${sourceMap.original.source.uri ?? 'The text'} is malformed, so only its values can be changed. ${advice}`,
    )
  }
}
