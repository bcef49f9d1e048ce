import type { Class } from '../core/class-info.js'
import { packagesOf } from '../documents/registry.js'
import type { Metamodel } from '../objects/metamodel.js'

interface Entry {
  readonly name: string
  readonly packageName: string
  readonly type: Class
}

/** An earlier class, and the one that takes its place, unless the model has lost it. */
export type Succession = [earlier: Class, next: Class | undefined]

export function classesOf(metamodel: Metamodel): Entry[] {
  return packagesOf(metamodel).flatMap(({ name: packageName, classes }) =>
    Object.entries(classes).map(([name, type]) => ({ name, packageName, type })),
  )
}

/** What one model file has exported so far. */
export class ModelVersions {
  private readonly tables: Metamodel[]
  /** Those that the model has lost stay here, since the next edit may bring them back. */
  private classes: Entry[]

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
      return [type, namesakes.find((entry) => isOnlyOne || entry.packageName === packageName)?.type]
    })
    this.classes = [...fresh, ...this.classes.filter((_, index) => !successions[index]![1])]
    for (const table of this.tables) updateTable(table, next)
    this.tables.push(next)
    return successions
  }
}

function byName(entries: Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>()
  for (const entry of entries) groups.set(entry.name, [...(groups.get(entry.name) ?? []), entry])
  return groups
}

/** Resource sets and registries hold on to the packages that they were given, and are to load the new classes too. */
function updateTable(table: Metamodel, next: Metamodel): void {
  const packages = packagesOf(next)
  for (const earlier of packagesOf(table)) {
    const { classes, enums, dataTypes } = packages.find(({ nsURI }) => nsURI === earlier.nsURI) ?? earlier
    Object.assign(earlier, { classes, enums, dataTypes })
  }
}
