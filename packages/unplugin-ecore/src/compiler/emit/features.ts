import type { ClassMemberStructures, OptionalKind, PropertySignatureStructure } from 'ts-morph'
import { classOf, erasureOf, isComputed, isContainer, isMany, isRequired, labelOf } from '../model/queries.js'
import type { Class, Feature } from '../model/types.js'
import { factsOf, hasSlot, setFlagOf, slotOf } from './feature-facts.js'
import { StructureKind } from './morph.js'
import type { Scope } from './scope.js'
import { access, angled, block, memberName, string } from './syntax.js'
import type { Types } from './types.js'
import { expressionOf } from './values.js'

export function arrayOf(item: string): string {
  return /^[\w$.]+(<.*>)?$|^\([^()]*\)$/.test(item) && !item.includes('&')
    ? `readonly ${item}[]`
    : `readonly (${item})[]`
}

export function optional(type: string): string {
  return type === 'unknown' ? type : `${type} | undefined`
}

function itemType(feature: Feature, types: Types): string {
  if (feature.kind === 'reference') return types.of(feature.type, '$.EObject')
  return types.of(feature.type, feature.type ? 'unknown' : 'string')
}

function entryClassOf(feature: Feature): Class | undefined {
  const type = classOf(feature.type)
  return type?.mapEntry && isMany(feature) ? type : undefined
}

function listType(feature: Feature, types: Types): string {
  return `$.${entryClassOf(feature) ? 'MapList' : 'List'}<${itemType(feature, types)}>`
}

function readType(feature: Feature, types: Types): string {
  const item = itemType(feature, types)
  if (!isMany(feature))
    return feature.default || isRequired(feature) || (isComputed(feature) && feature.lower > 0) ? item : optional(item)
  if (isComputed(feature)) return arrayOf(item)
  if (feature.changeable) return listType(feature, types)
  return entryClassOf(feature) ? `$.ReadonlyMapList<${item}>` : arrayOf(item)
}

function writeType(feature: Feature, types: Types): string {
  if (!isMany(feature) || isComputed(feature)) return readType(feature, types)
  // A string is an iterable of strings, but nobody means its characters.
  return `${types.scope.global('Iterable')}<${itemType(feature, types)}>${feature.kind === 'attribute' ? ' & object' : ''}`
}

