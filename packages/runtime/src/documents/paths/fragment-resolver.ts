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

type Index = Map<string, EObject>

/** The objects of a document by `xmi:id`, and by ID attribute. */
export interface DocumentIds {
  readonly extrinsic: IdIndex
  readonly intrinsic: IdIndex
}

/** Finds objects by ID or path. It indexes what it searches, so it is good only until the model changes. */
export class FragmentResolver {
  /** The objects that were found by way of a key that others share. */
  readonly ambiguous = new Set<EObject>()
  /** Whether the last path may yet lead somewhere, once the names that its document borrows are known. */
  isPending = false
  /** The former names in the last path, if it had any. */
  renames: Renames | undefined
  pendingTargetOf: Foresight | undefined
  private readonly named: Set<EObject>
  private readonly withSharedKey = new Set<EObject>()
  private readonly roots: readonly EObject[]
  private ids: DocumentIds | undefined
  private computedIds: Map<string, EObject | undefined> | undefined
  private readonly listsWithGaps = new Map<readonly EObject[], readonly EObject[]>()
  private readonly indexes = new Map<EObject, Map<string, Index>>()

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
    // EMF lets a fragment end in a remark between question marks.
    if (fragment.endsWith('?')) fragment = fragment.replace(/\?[^?]*\?$/, '')
    // NMF's path to the root has a second slash.
    if (fragment.startsWith('/')) return fragment === '//' ? this.roots[0] : this.follow(fragment.split('/'))
    const { extrinsic, intrinsic } = (this.ids ??= collectIds(this.roots))
    const found = extrinsic.get(fragment) ?? intrinsic.get(fragment)
    if (found) return found
    const id = unescapeUri(fragment)
    return extrinsic.get(id) ?? intrinsic.get(id) ?? this.byComputedId(fragment) ?? this.byComputedId(id)
  }

  private byComputedId(id: string): EObject | undefined {
    return (this.computedIds ??= byComputedId(objectsBelow(this.roots))).get(id)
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
      // An index that is there already does not look at the name again.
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
    if (!this.listsWithGaps.has(children)) this.listsWithGaps.set(children, withGaps(container, feature, children))
    return this.listsWithGaps.get(children)!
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

  /** Of children that share a key, the first counts. */
  private indexOf(container: EObject, name: string, entries: () => (readonly [EObject, string | undefined])[]): Index {
    let indexes = this.indexes.get(container)
    if (!indexes) this.indexes.set(container, (indexes = new Map()))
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
  const note = (index: IdIndex, id: string | undefined, object: EObject) => {
    if (id !== undefined) index.add(id, object)
  }
  for (const object of objectsBelow(roots)) {
    note(ids.extrinsic, idOf(object), object)
    note(ids.intrinsic, attributeIdOf(object, layoutOf(object.$$class)), object)
  }
  return ids
}

/** The objects by the value of an ID attribute that is computed. A value that several have names none of them. */
export function byComputedId(objects: Iterable<EObject>): Map<string, EObject | undefined> {
  const index = new Map<string, EObject | undefined>()
  for (const object of objects) {
    const id = computedIdOf(object)
    if (id !== undefined) index.set(id, index.has(id) ? undefined : object)
  }
  return index
}

function computedIdOf(object: EObject): string | undefined {
  const field = layoutOf(object.$$class).computedIdField
  try {
    const value = field && (object as Fields)[field.feature.key]
    return value == null ? undefined : field!.codec!.print(value)
  } catch {
    // It has no body, or one that needs what is not linked yet. The reference is then reported as unresolved.
    return undefined
  }
}

// The parts of a generator model have no names. Paths call each by the name of what it is for, in another document.

/** The object that a placeholder is about to be replaced with. */
export type Foresight = (placeholder: EObject) => EObject | undefined

/** The children that borrow a name, each with that, or with `undefined` while it is not known. */
export function borrowedNamesIn(container: EObject, foresee?: Foresight): [EObject, string | undefined][] {
  return contentsOf(container).flatMap((child): [EObject, string | undefined][] => {
    const lenders = child.$$class.features.filter(({ lendsName }) => lendsName)
    if (!lenders.length) return []
    const value = lenders.map((feature) => getValue(child, feature) as EObject | undefined).find(Boolean)
    const lender = value && isPlaceholder(value) ? foresee?.(value) : value
    return [[child, (lender as Fields | undefined)?.name as string | undefined]]
  })
}
