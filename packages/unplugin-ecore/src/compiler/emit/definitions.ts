// The accessors of a feature whose value comes from a formula, a union or another feature.

import { erasureOf, isComputed, isMany, labelOf } from '../model/queries.js'
import type { ModelClass, ModelFeature } from '../model/types.js'
import type { FeatureDefinition } from '../rules/definitions.js'
import { access, block, string } from '../syntax.js'
import { slotOf } from './descriptors.js'
import type { ModuleScope } from './scope.js'
import { expressionOf } from './values.js'

const read = ({ key }: ModelFeature) => access('this', key)

function call(name: string, values: readonly string[]): string {
  const line = `$.${name}(${values.join(', ')})`
  return line.length <= 100 ? line : `$.${name}(\n${values.map((value) => `  ${value},\n`).join('')})`
}

function unionOf(feature: ModelFeature, definition: FeatureDefinition & { kind: 'union' }): string {
  const { opposite } = feature
  // The union may include the container, unless it is the one-to-many end that holds the children.
  const container =
    opposite && (isMany(opposite) || !isMany(feature)) ? [`$.containerThrough(this, ${string(opposite.key)})`] : []
  const optional = definition.optional.map(({ key }) => `$.getIfImplemented(this, ${string(key)})`)
  if (isMany(feature)) return call('unionOf', [...definition.features.map(read), ...optional, ...container])
  const firsts = definition.features.map((part) => (isMany(part) ? `${read(part)}[0]` : read(part)))
  return (
    [...container, ...firsts, ...(optional.length ? [`${call('unionOf', optional)}[0]`] : [])].join(' ?? ') ||
    'undefined!'
  )
}

function narrowingOf(feature: ModelFeature, sources: readonly ModelFeature[], scope: ModuleScope): string {
  const type = erasureOf(feature.type)
  const values =
    type?.kind === 'class'
      ? call('commonOf', [scope.nameOf(type, 'value'), ...sources.map(read)])
      : call('unionOf', sources.map(read))
  return isMany(feature) ? values : `${values}[0]`
}

function redefinitionOf(feature: ModelFeature, redefiner: ModelFeature): string {
  if (isMany(feature) === isMany(redefiner)) return read(redefiner)
  return isMany(feature) ? call('unionOf', [read(redefiner)]) : `${read(redefiner)}[0]`
}

function storedValueOf(feature: ModelFeature, scope: ModuleScope): string {
  const fallback = feature.default ? [expressionOf(feature.default, scope)] : []
  return call('storedValue', ['this', string(slotOf(feature)), ...fallback])
}

/** Whether the redefining feature is a stored, editable list, which then serves both features. */
function sharesList(definition: FeatureDefinition): boolean {
  const [redefiner] = definition.kind === 'redefined' ? definition.features : []
  return !!redefiner && isMany(redefiner) && !isComputed(redefiner) && redefiner.changeable
}

/** `type` is what the getter returns, for the type checker. */
export function definedGetter(
  owner: ModelClass,
  feature: ModelFeature,
  definition: FeatureDefinition,
  scope: ModuleScope,
  type: string | undefined,
): string[] {
  const isEditable = isMany(feature) && !isComputed(feature) && feature.changeable && !sharesList(definition)
  const shown = (values: string) => (isEditable ? `$.listView(this, ${string(feature.key)}, ${values})` : values)
  if (definition.kind === 'formula') {
    const statements = definition.formula.write({ names: scope, owner, self: 'this', parameters: [] })
    if (!isEditable) return statements
    const values = scope.inner('values')
    return [`const ${values} = () => ${block(statements)};`, `return ${shown(`${values}()`)};`]
  }
  const value = shown(
    definition.kind === 'union'
      ? unionOf(feature, definition)
      : definition.kind === 'narrowing'
        ? narrowingOf(feature, definition.features, scope)
        : redefinitionOf(feature, definition.features[0]),
  )
  const whole = isComputed(feature) ? value : `${storedValueOf(feature, scope)} ?? ${value}`
  // The model guarantees the type, but TypeScript cannot infer it from the parts.
  return [`return ${type ? `${whole.includes(' ?? ') ? `(${whole})` : whole} as ${type}` : whole};`]
}

/** The setter of a feature that is an alias of another. Undefined if the ordinary setter applies. */
export function definedSetter(feature: ModelFeature, definition: FeatureDefinition): string[] | undefined {
  const isAlias = definition.kind === 'redefined' || (definition.kind === 'narrowing' && definition.same)
  const [target] = isAlias ? definition.features : []
  if (!target || (isComputed(feature) && isComputed(target))) return undefined
  return [`$.setThrough(this, ${string(feature.key)}, ${string(target.key)}, value);`]
}

/** Describes the definition for the member's doc comment. */
export function describeDefinition(feature: ModelFeature, definition: FeatureDefinition): string {
  if (definition.kind === 'formula' && definition.formula.isFaulty) return 'computed by a body from `implement`'
  if (definition.kind === 'formula')
    return isComputed(feature) ? 'computed by its formula' : 'read as its formula until it is set'
  if (definition.kind === 'union') return 'the union of its subsets'
  return `read from ${definition.features.map((other) => `\`${labelOf(other)}\``).join(' and ')}`
}
