import { createHistory, featuresOf, getValue, isSet, containerOf, observe, resourceOf } from 'unplugin-ecore/runtime'
import { onTestFinished } from 'vitest'

/** A history that ends with the test. */
export function historyOf(tree, options) {
  const history = createHistory(tree, options)
  onTestFinished(history.dispose)
  return history
}

/** The array into which all changes of a tree go, until the test ends. */
export function changesOf(tree) {
  const changes = []
  onTestFinished(observe(tree, (change) => changes.push(change), { deep: true }))
  return changes
}

/** All that these objects and resources store, with each of them as its index. */
export function stateOf(objects, resources = []) {
  const all = [...objects, ...resources]
  const spell = (value) =>
    Array.isArray(value) ? `[${value.map(spell)}]` : all.includes(value) ? `#${all.indexOf(value)}` : String(value)
  const describe = (object) =>
    featuresOf(object)
      .filter(({ computed }) => !computed)
      .map(({ key }) => `${key}${isSet(object, key) ? '=' : '~'}${spell(getValue(object, key))}`)
      .concat(`in ${spell(containerOf(object))} of ${spell(resourceOf(object))}`)
      .join(' ')
  return [...objects.map(describe), ...resources.map(({ contents }) => spell(contents))].join('\n')
}
