import type { Feature } from '../../core/descriptors.js'
import { raw } from '../../core/vue.js'
import { hasGaps, placeOfGap, withGaps } from '../gaps.js'
import type { EObject } from '../../core/eobject.js'
import { siblingsOf } from '../../core/access.js'
import { layoutOf } from '../class-layout.js'
import { isAlwaysNamed } from '../dialect.js'
import { attributeIdOf, idOf } from '../ids.js'
import { linkStateOf } from '../link-state.js'
import { topsOf } from '../membership.js'
import type { Resource } from '../resource.js'
import { FragmentResolver } from './fragment-resolver.js'
import { predicateOf } from './key-predicates.js'

/** EMF would take these for two references, a path, a class or another document. */
const UNFIT_ID = /^\/|[\s#:]|\?$|^$/

interface FragmentOptions {
  /** Without one, the caller must see to it that IDs do not clash. */
  resolver?: FragmentResolver
  /** Whether the unread children of a container or a resource stay in the file, where paths count them. */
  keepsTextOf?(owner: object): boolean
}

/**
 * Names the objects of one document as references do: by ID, or else by path. Each list is gone through once,
 * however many of its objects are asked for, so this is good only until the model changes.
 */
export class Fragments {
  private readonly paths = new Map<EObject, string>()
  private readonly segments = new Map<EObject, string>()
  private readonly named: ReadonlySet<EObject> | undefined
  private readonly repeatedIds: ReadonlySet<string> | undefined
  private readonly resolver: FragmentResolver | undefined
  private readonly keepsTextOf: (owner: object) => boolean

  constructor(roots: readonly EObject[], resource: Resource | undefined, options: FragmentOptions = {}) {
    this.resolver = options.resolver
    this.keepsTextOf = options.keepsTextOf ?? (() => false)
    this.repeatedIds = resource && linkStateOf(resource).repeatedIds
    this.named = resource && linkStateOf(resource).named
    const places = resource && this.keepsTextOf(resource) ? withGaps(raw(resource), undefined, roots) : roots
    places.forEach((root, i) => this.paths.set(root, places.length > 1 ? `/${i}` : '/'))
  }

  static of(resource: Resource, keepsText = true): Fragments {
    const options = { resolver: FragmentResolver.of(resource), keepsTextOf: () => keepsText }
    return new Fragments(topsOf(resource.contents), resource, options)
  }

  /** The object must be in the document. */
  fragmentOf(object: EObject): string {
    const layout = layoutOf(object.$$class)
    const id = idOf(object) ?? (layout.idField?.feature.transient ? undefined : attributeIdOf(object, layout))
    return id === undefined || UNFIT_ID.test(id) || !this.identifies(id, object) ? this.pathOf(object) : id
  }

  /** Another object may have the same ID, or have it as its `xmi:id`, which wins over an attribute. */
  private identifies(id: string, object: EObject): boolean {
    if (this.repeatedIds?.has(id)) return false
    return !this.resolver || this.resolver.find(id) === object
  }

  pathOf(object: EObject): string {
    const way: EObject[] = []
    let path = this.paths.get(object)
    for (let at = object; path === undefined; path = this.paths.get((at = at.$$container!))) way.push(at)
    for (const step of way.reverse()) {
      path = `${path}/${this.segmentOf(step)}`
      if (step !== object) this.paths.set(step, path)
    }
    return path
  }

  /** Of the stand-in for something unread. Its container must be in the document. */
  pathOfGap(gap: EObject): string | undefined {
    const { owner, feature } = placeOfGap(gap) ?? {}
    if (!feature) return this.paths.get(gap)
    const index = this.siblingsIn(owner as EObject, feature).indexOf(gap)
    return `${this.pathOf(owner as EObject)}/@${feature.xmiName ?? feature.name}.${index}`
  }

  private siblingsIn(container: EObject, feature: Feature): readonly EObject[] {
    const children = siblingsOf(container, feature) as readonly EObject[]
    return hasGaps(container) && this.keepsTextOf(container) ? withGaps(container, feature, children) : children
  }

  private segmentOf(child: EObject): string {
    const known = this.segments.get(child)
    if (known !== undefined) return known
    const container = child.$$container!
    const feature = child.$$feature!
    const names = layoutOf(container.$$class).dialect.segments?.(container)
    const siblings = this.siblingsIn(container, feature)
    const predicates = new Set<string | undefined>([undefined])
    for (let i = 0; i < siblings.length; i++) {
      const sibling = siblings[i]
      // A feature map also has entries that are no objects.
      if (!sibling) continue
      const predicate = feature.keys && predicateOf(sibling, feature.keys)
      const isKeyed = feature.keys && predicates.size < predicates.add(predicate).size
      const place = !feature.many ? '' : isKeyed ? `[${predicate}]` : `.${i}`
      const name =
        names && (isAlwaysNamed(container, sibling) || this.named?.has(sibling)) ? names.get(sibling) : undefined
      this.segments.set(sibling, name ?? `@${feature.xmiName ?? feature.name}${place}`)
    }
    return this.segments.get(child)!
  }
}
