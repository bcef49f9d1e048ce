import { lendsName, xmiNameOf } from '../dialects/index.js'
import {
  detailOf,
  ECORE_URI,
  erasureOf,
  EXTENDED_METADATA,
  fileOf,
  isComputed,
  isContainer,
  isEObject,
  isMany,
} from '../model/queries.js'
import type { Classifier, ModelClass, ModelFeature, ModelPackage } from '../model/types.js'
import { isPrimitive, kindOf } from '../model/value-kinds.js'
import { entry, object, record, string, stringsIfAny } from '../syntax.js'
import { isMapped } from '../schema/annotations.js'
import { constant, type Statement } from './morph.js'
import type { ModuleScope } from './scope.js'
import { expressionOf, formerlyOf, spellingFieldsOf, valueTypeOf } from './values.js'
import { xmlFieldsOf } from './xml-descriptors.js'

/** The field that stores a feature. No slot ends in `_`, and every key that starts with `$` does, so none collide. */
export function slotOf({ key }: ModelFeature): string {
  return /[_$]$/.test(key) ? `$${key}$` : `$${key}`
}

export function hasSlot(feature: ModelFeature): boolean {
  return !isComputed(feature) && !isContainer(feature)
}

export function setFlagOf(feature: ModelFeature, scope: ModuleScope): string | undefined {
  return (feature.unsettable || scope.rules?.hasFallback(feature)) && hasSlot(feature) && !isMapped(feature)
    ? `$$${feature.key}Set`
    : undefined
}

/** The name of the constant that holds a feature's descriptor. */
export function descriptorOf(feature: ModelFeature, scope: ModuleScope): string {
  return scope.local(feature, `${scope.nameOf(feature.owner, 'value')}$${feature.key}`)
}

export function emitFeatureDescriptor(feature: ModelFeature, scope: ModuleScope): Statement {
  const { name, key, lower, upper } = feature
  const unless = (value: string | undefined, usual: string | undefined) =>
    value === usual || value === undefined ? undefined : string(value)
  const fields = record({
    key: unless(key, name),
    slot: unless(slotOf(feature), `$${name}`),
    ...(feature.kind === 'attribute' ? attributeFields(feature, scope) : referenceFields(feature, scope)),
    lower: lower || undefined,
    upper: upper === 1 ? undefined : upper,
    unique: feature.unique || upper === 1 ? undefined : 'false',
    transient: feature.transient,
    computed: isComputed(feature),
    setFlag: unless(setFlagOf(feature, scope), undefined),
    formula: scope.rules?.hasFallback(feature),
    xmlName: unless(detailOf(feature, EXTENDED_METADATA, 'name'), name),
    xmiName: unless(xmiNameOf(feature), name),
    ...xmlFieldsOf(feature, scope),
    formerly: formerlyOf(feature),
    jsonName: unless(detailOf(feature, 'JsonProperty', 'value'), undefined),
  })
  scope.origins.set(descriptorOf(feature, scope), feature.at)
  return constant({
    name: descriptorOf(feature, scope),
    initializer: `/* @__PURE__ */ $.${isMapped(feature) ? 'mapped' : 'feature'}(${string(name)}, ${fields})`,
  })
}

function attributeFields(feature: ModelFeature, scope: ModuleScope) {
  const type = erasureOf(feature.type)
  return {
    type: type && type.kind !== 'class' ? valueTypeOf(type, scope) : string(feature.type ? 'object' : 'string'),
    default: feature.default && !isComputed(feature) && `() => ${expressionOf(feature.default, scope)}`,
    nullable: !!feature.default && !isComputed(feature) && type?.kind !== 'enum' && !(type && isPrimitive(type)),
    id: feature.id,
    identityOf: isMany(feature) && isComparedByContent(type) && '$.byContent',
    ...(type && type.kind !== 'class' && spellingFieldsOf(type)),
  }
}

/** Whether two values that are different objects may yet be the same value. */
function isComparedByContent(type: Classifier | undefined): boolean {
  if (!type) return true
  return type.kind === 'dataType' && (!!type.custom || ['date', 'hex', 'base64'].includes(kindOf(type)))
}

function referenceFields(feature: ModelFeature, scope: ModuleScope) {
  const target = erasureOf(feature.type)
  const uri = target?.package.nsURI ?? ECORE_URI
  const isInFile = !!target && !isEObject(target) && fileOf(target) === scope.file
  const unions = scope.rules?.unionsOf(feature) ?? []
  const ends = {
    unions: stringsIfAny(unions.map(({ key }) => key)),
    containment: feature.containment,
    sameDocument: feature.containment && !feature.resolveProxies,
    container: isContainer(feature),
    lendsName: !isMany(feature) && lendsName(feature),
    opposite: feature.opposite && string(feature.opposite.key),
    keys: feature.containment && stringsIfAny(feature.keys.map(({ name }) => name)),
  }
  return {
    target: string(target?.name ?? 'EObject'),
    targetPackage: isInFile && packageConstantOf(target.package, scope),
    targetURI: uri !== feature.owner.package.nsURI && string(uri),
    ...(isComputed(feature) ? {} : ends),
  }
}

export function packageFieldsOf(one: ModelPackage): Record<string, string> {
  return { name: string(one.name), nsURI: string(one.nsURI), nsPrefix: string(one.nsPrefix) }
}

export function packageConstantOf(one: ModelPackage, scope: ModuleScope): string {
  const fields = () => record({ ...packageFieldsOf(one), parent: one.parent && packageConstantOf(one.parent, scope) })
  return scope.local(one, `${one.name}$package`, (name) => constant({ name, initializer: fields() }))
}

/** The types that a class gives to inherited attributes by binding their type parameter, as `Box<ELong>` does. */
export function boundTypesOf(one: ModelClass, scope: ModuleScope): string | undefined {
  const entries = [...one.bindings].flatMap(([parameter, argument]) => {
    const type = erasureOf(argument)
    if (!type || type.kind === 'class' || parameter.owner.kind !== 'class') return []
    return parameter.owner.features
      .filter((feature) => feature.kind === 'attribute' && feature.type?.parameter === parameter)
      .map(({ key }) => entry(key, valueTypeOf(type, scope)))
  })
  return entries.length ? object(entries) : undefined
}
