import { MAX_DEPTH, messageOf, quote, SaveError, TOO_DEEP, type Problem } from '../../common/errors.js'
import { needsValue } from '../../core/access.js'
import { isIterable } from '../../core/arguments.js'
import type { Fields } from '../../core/class-info.js'
import { EObject } from '../../core/eobject.js'
import { labelOf, show } from '../../core/labels.js'
import { raw } from '../../core/vue.js'
import { addressOf, isPlaceholder } from '../../objects/placeholder.js'
import { expectSaveOptions, optionalUri } from '../arguments.js'
import { layoutOf, type ClassLayout, type Field } from '../class-layout.js'
import { entryRulesOf } from '../entries.js'
import { isGap, placeOfGap } from '../gaps.js'
import { attributeIdOf, idOf, randomId, setId } from '../ids.js'
import { objectsBelow, separateHomeOf, topsOf } from '../membership.js'
import { originalOf, originalOfObject, type Original } from '../original.js'
import { Fragments } from '../paths/fragments.js'
import { editedFeaturesOf } from '../placeholder-edits.js'
import { Resource, resourceOf } from '../resource.js'
import { Hrefs } from './hrefs.js'

/** A resource, or the objects that are to be the roots of a document. */
export type Saveable = Resource | EObject | Iterable<EObject>

export interface SaveOptions {
  /** Where the document will be. References to other documents are relative to it. By default, the resource's URI. */
  uri?: string | URL
  /** Also writes the attributes that have their default value. */
  defaults?: boolean
  /** Gives an `xmi:id` or `@id` to each object that has none: a random one, or the one that this function makes. */
  ids?: boolean | ((object: EObject) => string)
  /** Writes a loaded document as if it were new, without its comments and without what could not be read. */
  layout?: 'emf'
}

/** A saved document. */
export interface Saved {
  readonly text: string
  /** The bytes to write. Absent if they are the text in UTF-8. */
  bytes?(): Uint8Array | undefined
}

/** What `valueOf` gives for a feature that files leave out. */
export const LEFT_OUT = /* @__PURE__ */ Symbol('left out')

/** Decides for the writer of any format what a file holds, and refuses what could not be read back. */
export class Saver {
  readonly roots: readonly EObject[]
  /** The document that the objects are in, if any. */
  readonly resource: Resource | undefined
  /** That document, if the saved objects are all of its roots. */
  readonly document: Resource | undefined
  /** The text that is to be kept, if that document was loaded in this format. */
  readonly original: Original | undefined
  readonly format: string
  /** Where the file will be. */
  readonly base: string | undefined
  /** Whether an object has been met whose own text says more than the object does. */
  hasMetExtraText = false
  private readonly options: SaveOptions
  private readonly hrefs: Hrefs
  private readonly extrinsicIds = new Map<string, EObject>()
  private readonly intrinsicIds = new Map<string, EObject>()
  /** The objects that keep their loaded IDs, which may repeat as they did in the file. */
  private readonly asLoaded = new Set<EObject>()

  /** With `carriesText`, objects bring their own text along into a new document. */
  constructor(subject: Saveable, options: SaveOptions, format: string, carriesText = false) {
    const objects = objectsOf(subject)
    expectSaveOptions(options)
    const roots = (this.roots = topsOf(objects))
    const resource = (this.resource = subject instanceof Resource ? raw(subject) : objects[0] && resourceOf(objects[0]))
    const tops = subject instanceof Resource ? roots : topsOf(resource?.contents ?? [])
    this.document = tops.length === roots.length && tops.every((top, i) => top === roots[i]) ? resource : undefined
    const othersKeepText = options.layout !== 'emf'
    const original = othersKeepText && this.document ? originalOf(this.document) : undefined
    this.original = original?.format === format ? original : undefined
    this.format = format
    this.base = optionalUri('the option uri', options.uri ?? resource?.uri)
    this.options = options
    if (roots.some(isPlaceholder)) throw new SaveError('A placeholder cannot be the root of a document')
    const keepsTextOf = (owner: object) =>
      owner === resource
        ? !!this.original
        : (carriesText || !!this.original) && originalOfObject(owner as EObject)?.format === format
    // JSON may have written a map entry already, in a form that has no place for an ID.
    const prepare = (object: EObject) => object.$$class.descriptor.mapEntry || this.ensureId(object)
    this.hrefs = new Hrefs({ roots, resource, base: this.base, othersKeepText, keepsTextOf, prepare })
  }

  get givesIds(): boolean {
    return !!this.options.ids
  }

  get writesDefaults(): boolean {
    return !!this.options.defaults
  }

