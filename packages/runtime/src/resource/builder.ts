import type { ConcreteClass } from '../core/class-info.js'
import { EObject } from '../core/eobject.js'
import { setValue } from '../model/access.js'
import { ECORE_URI } from './dialect.js'
import { messageOf, quote, type Problem } from './errors.js'
import type { Ids } from './finder.js'
import { setId } from './ids.js'
import { notesOf, type Notes } from './notes.js'
import { fits, planOfClass, type Field, type Plan } from './plan.js'
import { refusalOf, wrongClass } from './refusals.js'
import type { Registry } from './registry.js'
import { Resource } from './resource.js'
import type { Source } from './source.js'
import { store, storeChild } from './store.js'
import { unnoticed } from './unnoticed.js'

/** A reference as a file has it, to be resolved when all objects exist. */
export interface Mention {
  readonly owner: EObject
  readonly field: Field
  /** An ID or path, or a URI with one after `#`. */
  readonly href: string
  /** The class that the file states for the target. */
  readonly plan: Plan | undefined
  readonly offset: number
  /** Keeps the place of a child that is referred to among the children that are written in place. */
  readonly gap: EObject | undefined
}

/** Builds the objects of one document for the reader of either format, and collects what is wrong with it. */
export class Builder {
  readonly source: Source
  readonly registry: Registry
  readonly resource: Resource
  readonly notes: Notes
  readonly problems: Problem[] = []
  readonly roots: EObject[] = []
  readonly mentions: Mention[] = []
  readonly ids: Ids = { extrinsic: new Map(), intrinsic: new Map() }
  /** Stand-ins for objects that could not be read. They keep the positions of their siblings right for paths. */
  readonly gaps = new Set<EObject>()
  /** Set when the text breaks off, which leaves references to the rest without a target. */
  isIncomplete = false
  private readonly targets = new Map<Field, Plan | undefined>()

  constructor(source: Source, registry: Registry) {
    this.source = source
    this.registry = registry
    this.resource = new Resource([], source.uri)
    this.notes = notesOf(this.resource)
  }

  report(code: Problem['code'], message: string, offset: number, name?: string): undefined {
    this.problems.push(this.source.problem(code, message, offset, name))
  }

  /** Lists a problem that does not fail the load. */
  warn(code: Problem['code'], message: string, offset: number, name?: string): void {
    this.notes.warnings.push(this.source.problem(code, message, offset, name))
  }

  /** `path` leads through subpackages to the class. */
  findClass(nsURI: string, path: string[], offset: number, name?: string): Plan | undefined {
    const type = this.registry.$class(nsURI, ...path)
    if (type) return planOfClass(type)
    if (this.registry.get(nsURI))
      return this.report('unknown-class', `The package ${nsURI} has no class ${quote(path.join('/'))}`, offset, name)
    const known = this.registry.$uris()
    const advice =
      nsURI === ECORE_URI
        ? "pass the default export of 'unplugin-ecore/ecore'"
        : `those passed have ${known.slice(0, 5).join(', ') || 'none'}${known.length > 5 ? ', …' : ''}`
    return this.report('unknown-package', `No metamodel has the package ${quote(nsURI)}; ${advice}`, offset, name)
  }

  /** The class that a reference is declared with. */
  declaredClass(field: Field, offset: number): Plan | undefined {
    let plan = this.targets.get(field)
    if (plan) return plan
    const type = this.registry.$target(field)
    plan = type ? planOfClass(type) : this.findClass(field.targetURI, [field.feature.target!], offset)
    this.targets.set(field, plan)
    return plan
  }

  findField(plan: Plan, name: string, offset: number): Field | undefined {
    const field = plan.fields.get(name)
    if (field && !field.feature.computed && field.feature.type !== 'featureMap') return field
    return this.report(...refusalOf(plan, name), offset, name)
  }

  /** Whether the class can be that of a value of the reference. Reports it if not. */
  accepts(field: Field, plan: Plan, offset: number, name?: string): boolean {
    if (fits(plan, field)) return true
    this.report('wrong-class', wrongClass(field, plan), offset, name)
    return false
  }

  /** Makes a root, or a child of `owner`. If it cannot, or has no class, it leaves a gap. */
  create(plan: Plan | undefined, offset: number, owner?: EObject, field?: Field): EObject | undefined {
    if (plan && (!field || this.accepts(field, plan, offset))) {
      if (!plan.facts.abstract) {
        const object = new (plan.info.implementation as ConcreteClass)(undefined as never)
        if (plan.dialect.loaded) this.notes.waiting.push(object)
        if (!owner) this.roots.push(object)
        else if (field!.feature.many) storeChild(owner, field!.feature, object)
        else setValue(owner, field!.feature, object)
        return object
      }
      this.report('wrong-class', `${plan.facts.name} is abstract, so the file must name one of its subclasses`, offset)
    }
    this.leaveGap(owner, field)
    return undefined
  }

  /** Keeps a place among the roots or in a list of children. */
  leaveGap(owner?: EObject, field?: Field): EObject {
    const gap = unnoticed(() => new EObject())
    this.gaps.add(gap)
    if (!owner) this.roots.push(gap)
    else if (field!.feature.many) storeChild(owner, field!.feature, gap)
    return gap
  }

  identify(object: EObject, id: string, offset: number, name: string): void {
    if (this.claim(this.ids.extrinsic, id, object, offset, name)) setId(object, id)
  }

  /** Sets a single attribute, or adds to a list. */
  addText(object: EObject, plan: Plan, field: Field, text: string, offset: number): void {
    let value: unknown = text
    try {
      if (field.feature.type !== 'string') value = field.codec!.parse(text)
    } catch (error) {
      return this.report(
        'wrong-value',
        `${field.label} cannot be ${quote(text)}: ${messageOf(error)}`,
        offset,
        field.name,
      )
    }
    store(object, field.feature, value)
    if (field === plan.idField && (value !== field.defaultValue || field.feature.setFlag))
      this.claim(this.ids.intrinsic, value === text ? text : field.codec!.print(value), object, offset, field.name)
  }

  addReference(owner: EObject, field: Field, href: string, plan: Plan | undefined, offset: number): void {
    const { containment, many } = field.feature
    this.mentions.push({
      owner,
      field,
      href,
      plan,
      offset,
      gap: containment && many ? this.leaveGap(owner, field) : undefined,
    })
  }

  private claim(index: Map<string, EObject>, id: string, object: EObject, offset: number, name: string): boolean {
    // Tools write an empty ID for none, and no reference can name it.
    if (!index.has(id) || !id) return !!index.set(id, object)
    this.report('duplicate-id', `An earlier object has the ID ${quote(id)} too`, offset, name)
    return false
  }
}
