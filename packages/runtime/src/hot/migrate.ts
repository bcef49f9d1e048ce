// Gives the live objects the fields of their new classes, and then their values, of which listeners hear.

import { adoptChildren, restoreState, snapshotOf } from '../change/snapshot.js'
import { listOf, needsValue } from '../core/access.js'
import type { Class, ClassInfo, Fields } from '../core/class-info.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { labelOf } from '../core/labels.js'
import type { Storage } from '../core/list-types.js'
import { rulesOf } from '../core/map-rules.js'
import { markDirty } from '../core/marks.js'
import { verbatim, withoutHistory, writeContainer } from '../core/write.js'
import { isFeatureSet } from '../objects/is-set.js'
import { uproot } from '../objects/roots.js'
import { liveObjects, newestOf } from './classes.js'
import { draftsOf, isDropped, statesBySuccessor, type Drafts, type EarlierObject, type FeatureDraft } from './draft.js'
import { reconcileLinks } from './links.js'
import { lossesOf } from './report.js'

/** Takes the live objects from their classes to those that `replaceClasses` puts in their place. Gives what was lost. */
export function migrate(replaceClasses: () => void): string[] {
  const earlier = snapshotLiveObjects()
  const objects = [...earlier.keys()]
  const droppedBefore = new Set(objects.filter(isDropped))
  replaceClasses()
  for (const [object, before] of earlier) if (object.$$class !== before.info) reshape(object, before)

  const drafts: Drafts = new Map(Array.from(earlier, ([object, before]) => [object, draftsOf(object, before)]))
  const containers = reconcileLinks(drafts)
  const all = [...drafts.values()].flatMap((own) => [...own.values()])
  withoutHistory(() =>
    verbatim(() => {
      // Objects leave their containers only after that, so that those who observe a whole tree hear of all that it loses.
      all.forEach(fill)
      for (const { owner, feature } of all)
        for (const child of rulesOf(feature)?.childrenOf(owner, feature) ?? []) containers.set(child, owner)
      // A dropped object is no part of any model, so listeners hear only that its container has lost it.
      for (const object of objects.filter(isDropped)) object.$$container = object.$$feature = undefined
      // All leave before any enters, or a child could come to contain the object that contains it.
      for (const object of objects) if (object.$$container !== containers.get(object)) writeContainer(object)
      for (const { owner, feature } of all) adoptChildren(owner, feature)
      uproot(objects.filter(isDropped))
    }),
  )
  return objects.flatMap((object) => (droppedBefore.has(object) ? [] : lossesOf(object, earlier, drafts.get(object)!)))
}

/** Also of all that are linked to them, whose classes may be Ecore's or a library's. */
function snapshotLiveObjects(): Map<EObject, EarlierObject> {
  const objects = new Set(liveObjects())
  const earlier = new Map<EObject, EarlierObject>()
  for (const object of objects) {
    const states = snapshotOf(object).map((state) => ({ ...state, hasValue: isFeatureSet(object, state.feature) }))
    for (const { feature, values } of states) {
      const rules = rulesOf(feature)
      const linked = rules ? [...rules.childrenOf(object, feature), ...rules.targetsOf(object, feature)] : values
      if (rules || feature.target) for (const other of linked) objects.add(other as EObject)
    }
    if (object.$$container) objects.add(object.$$container)
    earlier.set(object, { info: object.$$class, label: labelOf(object), states })
  }
  return earlier
}

/** The fields of a new object of a class. */
function blankOf({ initialize }: ClassInfo): Record<string, unknown> {
  const blank = {}
  initialize?.(blank as never, {} as never, () => {})
  return blank
}

/** Constructs the object anew, in place, with what its fields held. That changes no value, so it is no edit. */
function reshape(object: EObject, before: EarlierObject): void {
  markDirty(object)
  Object.setPrototypeOf(object, newestOf(object.constructor as Class).prototype)
  const earlier = { ...(object as Fields) }
  for (const key in blankOf(before.info)) Reflect.deleteProperty(object, key)
  Object.assign(object, blankOf(object.$$class))
  const kept: Record<string, unknown> = {}
  for (const [feature, { feature: was, isSet }] of statesBySuccessor(object, before)) {
    // The entries of a feature map are tied to the descriptors of its class, so it is filled anew.
    if (was.container || feature.container || was.many !== feature.many || was.mapped || feature.mapped) continue
    const value = earlier[was.slot]
    if (!feature.many) kept[feature.slot] = value
    else if ((value as Storage).$.owner === object) kept[feature.slot] = renewList(value as Storage, feature)
    if (feature.setFlag && was.setFlag) kept[feature.setFlag] = isSet
  }
  Object.assign(object, kept)
}

/** The app may hold the list itself. */
function renewList(list: Storage, feature: Feature): Storage {
  const fresh = listOf(list.$.owner, feature)
  Object.assign(list.$, fresh.$)
  return Object.setPrototypeOf(list, Object.getPrototypeOf(fresh))
}

function fill({ owner, feature, before, values }: FeatureDraft): void {
  const isKept = !!before && (values.length > 0 || !before.values.length)
  const isSet = isKept ? before.hasValue || (!!feature.target && values.length > 0) : values.length > 0
  // No value at all is a value too, where somebody has cleared a default.
  const hasValue = feature.many || (values.length ? isSet || !feature.setFlag : isSet && !needsValue(feature))
  restoreState(owner, { feature, values: hasValue ? values : [feature.default?.()], isSet })
}
