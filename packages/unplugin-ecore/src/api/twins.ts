import type { Class } from '#runtime/core/class-info'
import type { Metamodel, Package } from '#runtime/objects/metamodel'

/** The exports of `copy`, with each class exchanged for its twin in `live`. */
export function withClassesOf(live: Metamodel, copy: { readonly default: Metamodel }, file: string): unknown {
  const twins = new Map<unknown, Class | Metamodel>([[copy.default, live]])
  const pair = (copies: readonly Package[], packages: readonly Package[] = []): void => {
    for (const { name, nsURI, classes, subpackages } of copies) {
      const counterpart = packages.find((candidate) => candidate.name === name && candidate.nsURI === nsURI)
      for (const [className, copied] of Object.entries(classes)) {
        const twin = counterpart?.classes[className]
        if (!twin) throw new Error(`${file} has a class ${className}, which the imported model lacks.`)
        twins.set(copied, twin)
      }
      pair(subpackages, counterpart?.subpackages)
    }
  }
  pair(copy.default.packages, live.packages)
  // A class may be reached through the namespaces of its packages.
  const exchangeIn = (namespace: object): object =>
    Object.fromEntries(
      Object.entries(namespace).map(([name, value]) => {
        const isNamespace = value && Object.getPrototypeOf(value) === Object.prototype
        return [name, twins.get(value) ?? (isNamespace ? exchangeIn(value) : value)]
      }),
    )
  return { __esModule: true, ...exchangeIn(copy) }
}
