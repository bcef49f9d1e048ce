// Which entries the feature maps of a class take, and which views show them. Computed once from its descriptors.

import { accepts } from '../core/checks.js'
import type { ClassInfo } from '../core/class-info.js'
import { ECORE_URI, feature as createFeature, type Feature } from '../core/descriptors.js'
import type { Member } from './entry.js'
import { qualifiedNameOf, qualify, takesNamespace } from './names.js'

export const TEXT_NAMES = ['#text', '#cdata', '#comment', '#instruction'] as const
export type TextName = (typeof TEXT_NAMES)[number]

const layouts = /* @__PURE__ */ new WeakMap<ClassInfo, MapLayout>()

export function mapLayoutOf(info: ClassInfo): MapLayout {
  let layout = layouts.get(info)
  if (!layout) layouts.set(info, (layout = new MapLayout(info)))
  return layout
}

export class MapLayout {
  readonly info: ClassInfo
  readonly mixed: Feature | undefined
  /** The class's own elements by qualified name, whether they are stored or views. */
  readonly elements = new Map<string, Feature>()
  readonly attributes = new Map<string, Feature>()
  /** The members that have a short name. */
  readonly named = new Map<string, Member>()
  private readonly members = new Map<Feature, Member | undefined>()
  private readonly byKey: ReadonlyMap<string, Feature>

  constructor(info: ClassInfo) {
    const { features, kinds } = info
    this.info = info
    this.byKey = new Map(features.map((feature) => [feature.key, feature]))
    this.mixed = features.find(({ mapped, xml }) => mapped && xml?.kind === 'mixed')
    for (const feature of features) {
      const kind = feature.computed && !feature.mapped ? undefined : feature.xml?.kind
      const index = kind === 'element' ? this.elements : kind === 'attribute' ? this.attributes : undefined
      if (index && !index.has(qualifiedNameOf(feature))) index.set(qualifiedNameOf(feature), feature)
      if (feature.mapped && feature.type !== 'featureMap' && kind !== 'text') this.name(feature, feature)
    }
    for (const { xml } of kinds.values())
      for (const element of xml?.substitutes ?? []) {
        const head = this.headOf(element)
        if (head?.mapped && !this.named.has(element.name)) this.name(element, head)
      }
    if (this.mixed)
      for (const name of TEXT_NAMES) {
        const feature = createFeature(name, { type: 'string' })
        this.named.set(name, {
          name,
          feature,
          owner: info,
          map: this.mixed,
          views: [],
          rank: undefined,
          __v_skip: true,
        })
      }
  }

  /** The feature map that stores what a view shows. */
  storeOf(view: Feature): Feature {
    while (view.computed) view = this.byKey.get(view.xml!.group!)!
    return view
  }

  /** The class's own element that a global one is, or stands in for. */
  headOf(element: Feature): Feature | undefined {
    for (const name of [qualifiedNameOf(element), ...(element.xml?.heads ?? [])]) {
      const head = this.elements.get(name)
      if (head) return head
    }
    return undefined
  }

  /** For a view of the class, or for a global element or attribute that has a place in one of its maps. */
  memberOf(feature: Feature): Member | undefined {
    if (!this.members.has(feature)) {
      const isElement = feature.xml?.kind === 'element'
      const place = (isElement && this.headOf(feature)) || this.wildcardFor(feature.xml?.namespace ?? '', isElement)
      this.members.set(feature, place?.mapped && this.placed(qualifiedNameOf(feature), feature, place))
    }
    return this.members.get(feature)
  }

  /** `within` is a feature map that the wildcard must be, or be a view of. */
  wildcardFor(namespace: string, isElement: boolean, within?: Feature): Feature | undefined {
    const kind = isElement ? 'anyElement' : 'anyAttribute'
    return this.info.features.find(
      (feature) =>
        feature.mapped &&
        feature.xml?.kind === kind &&
        takesNamespace(feature, namespace) &&
        (!within || this.wayUp(feature).includes(within)),
    )
  }

  /** For an element or attribute that no known metamodel declares. `place` is a wildcard, or the head that it is for. */
  undeclared(namespace: string, local: string, place: Feature, holdsObject: boolean): Member {
    const xml = { kind: place.xml?.kind === 'anyAttribute' ? 'attribute' : 'element', namespace } as const
    const name = qualify(namespace, local)
    const values = holdsObject
      ? { target: 'EObject', targetURI: ECORE_URI, containment: true }
      : { type: 'object' as const }
    return this.placed(name, createFeature(name, { ...values, xmlName: local, xml }), place)
  }

  /** The member by which a view takes an object: the element that is declared for its class, if that can stand in. */
  memberFor(view: Feature, value: ClassInfo | undefined): Member {
    const element = value && view.xml?.isHead && substituteFor(view, value)
    const member = element && this.memberOf(element)
    return member && member.views[0] === view ? member : this.memberOf(view)!
  }

  private name(feature: Feature, place: Feature): void {
    const member = this.placed(feature.name, feature, place)
    this.members.set(feature, member)
    this.named.set(feature.name, member)
  }

  private placed(name: string, feature: Feature, place: Feature): Member {
    const views = this.wayUp(place)
    const map = views.pop()!
    // A group may repeat, so only mixed content itself has an order to keep.
    const rank = map === this.mixed ? this.info.features.indexOf(views.at(-1)!) : undefined
    return { name, feature, owner: this.info, map, views, rank, __v_skip: true }
  }

  private wayUp(feature: Feature): Feature[] {
    return feature.computed ? [feature, ...this.wayUp(this.byKey.get(feature.xml!.group!)!)] : [feature]
  }
}

/** The global elements that can hold an object of this class, the most specific first. */
export function elementsFor({ kinds }: ClassInfo): Feature[] {
  return [...kinds.values()].reverse().flatMap(({ xml }) => xml?.elements?.filter((each) => !each.xml!.abstract) ?? [])
}

/** The element that best stands in for `head` with an object of this class. Nothing, if that is the head itself. */
export function substituteFor(head: Feature, value: ClassInfo): Feature | undefined {
  if (!head.xml!.abstract && head.target === value.descriptor.name) return undefined
  const name = qualifiedNameOf(head)
  const fits = (element: Feature) => qualifiedNameOf(element) === name || element.xml!.heads?.includes(name)
  const found = elementsFor(value).find((element) => fits(element) && accepts(element, value))
  return found && qualifiedNameOf(found) !== name ? found : undefined
}
