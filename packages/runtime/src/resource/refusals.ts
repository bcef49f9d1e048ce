import { labelOf, type EObject } from '../core/eobject.js'
import { quote, type Problem } from './errors.js'
import { notesOf } from './notes.js'
import type { Field, Plan } from './plan.js'
import type { Resource } from './resource.js'

export function wrongClass(field: Field, plan: Plan): string {
  return `${field.label} takes objects of class ${field.feature.target}, not ${plan.facts.name}`
}

export function conflict(field: Field, target: EObject, rival: EObject): string {
  const { containment, opposite } = field.feature
  const claim = containment ? 'which is already contained in' : `whose ${opposite} is another object,`
  return `${field.label} refers to ${labelOf(target)}, ${claim} ${labelOf(rival)}`
}

/** A target that is not found may well be in the file, within a part that has a problem of its own. */
export function notFound(field: Field, href: string, document: Resource): string {
  const place = notesOf(document).isPartial ? 'among what could be loaded' : 'in the document'
  return `${field.label} refers to ${quote(href)}, which is not ${place}`
}

/** Why a file cannot give a value under this name. */
export function refusalOf({ facts, fields, info }: Plan, name: string): [Problem['code'], string] {
  const label = `${facts.name}.${name}`
  const featureMap = info.features.find(({ type }) => type === 'featureMap')
  const field = fields.get(name)
  if (field?.feature.type === 'featureMap') return ['unsupported', `${label} is a feature map, which is not supported`]
  const renamed = info.features.find(({ xmlName }) => xmlName === name)
  if (!field && renamed)
    return [
      'unsupported',
      `${quote(name)} is the XML Schema name of ${facts.name}.${renamed.name}; only XMI's own names are supported`,
    ]
  if (featureMap)
    return [
      'unsupported',
      `${quote(name)} would need the feature map ${facts.name}.${featureMap.name}, and feature maps are not supported`,
    ]
  if (field) return ['unsupported', `${label} is computed, so it cannot take a value from a file`]
  return ['unknown-feature', `${facts.name} has no feature ${quote(name)}`]
}
