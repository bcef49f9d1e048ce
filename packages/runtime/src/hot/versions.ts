import type { Class } from '../core/class-info.js'
import { packagesOf } from '../documents/registry.js'
import type { Metamodel } from '../objects/metamodel.js'

interface NamedClass {
  readonly name: string
  readonly packageName: string
  readonly type: Class
  /** Its former names, and its former URIs where it was in another package. */
  readonly formerly: readonly string[]
  readonly uri: string
}

/** An earlier class, and the one that takes its place, unless the model has lost it. */
export type Succession = [earlier: Class, next: Class | undefined]

export function classesOf(metamodel: Metamodel): NamedClass[] {
  return packagesOf(metamodel).flatMap(({ name: packageName, nsURI, classes, formerClasses = {} }) =>
    Object.entries(classes).map(([name, type]) => ({
      name,
      packageName,
      type,
      uri: `${nsURI}#//${name}`,
      formerly: Object.keys(formerClasses).filter((former) => formerClasses[former] === type),
    })),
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
    const successions = this.classes.map((earlier): Succession => {
      const { name, packageName, type } = earlier
      const namesakes = freshByName.get(name) ?? []
      const isOnlyOne = namesakes.length === 1 && earlierByName.get(name)!.length === 1
      const namesake = namesakes.find((entry) => isOnlyOne || entry.packageName === packageName)
      // The second test is for a rename that is taken back.
      return [
        type,
        (namesake ?? fresh.find((entry) => wasFormerly(entry, earlier) || wasFormerly(earlier, entry)))?.type,
      ]
    })
    this.classes = [...fresh, ...this.classes.filter((_, index) => !successions[index]![1])]
    for (const table of this.tables) updateTable(table, next)
    this.tables.push(next)
    return successions
  }
}

function wasFormerly({ formerly, packageName }: NamedClass, other: NamedClass): boolean {
  return formerly.includes(other.uri) || (packageName === other.packageName && formerly.includes(other.name))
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
