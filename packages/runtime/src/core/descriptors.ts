// The constant descriptors that generated code gives its classes. They name other classes by text, never
// by reference, so that one class in a bundle does not pull in the rest of its metamodel.

import type { Unproxied } from './vue.js'
import type { ClassXml, FeatureXml } from './xml-descriptors.js'

export const ECORE_URI = 'http://www.eclipse.org/emf/2002/Ecore'

/** How the values of a data type are held and spelled. `object` and `featureMap` have no spelling of their own. */
export type ValueKind =
  | 'string'
  | 'char'
  | 'decimal'
  | 'boolean'
  | 'byte'
  | 'short'
  | 'int'
  | 'long'
  | 'bigint'
  | 'float'
  | 'double'
  | 'date'
  | 'hex'
  | 'base64'
  | 'object'
  | 'featureMap'

export interface EnumLiteral {
  /** The value of the literal in TypeScript. */
  readonly name: string
  /** Its spelling in files. */
  readonly literal: string
  readonly value: number
  /** Its spellings in earlier files. */
  readonly formerly?: readonly string[]
}

/** The user's own functions for a type of the option `dataTypes`. */
export interface Converter {
  parse(text: string): unknown
  print(value: never): string
  /** Of a list or union of XML Schema: earlier JSON files hold its values as they are, and not as text. */
  readonly isUntyped?: boolean
}

export type ValueType = ValueKind | readonly EnumLiteral[] | Converter

export interface PackageDescriptor {
  readonly name: string
  readonly nsURI: string
  readonly nsPrefix: string
  /** Of a subpackage. */
  readonly parent?: PackageDescriptor
}

/** What sets a list apart from that of a plain feature. Lists and values are raw here. */
export interface ListRules {
  /** Checks and makes an edit, and gives the values that it removed. */
  replace(list: unknown[], start: number, count: number, values: unknown[]): unknown[]
  move?(list: unknown[], from: number, to: number): void
  /** Brings a view up to date before it is edited. */
  refresh?(list: unknown[]): void
  /** Finds a value that is no item of the list, but stands for one. */
  indexOf?(list: unknown[], value: unknown, from: number): number
}

export interface Feature extends Unproxied {
  /** The name in the metamodel and in files. */
  readonly name: string
  /** The property on objects. */
  readonly key: string
  /** The field that stores the value. Computed features and container references leave theirs unused. */
  readonly slot: string
  readonly lower: number
  /** Negative for no bound. */
  readonly upper: number
  readonly many: boolean
  readonly unique: boolean
  readonly transient: boolean
  readonly computed: boolean
  /** Of an unsettable feature: the field that tells whether it is set. */
  readonly setFlag: string | undefined
  /** It is stored, and reads as a formula until it is set. */
  readonly formula?: boolean
  /** The name that XML-Schema annotations give it in files, where they ask for a form other than XMI's. */
  readonly xmlName?: string
  /** The name that its tool reads and writes in XMI, where that is not `name`. */
  readonly xmiName?: string
  /** Its names in earlier files. */
  readonly formerly?: readonly string[]
  /** The name that a `JsonProperty` annotation gives it. */
  readonly jsonName?: string
  readonly xml?: FeatureXml
  /** Of a feature map and of its views: the `MapRules`, which only such a model brings along. */
  readonly mapped?: object
  readonly listRules: ListRules | undefined
  /** It is the `contents` of a resource. */
  readonly holdsRoots?: boolean

  /** Only attributes have a type. */
  readonly type: ValueType | undefined
  /** Makes the default anew, since dates and bytes can be changed in place. */
  readonly default: (() => unknown) | undefined
  /** It has a default, and yet a file can say that it has no value: its type is no primitive and no enum. */
  readonly nullable?: boolean
  readonly id: boolean
  /** What a list compares its values by. */
  identityOf(value: unknown): unknown
  /** From a word that its tool writes to the usual spelling of that value. */
  readonly spellings?: Readonly<Record<string, string>>
  /** Its tool reads the values with Java code of its own, so files may spell them in ways that are not known here. */
  readonly ownConverter?: boolean

  /** Only references have a target: the name of their class. */
  readonly target: string | undefined
  /** The target's package, if it is in the same file. It tells the target from any namesake. */
  readonly targetPackage: PackageDescriptor | undefined
  /** The URI of that package. Generated code leaves out that of the feature's own class, whose first use fills it in. */
  targetURI: string | undefined
  readonly containment: boolean
  /** Of a containment: its children cannot be the roots of other documents. */
  readonly sameDocument?: boolean
  /** The opposite of a containment. */
  readonly container: boolean
  /** Paths may call its owner by the name of its value. */
  readonly lendsName?: boolean
  /** The key of the opposite feature. */
  readonly opposite: string | undefined
  /** Of a containment: the names of the attributes that tell its values apart in paths. */
  readonly keys?: readonly string[]
  /** Of a containment: the keys of the derived unions that it is a part of, if they have an opposite. */
  readonly unions?: readonly string[]

  /** The opposite feature itself, once it has been needed. */
  inverse: Feature | undefined
  /** Whether it is a subset or a superset in any class that is in use. */
  inSubsets: boolean
  /** Of a reference: the classes that it has been found to take. */
  readonly accepted: WeakSet<object>
}

/** By the keys of stored features. */
export interface RelationDescriptor {
  readonly subsets?: readonly (readonly [subset: string, superset: string])[]
  /** Inherited features that read as another in this class. */
  readonly redefined?: readonly string[]
}

export interface ClassDescriptor {
  readonly name: string
  readonly package: PackageDescriptor
  /** Of a class with single attributes. Earlier generated code has none: its setters store without checking the mark. */
  readonly version?: 2
  readonly abstract?: boolean
  readonly mapEntry?: boolean
  readonly supertypes?: readonly { $describe(): ClassDescriptor }[]
  /** The class's own features, without inherited ones. */
  readonly features?: readonly Feature[]
  /** Bodies that come with the class, in the form that `implement` takes. */
  readonly bodies?: object
  /** By key: the types of inherited attributes whose type parameter the class binds. */
  readonly boundTypes?: Readonly<Record<string, ValueType>>
  readonly relations?: RelationDescriptor
  readonly xml?: ClassXml<Feature>
  /** Creates the fields of the class's own features from `init`, and hands `link` the values of lists and references. */
  initialize?(self: never, init: never, link: (feature: Feature, value: unknown) => void): void
}

function itself(value: unknown): unknown {
  return value
}

/** Apart from their rare properties, all features get one shape, which keeps the shared code that reads them fast. */
export function feature(name: string, descriptor: Partial<Feature>): Feature {
  return {
    name,
    key: name,
    slot: '$' + name,
    lower: 0,
    upper: 1,
    many: descriptor.upper! > 1 || descriptor.upper === -1,
    unique: true,
    transient: false,
    computed: false,
    setFlag: undefined,
    type: undefined,
    default: undefined,
    id: false,
    identityOf: itself,
    listRules: undefined,
    target: undefined,
    targetPackage: undefined,
    targetURI: undefined,
    containment: false,
    container: false,
    opposite: undefined,
    inverse: undefined,
    inSubsets: false,
    accepted: new WeakSet(),
    __v_skip: true,
    ...descriptor,
  }
}
