import type { ClassMemberStructures, OptionalKind, PropertySignatureStructure } from 'ts-morph'
import { classOf, erasureOf, isComputed, isContainer, isMany, isRequired, labelOf } from '../model/queries.js'
import { providerOf } from '../model/hierarchy.js'
import type { ModelClass, ModelFeature } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import type { FeatureDefinition } from '../rules/definitions.js'
import { access, block, memberName, string } from '../syntax.js'
import { isMapped } from '../schema/annotations.js'
import { definedGetter, definedSetter, describeDefinition } from './definitions.js'
import { descriptorOf, hasSlot, setFlagOf, slotOf } from './descriptors.js'
import { describeView, entryTypeOf, isView, isWritable, mappedInitializer } from './feature-maps.js'
import { StructureKind } from './morph.js'
import type { ModuleScope } from './scope.js'
import type { TypePrinter } from './types.js'
import { expressionOf } from './values.js'
import { listTypeOf } from './xml-descriptors.js'

export function arrayOf(item: string): string {
  return /^[\w$.]+(<.*>)?$|^\([^()]*\)$/.test(item) && !item.includes('&')
    ? `readonly ${item}[]`
    : `readonly (${item})[]`
}

export function optional(type: string): string {
  return type === 'unknown' ? type : `${type} | undefined`
}

function itemType(feature: ModelFeature, types: TypePrinter): string {
  if (feature.kind === 'reference') return types.of(feature.type, '$.EObject')
  return types.of(feature.type, feature.type ? 'unknown' : 'string')
}

function entryClassOf(feature: ModelFeature): ModelClass | undefined {
  const type = classOf(feature.type)
  return type?.mapEntry && isMany(feature) ? type : undefined
}

function listType(feature: ModelFeature, types: TypePrinter): string {
  if (isMapped(feature) && isFeatureMap(feature)) return `$.FeatureMap<${entryTypeOf(feature, types)}>`
  return `$.${entryClassOf(feature) && !isMapped(feature) ? 'MapList' : 'List'}<${itemType(feature, types)}>`
}

function readType(feature: ModelFeature, types: TypePrinter, item = itemType(feature, types)): string {
  if (!isMany(feature))
    return feature.default || isRequired(feature) || (isComputed(feature) && feature.lower > 0) ? item : optional(item)
  if (isComputed(feature) && !isView(feature)) return arrayOf(item)
  if (isWritable(feature)) return listType(feature, types)
  return entryClassOf(feature) ? `$.ReadonlyMapList<${item}>` : arrayOf(item)
}

function writeType(feature: ModelFeature, types: TypePrinter): string {
  if (!isMany(feature) || (isComputed(feature) && !isView(feature))) return readType(feature, types)
  // A string is an iterable of strings, but nobody means its characters.
  return `${types.scope.global('Iterable')}<${itemType(feature, types)}>${feature.kind === 'attribute' ? ' & object' : ''}`
}

