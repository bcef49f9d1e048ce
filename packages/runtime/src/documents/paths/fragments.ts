import { getOrInsert } from '../../common/collections.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { Paths } from '../../objects/paths.js'
import { layoutOf } from '../class-layout.js'
import { isAlwaysNamed } from '../dialect.js'
import { hasGaps, placeOfGap, rootsWithGaps, withGaps } from '../gaps.js'
import { attributeIdOf, idOf } from '../ids.js'
import { linkStateOf, type LinkState } from '../link-state.js'
import { topsOf } from '../membership.js'
import type { Resource } from '../resource.js'
import { FragmentResolver } from './fragment-resolver.js'
import { predicateOf } from './key-predicates.js'

/** EMF would misread these IDs as two references, a path, a class or another document. */
const UNFIT_ID = /^\/|[\s#:]|\?$|^$/

interface FragmentOptions {
  /** Checks that an ID leads back to its object. Without a resolver, the caller must make sure that IDs are unique. */
  resolver?: FragmentResolver
  /** Whether the unread children of a container or a resource stay in the file, where paths count them. */
  keepsTextOf?(owner: object): boolean
}

/**
 * The URI fragments by which references name the objects of one document: an ID, or else a path. Unlike plain paths,
 * these use names and keys where EMF does, and count unread children. Only objects of that document may be passed.
 */
export class Fragments extends Paths {
  private readonly links: LinkState | undefined
  private readonly options: FragmentOptions
  private readonly namesByContainer = new Map<EObject, Map<EObject, string>>()
  private readonly predicates = new Map<EObject, string | undefined>()

  constructor(roots: readonly EObject[], resource: Resource | undefined, options: FragmentOptions = {}) {
    super(resource && options.keepsTextOf?.(resource) ? rootsWithGaps(resource, roots) : roots)
    this.links = resource && linkStateOf(resource)
    this.options = options
  }

  static of(resource: Resource, keepsText = true): Fragments {
    const options = { resolver: FragmentResolver.of(resource), keepsTextOf: () => keepsText }
    return new Fragments(topsOf(resource.contents), resource, options)
  }

  fragmentOf(object: EObject): string {
    const layout = layoutOf(object.$$class)
    const id = idOf(object) ?? (layout.idField?.feature.transient ? undefined : attributeIdOf(object, layout))
    if (id === undefined || UNFIT_ID.test(id) || this.links?.repeatedIds.has(id)) return this.pathOf(object)
    // Another object may have the same ID, or have it as its `xmi:id`, which wins over an attribute.
    const { resolver } = this.options
    return !resolver || resolver.find(id) === object ? id : this.pathOf(object)
  }

  pathOfGap(gap: EObject): string | undefined {
    const { owner, feature } = placeOfGap(gap) ?? {}
    if (!feature) return this.paths.get(gap)
    const index = this.siblingsIn(owner as EObject, feature).indexOf(gap)
    return `${this.pathOf(owner as EObject)}/@${feature.xmiName ?? feature.name}.${index}`
  }

  /** The constructor has numbered all roots. A root of a resource without a URI is saved within its container. */
  protected override isRoot(object: EObject): boolean {
    return !object.$$container
  }

  protected override siblingsIn(container: EObject, feature: Feature): readonly (EObject | undefined)[] {
    const children = super.siblingsIn(container, feature) as readonly EObject[]
    const countsGaps = hasGaps(container) && this.options.keepsTextOf?.(container)
    return countsGaps ? withGaps(container, feature, children) : children
  }

  protected override segmentOf(child: EObject): string {
    const container = child.$$container!
    const { segments } = layoutOf(container.$$class).dialect
    const isNamed = segments && (isAlwaysNamed(container, child) || this.links?.named.has(child))
    const ownName = isNamed && getOrInsert(this.namesByContainer, container, segments).get(child)
    if (ownName) return ownName
    const { name, xmiName = name, many, keys } = child.$$feature!
    const predicate = many && keys && this.uniquePredicateOf(child, keys)
    return predicate ? `@${xmiName}[${predicate}]` : super.segmentOf(child, xmiName)
  }

  /** A key predicate finds the first sibling with those keys, so the later ones have none. */
  private uniquePredicateOf(child: EObject, keys: readonly string[]): string | undefined {
    if (!this.predicates.has(child)) {
      const taken = new Set<string | undefined>()
      for (const sibling of this.siblingsIn(child.$$container!, child.$$feature!)) {
        const predicate = sibling && predicateOf(sibling, keys)
        if (sibling) this.predicates.set(sibling, taken.has(predicate) ? undefined : predicate)
        taken.add(predicate)
      }
    }
    return this.predicates.get(child)
  }
}
