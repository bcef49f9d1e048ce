// What a form needs for any class: its features, and their values by a name that is known only at run time.

import { codecOf, type Codec } from '../common/values/codec.js'
import { faultOf } from '../common/values/faults.js'
import { expected } from '../common/values/parse.js'
import { featureOf, valueTypeOf } from '../core/access.js'
import { expectObject, isClass, isObject, wrongArgument } from '../core/arguments.js'
import { accepts } from '../core/checks.js'
import type { Fields } from '../core/class-info.js'
import { infoOf, type Class, type ClassInfo } from '../core/class-info.js'
import type { Feature, ValueKind, ValueType } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { show } from '../core/labels.js'

interface CommonInfo {
  /** The name in the metamodel. */
  readonly name: string
  /** The property on objects, as `isSet`, changes and problems name it. It differs for a name such as `constructor`. */
  readonly key: string
  readonly many: boolean
  readonly lower: number
  /** `Infinity` for no bound. */
  readonly upper: number
  readonly unique: boolean
  /** It has no setter. */
  readonly readonly: boolean
  /** Its value comes from a body, and is not stored. */
  readonly computed: boolean
  /** It is not saved. */
  readonly transient: boolean
  readonly unsettable: boolean
}

interface AttributeInfo extends CommonInfo {
  readonly kind: 'attribute'
  /** `custom` is a type of the option `dataTypes`. */
  readonly type: ValueKind | 'enum' | 'custom'
  /** The values of an enum. */
  readonly literals: readonly string[] | undefined
  readonly defaultValue: unknown
  readonly id: boolean
  /** Whether one value is of the attribute's type. */
  accepts(value: unknown): boolean
  /** Reads one value from what a user has typed. Throws an error that says what was expected. */
  parse(text: string): unknown
  /** One value as text that `parse` reads. No value is the empty text. */
  print(value: unknown): string
}

interface ReferenceInfo extends CommonInfo {
  readonly kind: 'reference' | 'containment' | 'container'
  /** The name of the class of its values. */
  readonly type: string
  /** The `key` of the feature at the other end. */
  readonly opposite: string | undefined
  /** Whether an object, or the objects of a class, are of the reference's type. */
  accepts(objectOrClass: unknown): boolean
}

/** What a form needs to know of a feature. Testing `kind` tells attributes from references. */
export type FeatureInfo = AttributeInfo | ReferenceInfo

const described = /* @__PURE__ */ new WeakMap<ClassInfo, readonly FeatureInfo[]>()

/** The features of an object or a class, inherited ones first, in EMF's order. */
export function featuresOf(objectOrClass: EObject | Class): readonly FeatureInfo[] {
  const info = classInfoOf(objectOrClass)
  if (!info) throw wrongArgument('featuresOf()', 'a model object or a generated class', objectOrClass)
  if (!described.has(info))
    described.set(info, Object.freeze(info.features.map((feature) => Object.freeze(describe(info, feature)))))
  return described.get(info)!
}

function classInfoOf(value: unknown): ClassInfo | undefined {
  return isObject(value) ? value.$$class : isClass(value) ? infoOf(value) : undefined
}

function describe(owner: ClassInfo, feature: Feature): FeatureInfo {
  const { name, key, many, lower, upper, unique, computed, transient } = feature
  const common: CommonInfo = {
    name,
    key,
    many,
    lower,
    upper: !many ? 1 : upper < 0 ? Infinity : upper,
    unique,
    readonly: !hasSetter(owner.model.prototype, key),
    computed,
    transient,
    unsettable: !!feature.setFlag,
  }
  const type = valueTypeOf(owner, feature)
  return type ? describeAttribute(common, owner, feature, type) : describeReference(common, feature)
}

function hasSetter(prototype: object, key: string): boolean {
  while (!Object.hasOwn(prototype, key)) prototype = Object.getPrototypeOf(prototype)
  return !!Object.getOwnPropertyDescriptor(prototype, key)!.set
}

function describeAttribute(common: CommonInfo, owner: ClassInfo, feature: Feature, type: ValueType): AttributeInfo {
  const codec = formCodecOf(type)
  const literals = typeof type === 'string' || 'parse' in type ? undefined : type.map(({ name }) => name)
  return {
    ...common,
    kind: 'attribute',
    type: typeof type === 'string' ? type : literals ? 'enum' : 'custom',
    literals: literals && Object.freeze(literals),
    // Anew each time, since dates and bytes can be changed in place.
    get defaultValue() {
      return feature.default?.()
    },
    id: feature.id,
    accepts: (value) => value != null && !faultOf(type, value),
    print: (value) => (value == null ? '' : codec.print(value)),
    parse(text) {
      if (typeof text !== 'string') throw wrongArgument('parse()', 'a string', text)
      try {
        return codec.parse(text)
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : String(cause)
        throw new RangeError(`${owner.descriptor.name}.${feature.name} cannot be ${show(text)}: ${reason}`, { cause })
      }
    },
  }
}

function describeReference(common: CommonInfo, feature: Feature): ReferenceInfo {
  return {
    ...common,
    kind: feature.containment ? 'containment' : feature.container ? 'container' : 'reference',
    type: feature.target!,
    opposite: feature.opposite,
    accepts(objectOrClass) {
      const info = classInfoOf(objectOrClass)
      return !!info && accepts(feature, info)
    },
  }
}

/** Values as people type and read them. Files spell a few kinds otherwise: `1.0` for 1, and `65` for A. */
function formCodecOf(type: ValueType): Codec {
  const { parse, print } = codecOf(type)
  if (type === 'char') return { parse: (text) => (text.length === 1 ? text : expected('one character')), print: String }
  if (Array.isArray(type)) return { parse: (text) => (isLiteral(type, text) ? text : parse(text)), print: String }
  return { parse, print: typeof type !== 'string' || ['date', 'hex', 'base64'].includes(type) ? print : String }
}

function isLiteral(literals: readonly { name: string }[], text: string): boolean {
  return literals.some(({ name }) => name === text)
}

/** The generated class of an object, also where the object is of your own subclass. */
export function classOf(object: EObject): Class<EObject> {
  expectObject('classOf()', object)
  return object.$$class.model
}

/** The value of a feature, or its live list. Throws if the object has no feature of that name. */
export function getValue(object: EObject, name: string): unknown {
  return (object as Fields)[featureNamed('getValue()', object, name).key]
}

/** Assigns a value to a feature, or an iterable to a list. Throws if there is no such feature, or it is read-only. */
export function setValue(object: EObject, name: string, value: unknown): void {
  const { key } = featureNamed('setValue()', object, name)
  if (!Reflect.set(object, key, value)) throw new TypeError(`${object.$$class.descriptor.name}.${key} is read-only`)
}

/** By its name in the metamodel, or else by its property, which differs for a name such as `constructor`. */
function featureNamed(caller: string, object: EObject, name: string): Feature {
  expectObject(caller, object)
  if (typeof name !== 'string') throw wrongArgument(caller, 'the name of a feature', name)
  return object.$$class.features.find((feature) => feature.name === name) ?? featureOf(object, name)
}
