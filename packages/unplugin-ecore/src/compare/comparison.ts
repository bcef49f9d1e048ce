import { detailOf, EXTENDED_METADATA, isEObject, isMany } from '../compiler/model/queries.js'
import type { Class, Classifier, Enum, Feature, GenericType, Literal, Package, Typed } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import type { ReportChange } from './change.js'
import { pairClassifiers, pairLiterals, pairPackages, type Pairs } from './pairing.js'
import type { Version } from './version.js'

/** Two versions, and which parts of them are the same. */
export class Comparison {
  readonly before: Version
  readonly after: Version
  readonly report: ReportChange
  readonly packages: Pairs<Package>
  readonly classifiers: Pairs<Classifier>
  /** The classes that both versions have, each after its old supertypes. None is built in. */
  readonly classes: readonly (readonly [old: Class, now: Class])[]
  private readonly literals = new Map<Enum, Pairs<Literal>>()

  constructor(before: Version, after: Version, report: ReportChange) {
    this.before = before
    this.after = after
    this.report = report
    this.packages = pairPackages(before, after)
    this.classifiers = pairClassifiers(before, after, this.packages)
    this.classes = before.classes.flatMap((old) => {
      const now = this.classOf(old)
      return now && !old.package.file.builtIn ? [[old, now] as const] : []
    })
  }

  classOf(old: Class | undefined): Class | undefined {
    return this.classifiers.get(old) as Class | undefined
  }

  /** Of an enum that both versions have. */
  literalsOf(old: Enum): Pairs<Literal> {
    if (!this.literals.has(old)) this.literals.set(old, pairLiterals(old, this.classifiers.get(old) as Enum))
    return this.literals.get(old)!
  }

  isSameClassifier(old: Classifier | undefined, now: Classifier | undefined): boolean {
    return old && now ? this.classifiers.get(old) === now || (isEObject(old) && isEObject(now)) : old === now
  }

  isSameType(old: GenericType | undefined, now: GenericType | undefined): boolean {
    if (!old || !now) return old === now
    const indexOf = ({ parameter }: GenericType) => parameter?.owner.typeParameters.indexOf(parameter)
    return (
      this.isSameClassifier(old.classifier, now.classifier) &&
      indexOf(old) === indexOf(now) &&
      this.isSameType(old.upper, now.upper) &&
      this.areSameTypes(old.arguments, now.arguments)
    )
  }

  areSameTypes(old: readonly GenericType[], now: readonly GenericType[]): boolean {
    return old.length === now.length && old.every((type, index) => this.isSameType(type, now[index]))
  }

  haveSameType(old: Typed, now: Typed): boolean {
    return this.isSameType(old.type, now.type) && isMany(old) === isMany(now)
  }
}

const KEYS = ['name', 'kind', 'namespace', 'wildcards', 'qualified']

/** What the annotations of an XML Schema say of a part. Names with a colon, as of wildcards, stand in no file. */
export function compareXmlForm<T extends Package | Class | Feature>(
  report: ReportChange,
  [old, now]: readonly [T, T],
  label: string,
  isInFiles: boolean,
): void {
  const key = KEYS.find((key) => {
    const [before, after] = [old, now].map((part) => detailOf(part, EXTENDED_METADATA, key))
    if (key !== 'name') return before !== after
    return (before ?? after) !== undefined && (before ?? old.name) !== (after ?? now.name) && !before?.includes(':')
  })
  const hadForm = old.kind === 'package' || old.annotations.some(({ source }) => source === EXTENDED_METADATA)
  if (key) report(now.at, changes.formChanged(label, `XML ${key}`, isInFiles && hadForm))
}
