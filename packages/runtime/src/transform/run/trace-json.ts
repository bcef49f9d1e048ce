import { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { labelOf } from '../../core/labels.js'
import { Fragments } from '../../documents/paths/fragments.js'
import { resourceOf, type Resource } from '../../documents/resource.js'
import { relativeUri } from '../../documents/uri.js'
import { describeValue } from '../errors.js'
import type { Link } from './link.js'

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
export function toTraceJson(links: readonly Link[], names: ReadonlyMap<Resource, string>, base?: string): TraceJson {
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
  // An input that was given as an object lists that object without being its home.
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
    if (!fragmentsByModel.has(model)) fragmentsByModel.set(model, Fragments.of(model))
    const document = model.uri === undefined ? (names.get(model) ?? '') : relativeUri(model.uri, base)
    return { label, ref: `${document}#${fragmentsByModel.get(model)!.fragmentOf(object)}` }
  }
}