  /** Gives the objects the IDs that the option asks for, since a patcher must know them before it writes. */
  giveIds(): void {
    for (const object of this.givesIds ? objectsBelow(this.roots) : [])
      if (!object.$$class.descriptor.mapEntry) this.ensureId(object)
  }

  /** Called once for each object that is written, with the number of its containers. Gives its `xmi:id`. */
  enter(object: EObject, layout: ClassLayout, depth: number, hasLoadedIds = false): string | undefined {
    if (depth >= MAX_DEPTH) throw new SaveError(TOO_DEEP)
    if (layout.descriptor.abstract) this.refuse(object, `${layout.descriptor.name} is abstract`)
    const origin = this.options.layout || this.hasMetExtraText ? undefined : originalOfObject(object)
    this.hasMetExtraText ||= !!origin?.hasExtraText && origin.format === this.format
    if (hasLoadedIds && this.original!.links.repeatedIds.size) this.asLoaded.add(object)
    const id = this.ensureId(object)
    if (id !== undefined) this.claim(this.extrinsicIds, id, object)
    if (layout.idField && !layout.idField.feature.transient) {
      try {
        const intrinsic = attributeIdOf(object, layout)
        if (intrinsic !== undefined) this.claim(this.intrinsicIds, intrinsic, object)
      } catch (error) {
        if (error instanceof SaveError) throw error
        this.refuse(object, `${layout.idField.label} has a wrong value: ${messageOf(error)}`)
      }
    }
    return id
  }

  /** The objects whose ID attribute has a value that is also an `xmi:id`. A reference by it finds the latter. */
  withShadowedIds(): EObject[] {
    const { extrinsicIds, intrinsicIds } = this
    const [fewer, more] =
      extrinsicIds.size < intrinsicIds.size ? [extrinsicIds, intrinsicIds] : [intrinsicIds, extrinsicIds]
    const shared = [...fewer.keys()].filter((id) => more.has(id) && extrinsicIds.get(id) !== intrinsicIds.get(id))
    return shared.map((id) => intrinsicIds.get(id)!)
  }

  /** Called after the last object, with the problems to list on the resource. */
  finish(problems: readonly Problem[] = []): void {
    for (const object of this.withShadowedIds())
      if (idOf(object) === undefined && this.hrefs.isReferredTo(object))
        this.claim(this.extrinsicIds, attributeIdOf(object, layoutOf(object.$$class))!, object)
    listProblems(this.resource, problems)
  }

  /** Returns `undefined` for an object or a gap that the file does not hold. */
  pathOf(object: EObject): string | undefined {
    if (!isGap(object)) return this.hrefs.own.pathOf(object)
    const { owner, feature } = placeOfGap(object) ?? {}
    return !feature || this.hrefs.isInFile(owner as EObject) ? this.hrefs.own.pathOfGap(object) : undefined
  }

  /** The value or the list to write. `undefined` is written, as nil, only where leaving it out would mean otherwise. */
  valueOf(object: EObject, field: Field): unknown {
    const { slot, many, setFlag, type } = field.feature
    const value = (field.saved ? field.saved(object as never) : (object as Fields)[slot]) ?? undefined
    const isFlagged = setFlag !== undefined && !field.saved
    if (many) {
      if (!(value as unknown[] | undefined)?.length) return isFlagged && (object as Fields)[setFlag] ? [] : LEFT_OUT
      if (type === 'featureMap' && !field.feature.mapped)
        this.refuse(object, `${field.label} is a feature map without annotations`)
      return value
    }
    if (value === undefined && needsValue(field.feature)) this.print(object, field, (object as Fields)[slot])
    // Writing the default of an unsettable feature would set it.
    if (isFlagged) return (object as Fields)[setFlag] ? value : LEFT_OUT
    const { defaultValue } = field
    if (defaultValue === undefined || value === undefined) return value === defaultValue ? LEFT_OUT : value
    if (this.options.defaults) return value
    const isDefault =
      typeof value === 'object'
        ? this.print(object, field, value) === field.codec!.print(defaultValue)
        : Object.is(value, defaultValue)
    return isDefault ? LEFT_OUT : value
  }

  print(object: EObject, field: Field, value: unknown): string {
    if (typeof value === 'string' && field.type === 'string') return value
    try {
      return field.codec!.print(value)
    } catch (error) {
      return this.refuse(object, `${field.label} has a wrong value: ${messageOf(error)}`)
    }
  }

  /** The field and the value of an entry of a feature map. Any other value comes back as it is. */
  open(object: EObject, field: Field, value: unknown): [field: Field, value: unknown] {
    if (field.type !== 'featureMap') return [field, value]
    const opened = entryRulesOf(field.feature)!.open(value)
    return (
      opened ?? this.refuse(object, `${field.label} has ${show(value)}, which is no entry with a feature and a value`)
    )
  }

