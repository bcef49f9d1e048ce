// A model may call its elements anything. These make names that a target language takes.

import type { ENamedElement } from 'unplugin-ecore/ecore'

/** ASCII letters, digits and `_`, and no reserved word. Different names give different identifiers. */
export function identifier(name = '', reserved: readonly string[] = []): string {
  const escaped = name.replace(/^[\d_]|\W|_(?=x[\da-f])/g, (character) => `_x${character.charCodeAt(0).toString(16)}_`)
  if (!escaped) return '_unnamed'
  return reserved.includes(escaped.replace(/_+$/, '')) ? `${escaped}_` : escaped
}

/** Numbers the elements whose names differ in case at most, as those of several packages may. */
export function distinctNames<T extends ENamedElement>(
  elements: Iterable<T>,
  nameOf: (element: T) => string,
  reserved: readonly string[] = [],
): Map<T, string> {
  const taken = new Set(reserved.map((name) => name.toLowerCase()))
  const names = new Map<T, string>()
  for (const element of elements) {
    let name = nameOf(element)
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${nameOf(element)}_${number}`
    taken.add(name.toLowerCase())
    names.set(element, name)
  }
  return names
}
