import { classOf, EObject, featuresOf, isPlaceholder, type FeatureInfo } from 'unplugin-ecore/runtime'
import { nameOf } from './classes.js'
import { valuesOf } from './features.js'

/** The class and the value of its first attribute. */
export function labelOf(object: EObject): string {
  const name = nameOf(classOf(object))
  if (isPlaceholder(object)) return `${name} of another file`
  const first = featuresOf(object).find(({ kind, computed }) => kind === 'attribute' && !computed)
  return [name, ...(first ? valuesOf(object, first).map((value) => show(value, first)) : [])].join(' ')
}

export function show(value: unknown, feature?: FeatureInfo): string {
  if (value instanceof EObject) return labelOf(value)
  return feature?.kind === 'attribute' && feature.accepts(value) ? feature.print(value) : String(value ?? 'nothing')
}
