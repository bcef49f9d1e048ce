import type { Class } from '../core/class-info.js'
import { packagesOf } from '../documents/registry.js'
import type { Metamodel } from '../objects/metamodel.js'

interface NamedClass {
  readonly name: string
  readonly packageName: string
  readonly type: Class
}

/** An earlier class, and the one that takes its place, unless the model has lost it. */
export type Succession = [earlier: Class, next: Class | undefined]

export function classesOf(metamodel: Metamodel): NamedClass[] {
  return packagesOf(metamodel).flatMap(({ name: packageName, classes }) =>
    Object.entries(classes).map(([name, type]) => ({ name, packageName, type })),
  )
}

/** What one model file has exported so far. */
export class ModelVersions {
  private readonly tables: Metamodel[]
  /** Those that the model has lost stay here, since the next edit may bring them back. */
  private classes: NamedClass[]

  constructor(first: Metamodel) {
    this.tables = [first]
    this.classes = classesOf(first)
  }

  advanceTo(next: Metamodel): Succession[] {
    const fresh = classesOf(next)
    const [earlierByName, freshByName] = [byName(this.classes), byName(fresh)]
    const successions = this.classes.map(({ name, packageName, type }): Succession => {
      const namesakes = freshByName.get(name) ?? []
      const isOnlyOne = namesakes.length === 1 && earlierByName.get(name)!.length === 1
      const namesake = namesakes.find((entry) => isOnlyOne || entry.packageName === packageName)
      return [type, namesake?.type ?? renamedClass(next, type, name, packageName)]
    })
    this.classes = [...fresh, ...this.classes.filter((_, index) => !successions[index]![1])]
    for (const table of this.tables) updateTable(table, next)
    this.tables.push(next)
    return successions
  }
}

/** The class that lists this one among its former names, by its name alone or with its package's URI. */
function renamedClass(next: Metamodel, earlier: Class, name: string, packageName: string): Class | undefined {
  const { nsURI } = earlier.$describe().package
  for (const each of packagesOf(next))
    for (const [former, type] of Object.entries(each.formerClasses ?? {}))
      if (former === `${nsURI}#//${name}` || (former === name && (each.name === packageName || each.nsURI === nsURI)))
        return type
  return undefined
}

function byName(entries: NamedClass[]): Map<string, NamedClass[]> {
  const groups = new Map<string, NamedClass[]>()
  for (const entry of entries) groups.set(entry.name, [...(groups.get(entry.name) ?? []), entry])
  return groups
}

/** Resource sets and registries hold on to the packages that they were given, and are to load the new classes too. */
function updateTable(table: Metamodel, next: Metamodel): void {
  const packages = packagesOf(next)
  for (const earlier of packagesOf(table)) {
    const { classes, formerClasses, enums, dataTypes } =
      packages.find(({ nsURI }) => nsURI === earlier.nsURI) ?? earlier
    Object.assign(earlier, { classes, formerClasses, enums, dataTypes })
  }
}
