// How the objects differ from the text that they were loaded from. This is the same for all formats: each only applies
// the changes to its own syntax.

import type { Fields } from '../../../core/class-info.js'
import type { EObject } from '../../../core/eobject.js'
import { valuesOf } from '../../../core/access.js'
import { copiedFrom } from '../../../objects/origin.js'
import { layoutOf, type ClassLayout, type Field } from '../../class-layout.js'
import { SaveError } from '../../../common/errors.js'
import { attributeIdOf, idOf } from '../../ids.js'
import { impliedValuesOf } from '../../implied-ends.js'
import { Original, originalOfObject, type Reading } from '../../original.js'
import { ROOTS, type Statement } from '../../reading.js'
import { LEFT_OUT, type Saver } from '../saver.js'
import { Alignment } from './align.js'
import type { Change } from './change.js'
import { Comparison } from './compare.js'
import { KeptText } from './kept-text.js'
import { isTwinOf } from './same-values.js'
import { StatedReferences } from './stated-references.js'
import { markDirty, statementsFor, type Subject } from './subject.js'
import { Survey } from './survey.js'

/** What the comparison must ask of a format. */
export interface Syntax {
  /** The text of an unread statement, as `revisedTextOf` is to give it back. */
  textOf(statement: Statement, reading: Reading): string
  /** The field by which a root names its container in another document. */
  containerFieldOf(root: EObject, form: ClassLayout): Field | undefined
}

const POSITIONS = /^#?\/\d*(?:\/@[^/[]+)*$/

export class Revision {
  /** That of the document itself, unless it is new. */
  readonly base: Reading | undefined
  /** Absent if the roots are those that were loaded. */
  readonly roots: Change | undefined
  /** If not, the text stays as it is. */
  readonly isChanged: boolean
  private readonly saver: Saver
  private readonly syntax: Syntax
  private readonly references: StatedReferences
  private readonly alignment: Alignment
  private readonly survey: Survey
  private readonly kept: KeptText
  private readonly readings = new Map<Original, Reading>()
  private readonly revisedTexts = new Map<Statement, string>()
  private statedDefaults: Set<string> | undefined

  constructor(saver: Saver, syntax: Syntax) {
    this.saver = saver
    this.syntax = syntax
    const base = (this.base = saver.original && this.readingOf(saver.original))
    saver.giveIds()
    this.references = new StatedReferences(saver)
    this.alignment = new Alignment(saver, this.references)
    this.kept = new KeptText(saver, this.references.own, (twin) => this.counterpartOf(twin))
    const readingOf = (object: EObject) => {
      const original = originalOfObject(object)
      if (original === saver.original) return base
      return original?.format === saver.format ? this.readingOf(original) : undefined
    }
    const comparison = new Comparison(saver, this.references)
    const hasSameRoots = !!base && !this.hasOtherRoots(base)
    this.survey = new Survey({
      saver,
      comparison,
      base,
      hasSameRoots,
      readingOf,
      containerFieldOf: syntax.containerFieldOf,
    })
    this.isChanged =
      !base ||
      !hasSameRoots ||
      !!base.original.links.formerNames ||
      this.hasMoved(base) ||
      saver.roots.some((root) => this.subjectOf(root).isDirty)
    if (!this.isChanged) return

    for (const subject of this.survey.subjects.values()) if (subject.reading) this.review(subject)
    const ofDocument = base?.log.ofDocument ?? []
    for (const statement of ofDocument) if (statement.says === 'unread') this.reviewUnread(statement, base!)
    const statements = ofDocument.filter(({ field }) => field === ROOTS)
    const items = this.alignment.itemsOf({ owner: undefined, field: ROOTS, statements, reading: base }, saver.roots)
    const isSame = items.length === statements.length && items.every((item, i) => item.statement === statements[i])
    this.roots = base && isSame ? undefined : { field: ROOTS, statements, items, isSetEmpty: false }
    if (this.roots) this.refuseIfIncomplete(base)
  }

  subjectOf(object: EObject): Subject {
    return this.survey.subjects.get(object)!
  }

  /** The object that a twin stands for, if that is being saved. */
  counterpartOf(twin: EObject): EObject | undefined {
    return this.survey.byTwin.get(twin)?.object
  }

  /** What to write for an unread statement, if that is not its old text. */
  revisedTextOf(statement: Statement): string | undefined {
    return this.revisedTexts.get(statement)
  }

  /** In the order of the features. With `anew`, they are all that the object has, as if no text had it. */
  changesOf(subject: Subject, anew = false): Change[] {
    const { object, changed, reading } = subject
    const form = layoutOf(object.$$class)
    const values = anew ? new Map(form.persistent.map((field) => [field, this.saver.valueOf(object, field)])) : changed
    if (!values) return []
    const lost = [...values.keys()].filter(({ name }) => !form.fields.has(name))
    return [...form.fields.values(), ...lost].flatMap((field) => {
      if (!values.has(field)) return []
      const statements = anew ? [] : statementsFor(subject.statements, field)
      const value = lost.includes(field) ? LEFT_OUT : this.valueToState(subject, field, values.get(field), statements)
      if (value === LEFT_OUT && !statements.length) return []
      if (field.feature.containment && !anew) this.refuseIfIncomplete(reading)
      const list = value === LEFT_OUT ? [] : field.feature.many ? (value as unknown[]) : [value]
      const items = this.alignment.itemsOf({ owner: object, field, statements, reading }, list)
      return { field, statements, items, isSetEmpty: value !== LEFT_OUT && !items.length }
    })
  }