function describe(feature: Feature): string {
  const { lower, upper, opposite } = feature
  const role = feature.containment
    ? 'Containment'
    : isContainer(feature)
      ? 'Container'
      : feature.kind === 'reference'
        ? 'Reference'
        : 'Attribute'
  const traits = [
    opposite && `opposite of \`${labelOf(opposite)}\``,
    feature.id && 'the ID',
    feature.defaultLiteral !== undefined && feature.default && `by default \`${feature.defaultLiteral}\``,
    isComputed(feature)
      ? 'computed by a body from `implement`'
      : feature.transient && !isContainer(feature) && 'not saved',
  ]
  return `${[`${role} \`${labelOf(feature)}\` [${lower}..${upper < 0 ? (upper === -1 ? '*' : '?') : upper}]`, ...traits].filter(Boolean).join(', ')}.`
}

/** A reference may have a type parameter as its type, which TypeScript does not know to be a class. */
function asObject(feature: Feature, value: string): string {
  return feature.type?.parameter && !erasureOf(feature.type) ? `${value} as $.EObject | undefined` : value
}

/** The object as its own accessors see it. The fields are no members of the class, so that users never meet them. */
function storageOf(feature: Feature, types: Types): string {
  return types.scope.isTyped ? `(this as this & ${fieldsTypeOf(feature.owner, types)})` : 'this'
}

export function fieldsNameOf(one: Class, scope: Scope): string {
  return scope.local(one.features, `${scope.nameOf(one, 'value')}$Fields`)
}

function fieldsTypeOf(one: Class, types: Types): string {
  return fieldsNameOf(one, types.scope) + angled(one.typeParameters.map((parameter) => types.ofParameter(parameter)))
}

function getter(feature: Feature, types: Types): string {
  const { scope } = types
  if (isComputed(feature)) return `return $.getComputed(this, ${string(feature.key)});`
  const facts = factsOf(feature, scope)
  if (isContainer(feature)) return `return $.getContainer(this, ${facts});`
  const slot = access(storageOf(feature, types), slotOf(feature))
  if (!isMany(feature)) return `return ${slot};`
  const entryClass = entryClassOf(feature)
  const create = entryClass
    ? `$.createMapList(this, ${facts}, ${scope.nameOf(entryClass, 'value')})`
    : `$.createList(this, ${facts})`
  // One load of the field, which is slow where many classes meet.
  const list = scope.inner('list')
  return `const ${list} = ${slot};\nreturn ${list}.$.owner === this ? ${list} : ${create};`
}

/** Sets a list or a reference, which the runtime must take part in. */
function linking(feature: Feature, scope: Scope): string {
  if (isMany(feature)) return `$.assign(${access('this', feature.key)}, value);`
  return `$.${isContainer(feature) ? 'setContainerReference' : 'setReference'}(this, ${factsOf(feature, scope)}, ${asObject(feature, 'value')});`
}

function isPlainValue(feature: Feature): boolean {
  return feature.kind === 'attribute' && !isMany(feature)
}

function setter(feature: Feature, types: Types): string[] {
  if (isComputed(feature)) return [`$.setComputed(this, ${string(feature.key)}, value);`]
  if (!isPlainValue(feature)) return [linking(feature, types.scope)]
  const [storage, flag] = [storageOf(feature, types), setFlagOf(feature)]
  return [`${access(storage, slotOf(feature))} = value;`, ...(flag ? [`${access(storage, flag)} = true;`] : [])]
}

export function accessorsOf(feature: Feature, types: Types): ClassMemberStructures[] {
  const { scope } = types
  const name = memberName(feature.key)
  const get: ClassMemberStructures = {
    kind: StructureKind.GetAccessor,
    name,
    statements: scope.isAmbient ? [] : [getter(feature, types)],
    ...(scope.isTyped && { docs: scope.docs(feature, describe(feature)), returnType: readType(feature, types) }),
  }
  if (!feature.changeable) return [get]
  const parameters = [{ name: 'value', type: scope.isTyped ? writeType(feature, types) : undefined }]
  const statements = scope.isAmbient ? [] : setter(feature, types)
  return [get, { kind: StructureKind.SetAccessor, name, parameters, statements }]
}

export function fieldsOf(feature: Feature, types: Types): { name: string; type: string }[] {
  if (!hasSlot(feature)) return []
  const flag = setFlagOf(feature)
  const slot = {
    name: memberName(slotOf(feature)),
    type: isMany(feature) ? `$.Owned<${listType(feature, types)}>` : readType(feature, types),
  }
  return flag ? [slot, { name: memberName(flag), type: 'boolean' }] : [slot]
}

export function initPropertyOf(feature: Feature, types: Types): OptionalKind<PropertySignatureStructure> {
  const type = isMany(feature) ? writeType(feature, types) : itemType(feature, types)
  const required = isRequired(feature)
  return {
    name: memberName(feature.key),
    hasQuestionToken: !required,
    type: required ? type : optional(type),
    docs: types.scope.docs(feature),
  }
}

/** The method that creates a class's own fields, and hands over the links, which the runtime checks and sets after. */
export function initializerOf(one: Class, scope: Scope): string | undefined {
  const features = one.features.filter((feature) => !isComputed(feature))
  if (!features.length) return undefined
  const [init, link] = [scope.inner('init'), scope.inner('link')]
  const stored = features.filter(hasSlot)
  const self = scope.inner(stored.length ? 'self' : '_self')
  const fields = stored.flatMap((feature) => {
    const [given, flag] = [access(init, feature.key), setFlagOf(feature)]
    const isSet = isPlainValue(feature) ? `${given} !== undefined` : 'false'
    const field = `${access(self, slotOf(feature))} = ${initialValueOf(feature, given, scope)};`
    return flag ? [field, `${access(self, flag)} = ${isSet};`] : [field]
  })
  const linked = features
    .filter((feature) => !isPlainValue(feature))
    .map((feature) => `${link}(${factsOf(feature, scope)}, ${access(init, feature.key)});`)
  const parameters = [
    `${self}: ${stored.length && scope.isTyped ? fieldsNameOf(one, scope) : 'unknown'}`,
    `${init}: ${scope.initOf(one)}`,
    ...(linked.length ? [link] : []),
  ]
  return `initialize(${parameters.join(', ')}) ${block([...fields, ...linked])}`
}

function initialValueOf(feature: Feature, given: string, scope: Scope): string {
  if (isPlainValue(feature)) return feature.default ? `${given} ?? ${expressionOf(feature.default, scope)}` : given
  if (isMany(feature)) return entryClassOf(feature) ? '$.none as never' : '$.none'
  // A required reference is set once all fields exist.
  return isRequired(feature) ? 'undefined as never' : 'undefined'
}
