import type { ClassLayout } from '../class-layout.js'
import { quote, type Problem } from '../../common/errors.js'

/** Why a file cannot give a value under this name. */
export function refusalOf(
  { descriptor, fields, info }: ClassLayout,
  name: string,
  entry?: string,
): [Problem['code'], string] {
  const label = `${descriptor.name}.${name}`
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
      `${quote(name)} is the XML Schema name of ${descriptor.name}.${renamed.name}; read the file with loadXml`,
    ]
  if (field) return ['unsupported', `${label} is computed, so it cannot take a value from a file`]
  return ['unknown-feature', `${descriptor.name} has no feature ${quote(name)}`]
}
