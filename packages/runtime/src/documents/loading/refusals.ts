import type { ClassForm } from '../class-form.js'
import { quote, type Problem } from '../errors.js'

/** Why a file cannot give a value under this name. */
export function refusalOf({ facts, fields, info }: ClassForm, name: string): [Problem['code'], string] {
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
