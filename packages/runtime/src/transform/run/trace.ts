import { append, getOrInsert } from '../../common/collections.js'
import { writeIfChanged } from '../../common/files.js'
import { EObject } from '../../core/eobject.js'
import { labelOf } from '../../core/labels.js'
import { raw } from '../../core/vue.js'
import { Fragments } from '../../documents/paths/fragments.js'
import { resourceOf, type Resource } from '../../documents/resource.js'
import { fileUri } from '../../documents/sets/file-system.js'
import { relativeUri } from '../../common/uri.js'
import { describeValue } from '../errors.js'
import { isRule } from '../rules/rule.js'

/** One call of a mapping; or one call of a template or task whose text went into a file. */
export interface Link {
  /** The mapping, template or task. Of a disjunct or polymorphic rule, it is the case that applied. */
  readonly rule: { readonly name: string }
  readonly source: EObject
  readonly parameters: readonly unknown[]
  /** The result of the mapping, or the path of the file. */
  readonly result: EObject | string
  /** The objects that the mapping made itself: its result, and those that its body made with `new` or `copy`. */
  readonly created: readonly EObject[]
}

/** What came from what in a run. */
export class Trace {
  /** In the order in which the rules were called. */
  readonly links: readonly Link[] = []
  /** @internal What the models are called in the run. */
  readonly $names = new Map<Resource, string>()
  private readonly creators = new Map<EObject | string, Link>()
  // The indexes are updated on demand, so a run that never queries its trace does not pay for them.
  private indexed = 0
  private readonly bySource = new Map<EObject, Link[]>()
  private readonly byResult = new Map<EObject | string, Link[]>()

  /** The calls on this source object. */
  linksFrom(source: EObject): Link[] {
    this.catchUp()
    return [...(this.bySource.get(raw(source)) ?? [])]
  }

  /** The calls that made or updated this object, or that wrote to this file. */
  linksTo(result: EObject | string): Link[] {
    this.catchUp()
    const key = raw(result)
    return [this.creators.get(key) ?? [], this.byResult.get(key) ?? []].flat()
  }

  /** What this object was mapped to: by any mapping, or by the given one and its cases. */
  resultsOf<Source extends EObject, Result extends EObject | undefined = EObject>(
    source: NoInfer<Source>,
    mapping?: (self: Source, ...parameters: never) => Result,
  ): NonNullable<Result>[] {
    const links = this.linksFrom(source).filter(({ rule }) => !mapping || leadsTo(mapping, rule))
    return distinct(links.flatMap(({ result }) => (typeof result === 'string' ? [] : [result as NonNullable<Result>])))
  }

  /** The paths of the files that this object gave text to. */
  filesOf(source: EObject): string[] {
    return distinct(this.linksFrom(source).flatMap(({ result }) => (typeof result === 'string' ? [result] : [])))
  }

  /** The objects that this object or file came from. */
  sourcesOf(result: EObject | string): EObject[] {
    return distinct(this.linksTo(result).map(({ source }) => source))
  }

  /** The links as plain data, with each object's present place in its document. */
  toJSON(): TraceJson {
    return toTraceJson(this.links, this.$names)
  }

  /** Writes the links as JSON, with documents named relative to that file. */
  async save(path: string): Promise<void> {
    writeIfChanged(path, `${JSON.stringify(toTraceJson(this.links, this.$names, fileUri(path)), undefined, 2)}\n`)
  }

  /** @internal */
  $add(link: Link): void {
    ;(this.links as Link[]).push(link)
  }

  /** @internal Records the other objects that a call has created, which are known only when it ends. */
  $complete(link: Link): void {
    for (const object of link.created) if (object !== link.result) this.creators.set(object, link)
  }

  /** @internal Removes the link of a call that failed. */
  $forget(link: Link): void {
    const links = this.links as Link[]
    links.splice(links.lastIndexOf(link), 1)
    this.indexed = 0
    this.bySource.clear()
    this.byResult.clear()
  }

  private catchUp(): void {
    for (; this.indexed < this.links.length; this.indexed++) {
      const link = this.links[this.indexed]!
      append(this.bySource, link.source, link)
      append(this.byResult, link.result, link)
    }
  }
}

function leadsTo(rule: object, target: object): boolean {
  return rule === target || (isRule(rule) && !!rule.$definition.cases?.some((next) => leadsTo(next, target)))
}

function distinct<T>(values: T[]): T[] {
  return [...new Set(values)]
}

interface ObjectJson {
  label: string
  /** As a reference in XMI. An object that is in no model has none. */
  ref?: string
}

interface LinkJson {
  rule: string
  source: ObjectJson
  parameters?: (ObjectJson | string | number | boolean | null)[]
  result?: ObjectJson
  /** What the mapping made beside its result. */
  created?: ObjectJson[]
  file?: string
}

export interface TraceJson {
  links: LinkJson[]
}

/** `names` stand in for the URIs that models lack. `base` is the URI that others are made relative to. */
function toTraceJson(links: readonly Link[], names: ReadonlyMap<Resource, string>, base?: string): TraceJson {
  const objectJson = createLocator(names, base)
  const parameterJson = (value: unknown) => {
    if (value instanceof EObject) return objectJson(raw(value))
    const isJson = value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    return isJson ? (value as string | number | boolean | null) : describeValue(value)
  }
  return {
    links: links.map(({ rule, source, parameters, result, created }) => {
      const others = created.filter((object) => object !== result)
      return {
        rule: rule.name,
        source: objectJson(source),
        ...(parameters.length > 0 && { parameters: parameters.map(parameterJson) }),
        ...(typeof result === 'string' ? { file: result } : { result: objectJson(result) }),
        ...(others.length > 0 && { created: others.map(objectJson) }),
      }
    }),
  }
}

function createLocator(names: ReadonlyMap<Resource, string>, base?: string): (object: EObject) => ObjectJson {
  const fragmentsByModel = new Map<Resource, Fragments>()
  // An input that was given as an object lists that object without owning it.
  const modelsByRoot = new Map([...names.keys()].flatMap((model) => model.contents.map((root) => [root, model])))
  const modelOf = (object: EObject): Resource | undefined => {
    let model = resourceOf(object)
    for (let at: EObject | undefined = object; at && !model; at = at.$$container) model = modelsByRoot.get(at)
    return model
  }
  return (object) => {
    const label = labelOf(object)
    const model = modelOf(object)
    if (!model) return { label }
    const document = model.uri === undefined ? (names.get(model) ?? '') : relativeUri(model.uri, base)
    return { label, ref: `${document}#${getOrInsert(fragmentsByModel, model, Fragments.of).fragmentOf(object)}` }
  }
}
