import type { ClassForm } from '../class-form.js'
import { quote, type Problem } from '../errors.js'

/** Why a file cannot give a value under this name. */
export function refusalOf({ facts, fields, info }: ClassForm, name: string, entry?: string): [Problem['code'], string] {
  const label = `${facts.name}.${name}`
  const field = fields.get(name)
  if (field?.feature.mapped)
    return [
      'unknown-feature',
      entry ? `${label} has no entry ${quote(entry)}` : `${label} is a feature map, so each value must name its entry`,
    ]
  if (field?.feature.type === 'featureMap') return ['unsupported', `${label} is a feature map without annotations`]
  const renamed = info.features.find(({ xmlName }) => xmlName === name)
  if (!field && renamed)
    return [
      'unsupported',
      `${quote(name)} is the XML Schema name of ${facts.name}.${renamed.name}; read the file with loadXml`,
    ]
  if (field) return ['unsupported', `${label} is computed, so it cannot take a value from a file`]
  return ['unknown-feature', `${facts.name} has no feature ${quote(name)}`]
}