function describe(feature: ModelFeature, definition: FeatureDefinition | undefined): string {
  const { lower, upper, opposite } = feature
  const plainRole = feature.kind === 'reference' ? 'Reference' : 'Attribute'
  const role = feature.containment ? 'Containment' : isContainer(feature) ? 'Container' : plainRole
  const traits = [
    opposite && `opposite of \`${labelOf(opposite)}\``,
    feature.id && 'the ID',
    feature.defaultLiteral !== undefined && feature.default && `by default \`${feature.defaultLiteral}\``,
    definition ? describeDefinition(feature, definition) : isView(feature) && describeView(feature),
    !definition && isComputed(feature) && !isView(feature) && 'computed by a body from `implement`',
    !isComputed(feature) && feature.transient && !isContainer(feature) && 'not saved',
  ]
  return `${[`${role} \`${labelOf(feature)}\` [${lower}..${upper < 0 ? (upper === -1 ? '*' : '?') : upper}]`, ...traits].filter(Boolean).join(', ')}.`
}

/** A reference may have a type parameter as its type, which TypeScript does not know to be a class. */
function asObject(feature: ModelFeature, value: string): string {
  return feature.type?.parameter && !erasureOf(feature.type) ? `${value} as $.EObject | undefined` : value
}

/** `this`, cast to the type that has the slots. The class does not declare them, so that users never see them. */
function storageOf(feature: ModelFeature, types: TypePrinter): string {
  return types.scope.isTyped ? `(this as this & ${fieldsTypeOf(feature.owner, types)})` : 'this'
}

export function fieldsNameOf(one: ModelClass, scope: ModuleScope): string {
  return scope.local(one.features, `${scope.nameOf(one, 'value')}$Fields`)
}

function fieldsTypeOf(one: ModelClass, types: TypePrinter): string {
  return fieldsNameOf(one, types.scope) + types.ofParameters(one.typeParameters)
}

function getter(feature: ModelFeature, types: TypePrinter): string {
  const { scope } = types
  if (isMapped(feature)) return `return $.getMapped(this, ${descriptorOf(feature, scope)});`
  if (isComputed(feature)) return `return $.getComputed(this, ${string(feature.key)});`
  const descriptor = descriptorOf(feature, scope)
  if (isContainer(feature)) return `return $.getContainer(this, ${descriptor});`
  const slot = access(storageOf(feature, types), slotOf(feature))
  if (!isMany(feature)) return `return ${slot}${scope.isTyped && listTypeOf(feature, types) ? ' as never' : ''};`
  const entryClass = entryClassOf(feature)
  const create = entryClass
    ? `$.createMapList(this, ${descriptor}, ${scope.nameOf(entryClass, 'value')})`
    : `$.createList(this, ${descriptor})`
  // Reads the slot once, since a megamorphic property access is slow.
  const list = scope.inner('list')
  return `const ${list} = ${slot};\nreturn ${list}.$.owner === this ? ${list} : ${create};`
}

/** Sets a list or a reference, which the runtime must take part in. */
function linking(feature: ModelFeature, scope: ModuleScope): string {
  const list = scope.rules?.hasFallback(feature)
    ? `$.createList(this, ${descriptorOf(feature, scope)})`
    : access('this', feature.key)
  if (isMany(feature)) return `$.assign(${list}, value);`
  return `$.${isContainer(feature) ? 'setContainerReference' : 'setReference'}(this, ${descriptorOf(feature, scope)}, ${asObject(feature, 'value')});`
}

export function isPlainValue(feature: ModelFeature): boolean {
  return feature.kind === 'attribute' && !isMany(feature)
}

function setter(feature: ModelFeature, types: TypePrinter): string[] {
  if (isMapped(feature)) return [`$.setMapped(this, ${descriptorOf(feature, types.scope)}, value);`]
  if (isComputed(feature)) return [`$.setComputed(this, ${string(feature.key)}, value);`]
  if (!isPlainValue(feature)) return [linking(feature, types.scope)]
  const [storage, flag] = [storageOf(feature, types), setFlagOf(feature, types.scope)]
  const store = `${access(storage, slotOf(feature))} = value;`
  return [
    `if (${storage}.$$mark === $.idleMark) ${flag ? block([store, `${access(storage, flag)} = true;`]) : store}`,
    `else $.setAttribute(this, ${descriptorOf(feature, types.scope)}, value);`,
  ]
}

function getterIn(
  owner: ModelClass,
  feature: ModelFeature,
  definition: FeatureDefinition | undefined,
  types: TypePrinter,
): string[] {
  const { scope } = types
  if (!definition) return [getter(feature, types)]
  const type = scope.isTyped ? readType(feature, types) : undefined
  const statements = definedGetter(owner, feature, definition, scope, type)
  if (definition.kind !== 'formula' || isComputed(feature)) return statements
  const isSet = access(storageOf(feature, types), setFlagOf(feature, scope)!)
  const stored = isMany(feature)
    ? `$.createList(this, ${descriptorOf(feature, scope)})`
    : access(storageOf(feature, types), slotOf(feature))
  return [`if (${isSet}) return ${stored};`, ...statements]
}

/** The accessors of a feature in its own class, or in a subclass that gives it another definition. */
export function accessorsOf(owner: ModelClass, feature: ModelFeature, types: TypePrinter): ClassMemberStructures[] {
  const { scope } = types
  const name = memberName(feature.key)
  const definition = scope.rules?.definitionOf(owner, feature)
  if (definition?.kind === 'formula') scope.setOrigin(owner, feature.key, definition.formula.at)
  const isOwn = feature.owner === owner
  // ts-morph has no structure for `override` on an accessor.
  const modifier =
    !isOwn && scope.isTyped && providerOf(owner, feature.owner) === classOf(owner.parent)
      ? { leadingTrivia: 'override ' }
      : {}
  const isStored = !definition && (!isComputed(feature) || isView(feature))
  const get: ClassMemberStructures = {
    kind: StructureKind.GetAccessor,
    name,
    ...modifier,
    statements: scope.isAmbient ? [] : getterIn(owner, feature, definition, types),
    ...(scope.isTyped && {
      docs: isOwn ? scope.docs(feature, describe(feature, definition)) : [],
      returnType: readType(feature, types, isStored ? listTypeOf(feature, types) : undefined),
    }),
  }
  if (!isWritable(feature)) return [get]
  const parameters = [{ name: 'value', type: scope.isTyped ? writeType(feature, types) : undefined }]
  const statements = scope.isAmbient
    ? []
    : ((definition && definedSetter(feature, definition)) ?? setter(feature, types))
  return [get, { kind: StructureKind.SetAccessor, name, ...modifier, parameters, statements }]
}

export function fieldsOf(feature: ModelFeature, types: TypePrinter): { name: string; type: string }[] {
  if (!hasSlot(feature)) return []
  const flag = setFlagOf(feature, types.scope)
  const slot = {
    name: memberName(slotOf(feature)),
    type: isMany(feature) ? `$.Owned<${listType(feature, types)}>` : readType(feature, types),
  }
  return flag ? [slot, { name: memberName(flag), type: 'boolean' }] : [slot]
}

export function initPropertyOf(
  owner: ModelClass,
  feature: ModelFeature,
  types: TypePrinter,
): OptionalKind<PropertySignatureStructure> {
  const type = isMany(feature) ? writeType(feature, types) : itemType(feature, types)
  const required = !isView(feature) && (types.scope.rules?.requires(owner, feature) ?? isRequired(feature))
  return {
    name: memberName(feature.key),
    hasQuestionToken: !required,
    type: required ? type : optional(type),
    docs: types.scope.docs(feature),
  }
}

/**
 * The method that creates a class's own slots. It passes references and lists to the runtime, which sets them later.
 */
export function initializerOf(one: ModelClass, scope: ModuleScope): string | undefined {
  const features = one.features.filter((feature) => !isComputed(feature))
  if (!features.length && !one.features.some(isView)) return undefined
  const [init, link] = [scope.inner('init'), scope.inner('link')]
  const stored = features.filter(hasSlot)
  const self = scope.inner(stored.length || one.features.some(isView) ? 'self' : '_self')
  const fields = stored.flatMap((feature) => {
    const [given, flag] = [access(init, feature.key), setFlagOf(feature, scope)]
    // A list with a formula must count as set before it takes its values, or they would go to the formula's.
    const isSet =
      isPlainValue(feature) || (isMany(feature) && scope.rules?.hasFallback(feature))
        ? `${given} !== undefined`
        : 'false'
    const field = `${access(self, slotOf(feature))} = ${initialValueOf(feature, given, scope)};`
    return flag ? [field, `${access(self, flag)} = ${isSet};`] : [field]
  })
  const linked = features
    .filter((feature) => !isPlainValue(feature) && !isMapped(feature))
    .map((feature) => `${link}(${descriptorOf(feature, scope)}, ${access(init, feature.key)});`)
  const parameters = [
    `${self}: ${stored.length && scope.isTyped ? fieldsNameOf(one, scope) : 'unknown'}`,
    `${init}: ${scope.initOf(one)}`,
    ...(linked.length ? [link] : []),
  ]
  return `initialize(${parameters.join(', ')}) ${block([...fields, ...linked, ...mappedInitializer(one, self, init, scope)])}`
}

function initialValueOf(feature: ModelFeature, given: string, scope: ModuleScope): string {
  if (isPlainValue(feature) && feature.default) return `${given} ?? ${expressionOf(feature.default, scope)}`
  if (isPlainValue(feature))
    return isRequired(feature) && scope.rules?.requires(feature.owner, feature) === false ? `${given}!` : given
  if (isMany(feature)) return entryClassOf(feature) || isMapped(feature) ? '$.none as never' : '$.none'
  // A required reference is set once all fields exist.
  return isRequired(feature) ? 'undefined as never' : 'undefined'
}
