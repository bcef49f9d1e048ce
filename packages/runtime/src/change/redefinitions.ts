// What the accessors of a redefined feature are made of. It keeps its field, since files may have values for it.

import { sameValue } from '../common/values/identity.js'
import { featureOf, setValue, valuesOf } from '../core/access.js'
import { refusal, toValues } from '../core/checks.js'
import type { Fields } from '../core/class-info.js'
import { initialize } from '../core/construction.js'
import type { Feature, ListRules } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { ModelList, moveInView } from '../core/list.js'
import type { List, Storage } from '../core/list-types.js'
import { raw } from '../core/vue.js'
import { edit } from '../core/write.js'

/** What the field holds, unless that is nothing, no items or the default. */
export function storedValue<T>(object: EObject, slot: string, byDefault?: unknown): T | undefined {
  const value = (object as Fields)[slot]
  return value === byDefault || (Array.isArray(value) && !value.length) ? undefined : (value as T)
}

/** Sets the feature `key` by setting `targetKey`, which it reads as. A computed one takes no value, so `key` keeps it. */
export function setThrough(object: EObject, key: string, targetKey: string, value: unknown): void {
  const [feature, target] = [featureOf(object, key), featureOf(object, targetKey)]
  if (target.computed) return setValue(object, feature, value)
  const values = feature.many ? toValues({ owner: object, feature }, value) : value == null ? [] : [value]
  if (!target.many && values.length > 1)
    throw new RangeError(refusal({ owner: object, feature }, `one value, as ${targetKey} redefines it`, values.length))
  edit((owner: EObject) => {
    assignTo(owner, target, target.many ? values : values[0])
    if (!feature.computed) dropOwnValue(owner, feature)
  }, object)
}

/** A value that a file gave to the redefined feature would hide that of the other. */
function dropOwnValue(object: EObject, feature: Feature): void {
  const values = valuesOf(object, feature)
  const empty = feature.many ? [] : feature.default?.()
  if (values.length && !sameValue(feature.type, values[0], empty)) setValue(object, feature, empty)
}

/** Through the setter where there is one, since the feature may be redefined. */
function assignTo(object: EObject, feature: Feature, value: unknown): void {
  if (!Reflect.set(object, feature.key, value)) setValue(object, feature, value)
}

/** A constructor's value for a redefined feature goes through its setter, and so to the feature that redefines it. */
export function constructRedefined(object: EObject, init: object): void {
  const given = init as Record<string, unknown>
  const moved = object.$$class.redefined!.filter(({ key }) => given[key] != null)
  if (!moved.length) return initialize(object, init)
  const rest = Object.create(given, Object.fromEntries(moved.map(({ key }) => [key, { value: undefined }])))
  edit(() => {
    initialize(object, rest)
    for (const feature of moved) assignTo(object, feature, given[feature.key])
  })
}

const viewFeatures = /* @__PURE__ */ new WeakMap<Feature, Feature>()

const viewRules: ListRules = {
  move: moveInView,
  refresh: (view: Storage) => fill(view, (view.$.owner as Fields)[view.$.feature.key]),
  replace(view: Storage, start, count, values) {
    const { owner, feature } = view.$
    const removed = view.slice(start, start + count)
    ;(owner as Fields)[feature.key] = [...view.slice(0, start), ...values, ...view.slice(start + count)]
    viewRules.refresh!(view)
    return removed
  },
}

function fill(view: unknown[], values: unknown): void {
  view.length = 0
  for (const value of Array.isArray(values) ? values : values === undefined ? [] : [values])
    view[view.length] = raw(value)
}

/** Values that are worked out, as a list. An edit of it assigns the edited values to the feature. */
export function listView<T>(object: EObject, key: string, values: unknown): List<T> {
  const feature = featureOf(object, key)
  if (!viewFeatures.has(feature)) viewFeatures.set(feature, { ...feature, listRules: viewRules })
  const view = new ModelList(raw(object), viewFeatures.get(feature)!)
  fill(view, values)
  return view as unknown as List<T>
}
