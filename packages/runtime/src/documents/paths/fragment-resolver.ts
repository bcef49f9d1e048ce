import { getOrInsert } from '../../common/collections.js'
import { getValue, siblingsOf } from '../../core/access.js'
import type { Fields } from '../../core/class-info.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { contentsOf } from '../../objects/contents-of.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import { layoutOf } from '../class-layout.js'
import { isAlwaysNamed } from '../dialect.js'
import type { Renames } from '../former-names.js'
import { hasGaps, rootsWithGaps, withGaps } from '../gaps.js'
import { attributeIdOf, idOf } from '../ids.js'
import { linkStateOf } from '../link-state.js'
import { objectsBelow, topsOf } from '../membership.js'
import type { Resource } from '../resource.js'
import { unescapeUri } from '../../common/uri.js'
import { IdIndex } from './id-index.js'
import { parsePredicate, predicateOf, withPresentNames } from './key-predicates.js'

type ChildIndex = Map<string, EObject>
/** Gives the object that a placeholder is about to be replaced with. */
type PendingTargets = (placeholder: EObject) => EObject | undefined

/** The objects of a document by `xmi:id`, and by ID attribute. */
export interface DocumentIds {
  readonly extrinsic: IdIndex
  readonly intrinsic: IdIndex
}

/** Finds objects by ID or path. It indexes what it searches, so it is valid only until the model changes. */
export class FragmentResolver {
  /** The objects that were found through a key that several siblings share. */
  readonly ambiguous = new Set<EObject>()
  /** Whether the last path may still resolve, once the names that its document borrows are known. */
  isPending = false
  /** The former names in the last path, if it had any. */
  renames: Renames | undefined
  pendingTargetOf: PendingTargets | undefined
  private readonly named: Set<EObject>
  private readonly withSharedKey = new Set<EObject>()
  private readonly roots: readonly EObject[]
  private ids: DocumentIds | undefined
  private computedIds: Map<string, EObject | undefined> | undefined
  private readonly listsWithGaps = new Map<readonly EObject[], readonly EObject[]>()
  private readonly indexes = new Map<EObject, Map<string, ChildIndex>>()

  constructor(roots: readonly EObject[], resource: Resource | undefined, ids?: DocumentIds) {
    this.named = resource ? linkStateOf(resource).named : new Set()
    this.roots = resource ? rootsWithGaps(resource, roots) : roots
    this.ids = ids
  }

  static of(resource: Resource): FragmentResolver {
    return new FragmentResolver(topsOf(resource.contents), resource)
  }

  find(fragment: string): EObject | undefined {
    this.isPending = false
    this.renames = undefined
    // EMF lets a fragment end in a query between question marks.
    if (fragment.endsWith('?')) fragment = fragment.replace(/\?[^?]*\?$/, '')
    // NMF's path to the root has a second slash.
    if (fragment.startsWith('/')) return fragment === '//' ? this.roots[0] : this.follow(fragment.split('/'))
    const { extrinsic, intrinsic } = (this.ids ??= collectIds(this.roots))
    const found = extrinsic.get(fragment) ?? intrinsic.get(fragment)
    if (found) return found
    const id = unescapeUri(fragment)
    const computed = () => (this.computedIds ??= indexComputedIds(objectsBelow(this.roots)))
    return extrinsic.get(id) ?? intrinsic.get(id) ?? computed().get(fragment) ?? computed().get(id)
  }

  private follow(segments: string[]): EObject | undefined {
    let object = this.roots[positionOf(segments[1] || '0')]
    let isAmbiguous = false
    for (let i = 2; object && i < segments.length; i++) {
      const segment = segments[i]!
      object = segment.startsWith('@') ? this.childAt(object, segment) : this.childNamed(object, segment)
      isAmbiguous ||= segment.endsWith(']') && this.withSharedKey.has(object!)
    }
    if (isAmbiguous && object) this.ambiguous.add(object)
    return object
  }