  /** Called when the text is complete. */
  finish(): void {
    this.saver.finish(this.kept.problems)
  }

  private readingOf(original: Original): Reading {
    if (!this.readings.has(original)) this.readings.set(original, original.readAgain())
    return this.readings.get(original)!
  }

  private hasOtherRoots(base: Reading): boolean {
    const [loaded, { roots }] = [base.resource.contents, this.saver]
    return loaded.length !== roots.length || roots.some((root, i) => !isTwinOf(loaded[i]!, root, base))
  }

  /** Whether the document, or one that it refers to, has another URI than it had. */
  private hasMoved({ original: { source, links } }: Reading): boolean {
    return (
      source.uri !== this.saver.base || [...links.neighbours.values()].some(({ document, uri }) => document.uri !== uri)
    )
  }

  /** Finds what has the values that were loaded, and yet is no longer said right. */
  private review(subject: Subject): void {
    const { object, reading, statements } = subject
    for (const statement of statements) {
      const { says, href } = statement
      const isRevised = says === 'unread' && this.reviewUnread(statement, reading!)
      const isWrong =
        says === 'value' &&
        href !== undefined &&
        !statement.field!.codec &&
        !this.isPlainlyRight(statement) &&
        !this.references.leadsRight(statement, reading!)
      if (!isRevised && !isWrong) continue
      // Words share their attribute, which is written as a whole.
      const field = statement.field && layoutOf(object.$$class).fields.get(statement.field.name)
      if (field) this.survey.change(subject, field)
      if (isRevised) markDirty(subject)
    }
    for (const field of subject.implied ?? [])
      if (!this.stillFollows(subject, field)) this.survey.change(subject, field)
  }

  /** Most references name an ID or a position that their target still has, and need not be looked up. */
  private isPlainlyRight({ href, value, field }: Statement): boolean {
    const target = this.survey.byTwin.get(value as EObject)
    if (!target || field!.feature.containment || target.reading !== this.base || this.saver.givesIds) return false
    if (POSITIONS.test(href!)) return target.keepsPosition
    const id = idOf(target.object) ?? attributeIdOf(target.object, layoutOf(target.object.$$class))
    const isNamed = href === id || (href![0] === '#' && href!.slice(1) === id)
    return (
      isNamed &&
      !this.base!.original.links.repeatedIds.size &&
      !(idOf(target.object) === undefined && this.saver.hasExtrinsicId(id!))
    )
  }

  /** A file may leave out one end of an opposite. Loading then fills it in, in the order of the file. */
  private stillFollows({ object, reading }: Subject, { feature }: Field): boolean {
    if (feature.containment) return false
    const implied = impliedValuesOf(object, feature)
    const values = valuesOf<EObject>(object, feature).filter((value) => !implied?.has(value))
    return values.every((value) => {
      const other = this.survey.subjects.get(value)
      return other?.reading === reading && !(values.length > 1 && other!.isDisplaced)
    })
  }

  /** Tells whether its text changes. */
  private reviewUnread(statement: Statement, reading: Reading): boolean {
    if (statement.field?.codec) return false
    const text = this.syntax.textOf(statement, reading)
    const revised = this.kept.revise(
      statement.isReferenceList ? this.kept.withoutLostIds(text, reading) : text,
      statement,
      reading,
    )
    if (revised !== text) this.revisedTexts.set(statement, revised)
    return revised !== text
  }

  /** EMF leaves a default out. A tool's Java may have another default than its model, which shows in what it writes. */
  private valueToState({ object }: Subject, field: Field, value: unknown, statements: readonly Statement[]): unknown {
    const stored = (object as Fields)[field.feature.slot]
    if (value !== LEFT_OUT || field.defaultValue === undefined || field.feature.setFlag || field.saved) return value
    const isStated = statements.length
      ? Array.isArray(field.type) || this.statesDefaultOf(field)
      : this.copiesStated(object, field)
    return isStated ? stored : LEFT_OUT
  }

  private statesDefaultOf({ label }: Field): boolean {
    const all = () => this.base?.log.allStatements() ?? []
    const isDefault = ({ says, field, value }: Statement) =>
      says === 'value' && !!field!.codec && value === field!.defaultValue
    return (this.statedDefaults ??= new Set(
      all()
        .filter(isDefault)
        .map(({ field }) => field!.label),
    )).has(label)
  }

  private copiesStated(copy: EObject, field: Field): boolean {
    const { origin, offset } = copiedFrom(copy) ?? {}
    if (!(origin instanceof Original) || !origin.saysMore) return false
    const { statements = [] } = this.readingOf(origin).log.accounts.get(offset!) ?? {}
    return statementsFor(statements, field).some(({ value }) => value === field.defaultValue)
  }

  /** The rest of such a text is not understood at all, so nothing in it may move. */
  refuseIfIncomplete(reading: Reading | undefined): void {
    if (!reading?.original.isIncomplete) return
    const advice = "Mend the file first, or save with layout: 'emf' to drop all after the fault"
    throw new SaveError(
      `${reading.original.source.uri ?? 'The text'} is malformed, so only its values can be changed. ${advice}`,
    )
  }
}