  isInFile(object: EObject): boolean {
    return this.hrefs.isInFile(object)
  }

  /** Whether a child is written as a reference, since another document holds it. */
  isElsewhere(child: EObject): boolean {
    return isPlaceholder(child) || this.hrefs.isApart(child)
  }

  /** An ID or path for an object of this document. Only the reference to another document has a `#`. */
  hrefOf(owner: EObject, field: Field, target: EObject): string {
    if (addressOf(target)) this.checkPlaceholder(owner, field, target)
    const href = this.hrefs.hrefOf(target)
    if (href !== undefined) return href
    const place = !resourceOf(target)
      ? 'in no document. Put it in a container, or among the roots'
      : resourceOf(target)!.uri === undefined && resourceOf(target) !== this.resource
        ? 'in a document without a URI. Give that resource one'
        : 'not among what is saved'
    return this.refuse(owner, `${field.label} refers to ${labelOf(target)}, which is ${place}`)
  }

  /** The reference from a root to its container in another document, where EMF writes one. */
  containerFieldOf(root: EObject, layout: ClassLayout): Field | undefined {
    const { $$container: container, $$feature: containment } = root
    if (!container || !containment?.opposite) return undefined
    if (!isPlaceholder(container) && !(separateHomeOf(root) && resourceOf(container)?.uri !== undefined))
      return undefined
    return [...layout.fields.values()].find(({ feature }) => feature.key === containment.opposite && !feature.transient)
  }

  refuse(object: EObject, reason: string): never {
    let top = object
    while (top.$$container && !this.roots.includes(top)) top = top.$$container
    const path = this.roots.includes(top) ? ` at ${quote(new Fragments(this.roots, this.resource).pathOf(object))}` : ''
    throw new SaveError(`Cannot save ${labelOf(object)}${path}: ${reason}`)
  }

  checkPlaceholder(owner: EObject, field: Field, placeholder: EObject): void {
    const { href, target } = addressOf(placeholder)!
    const refuse = (reason: string) =>
      this.refuse(owner, `${field.label} has a placeholder for ${quote(href)}, ${reason}`)
    if (target && (field.feature.opposite || field.feature.containment))
      refuse(`but ${labelOf(target)} has been loaded since, and must have the other end. Use that object`)
    const [edited] = target || field.feature.container ? [] : editedFeaturesOf(placeholder)
    if (edited) refuse(`whose ${edited.key} has been set, which no file would hold. Load that document first`)
  }

  /** Gives the object's `xmi:id`, after assigning one if the option `ids` asks for that. */
  ensureId(object: EObject): string | undefined {
    const { ids } = this.options
    if (ids && idOf(object) === undefined) setId(object, ids === true ? randomId() : ids(object))
    return idOf(object)
  }

  private claim(ids: Map<string, EObject>, id: string, object: EObject): void {
    const rival = ids.get(id)
    if (rival && id && !(this.asLoaded.has(rival) && this.asLoaded.has(object)))
      this.refuse(object, `${labelOf(rival)} has the ID ${quote(id)} too`)
    ids.set(id, object)
  }
}

const fromSaving = /* @__PURE__ */ new WeakSet<Problem>()

/** Replaces the problems that an earlier save has listed. */
function listProblems(resource: Resource | undefined, problems: readonly Problem[]): void {
  if (!resource && problems.length) throw new SaveError(problems[0]!.message)
  for (const problem of problems) fromSaving.add(problem)
  const others = resource?.problems.filter((problem) => !fromSaving.has(problem)) ?? []
  if (resource && (problems.length || others.length < resource.problems.length))
    resource.problems = [...others, ...problems]
}

function objectsOf(subject: Saveable): EObject[] {
  if (subject instanceof Resource) return [...subject.contents]
  const objects = subject instanceof EObject || !isIterable(subject) ? [subject] : [...subject]
  if (objects.every((object) => object instanceof EObject)) return objects
  throw new TypeError(`Pass a resource, a model object, or several objects, not ${show(subject)}`)
}

/** The two ways in which a format writes. */
export interface Writers {
  readonly format: string
  /** Writes a new document in EMF's layout. */
  write(saver: Saver): string
  /** Saves losslessly, with the text that the objects were loaded from. */
  patch(saver: Saver): Saved
}

export function save(subject: Saveable, options: SaveOptions, { format, write, patch }: Writers): Saved {
  const saver = new Saver(subject, options, format)
  if (saver.original) return patch(saver)
  const text = write(saver)
  // Objects that bring extra text into a new document are rare, so they are noticed while writing and not sought first.
  return saver.hasMetExtraText ? patch(new Saver(saver.document ?? saver.roots, options, format, true)) : { text }
}