  private childAt(container: EObject, segment: string): EObject | undefined {
    const { fields, aliases, formerFields } = layoutOf(container.$$class)
    const fieldNamed = (name: string) => {
      const own = fields.get(name)
      if (own && !own.feature.computed) return own
      const renamed = formerFields?.get(name)
      if (renamed) (this.renames ??= []).push([name, renamed.label])
      return renamed ?? aliases?.get(name) ?? own
    }
    const childrenIn = (name: string) => this.childrenIn(container, fieldNamed(name)?.feature)
    const bracket = segment.endsWith(']') ? segment.indexOf('[') : -1
    if (bracket > 0) {
      const name = segment.slice(1, bracket)
      const { predicate, keys } = parsePredicate(segment.slice(bracket + 1, -1))
      const entries = () =>
        childrenIn(name)
          .filter(Boolean)
          .map((child) => [child, predicateOf(child, keys)] as const)
      const found = this.indexOf(container, `${name}[${keys}`, entries).get(predicate)
      // A cached index skips `fieldNamed`, which must run to record a former name.
      const first = formerFields || !found ? childrenIn(name).find(Boolean) : undefined
      if (found || !first) return found
      const renames: Renames = []
      const present = withPresentNames(predicate, first, renames)
      if (!renames.length) return undefined
      this.renames = [...(this.renames ?? []), ...renames]
      return this.childAt(container, `@${name}[${present}]`)
    }
    const dot = segment.lastIndexOf('.')
    const position = dot < 0 ? NaN : positionOf(segment.slice(dot + 1))
    if (position >= 0 && fieldNamed(segment.slice(1, dot))) return childrenIn(segment.slice(1, dot))[position]
    return fieldNamed(segment.slice(1))?.feature.many ? undefined : childrenIn(segment.slice(1))[0]
  }

  private childrenIn(container: EObject, feature: Feature | undefined): readonly EObject[] {
    if (!feature || (!feature.mapped && (!feature.target || feature.computed))) return []
    const children = siblingsOf(container, feature) as readonly EObject[]
    if (!hasGaps(container)) return children
    if (!children.length) return withGaps(container, feature, children)
    return getOrInsert(this.listsWithGaps, children, () => withGaps(container, feature, children))
  }

  private childNamed(container: EObject, segment: string): EObject | undefined {
    const entries = () => [...(layoutOf(container.$$class).dialect.segments?.(container) ?? [])]
    const unescaped = () => entries().map(([child, name]) => [child, unescapeUri(name)] as const)
    const child =
      this.indexOf(container, '', entries).get(segment) ??
      this.indexOf(container, '%', unescaped).get(unescapeUri(segment).replace(/\.0$/, ''))
    if (child && !isAlwaysNamed(container, child)) this.named.add(child)
    if (child) return child
    const borrowed = borrowedNamesIn(container, this.pendingTargetOf)
    const found = borrowed.find(([, name]) => name === unescapeUri(segment))?.[0]
    this.isPending = !found && borrowed.some(([, name]) => name === undefined)
    return found
  }

  /** Indexes the children of a container by a key. If several share one, the first wins. */
  private indexOf(
    container: EObject,
    name: string,
    entries: () => (readonly [EObject, string | undefined])[],
  ): ChildIndex {
    const indexes = getOrInsert(this.indexes, container, () => new Map())
    let index = indexes.get(name)
    if (index) return index
    indexes.set(name, (index = new Map()))
    for (const [child, key] of entries()) {
      const first = index.get(key!)
      if (first) this.withSharedKey.add(first)
      else if (key !== undefined) index.set(key, child)
    }
    return index
  }
}

function positionOf(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : NaN
}

function collectIds(roots: readonly EObject[]): DocumentIds {
  const ids: DocumentIds = { extrinsic: new IdIndex(), intrinsic: new IdIndex() }
  for (const object of objectsBelow(roots)) {
    const [id, attribute] = [idOf(object), attributeIdOf(object, layoutOf(object.$$class))]
    if (id !== undefined) ids.extrinsic.add(id, object)
    if (attribute !== undefined) ids.intrinsic.add(attribute, object)
  }
  return ids
}

/** Indexes objects by their computed ID attribute. A value that several objects have identifies none of them. */
function indexComputedIds(objects: Iterable<EObject>): Map<string, EObject | undefined> {
  const index = new Map<string, EObject | undefined>()
  for (const object of objects) {
    const id = computedIdOf(object)
    if (id !== undefined) index.set(id, index.has(id) ? undefined : object)
  }
  return index
}

export function computedIdOf(object: EObject): string | undefined {
  const field = layoutOf(object.$$class).computedIdField
  try {
    const value = field && (object as Fields)[field.feature.key]
    return value == null ? undefined : field!.codec!.print(value)
  } catch {
    // The attribute has no body, or its body needs unresolved references. The reference is then reported as unresolved.
    return undefined
  }
}

/**
 * The elements of a `.genmodel` have no names: paths borrow that of the Ecore element that each refers to, in another
 * document. This lists such children with their names, which are `undefined` until that reference is resolved.
 */
function borrowedNamesIn(container: EObject, targetOf?: PendingTargets): [EObject, string | undefined][] {
  return contentsOf(container).flatMap((child): [EObject, string | undefined][] => {
    const lenders = child.$$class.features.filter(({ lendsName }) => lendsName)
    if (!lenders.length) return []
    const value = lenders.map((feature) => getValue(child, feature) as EObject | undefined).find(Boolean)
    const lender = value && isPlaceholder(value) ? targetOf?.(value) : value
    return [[child, (lender as Fields | undefined)?.name as string | undefined]]
  })
}
