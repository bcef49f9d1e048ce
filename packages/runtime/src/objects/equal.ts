import { resolveUri, splitHref, uriKey } from '../common/uri.js'
import { sameValue } from '../common/values/identity.js'
import { valuesOf, valueTypeOf } from '../core/access.js'
import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { rulesOf } from '../core/map-rules.js'
import { rootsOf, type Tree } from '../core/tree.js'
import { raw } from '../core/vue.js'
import { addressOf, type Address } from './placeholder.js'

/**
 * Whether two trees have the same classes, values and references, in the same order.
 * References are followed, also out of the trees; the way up to a container is not.
 */
export function equal(a: Tree, b: Tree): boolean {
  const partners = new Map<EObject, EObject>()
  const taken = new Set<EObject>()
  const pending: [EObject, EObject][] = []

  /** Each object stands for one object of the other side, wherever it is met. */
  function pair(left: EObject, right: EObject): boolean {
    const partner = partners.get(raw(left))
    if (partner || taken.has(raw(right))) return partner === raw(right)
    partners.set(raw(left), raw(right))
    taken.add(raw(right))
    if (raw(left) !== raw(right)) pending.push([left, right])
    return true
  }

  function match(left: EObject, right: EObject): boolean {
    const [address, otherAddress] = [addressOf(left), addressOf(right)]
    if (address || otherAddress) return !!address && !!otherAddress && leadToSameObject(address, otherAddress)
    if (left.$$class.model !== right.$$class.model) return false
    return left.$$class.features.every((feature) => {
      const { computed, container, setFlag, target } = feature
      if (computed || container) return true
      if (feature.mapped) return rulesOf(feature)!.match(left, right, feature, pair)
      if (setFlag && !(left as Fields)[setFlag] !== !(right as Fields)[setFlag]) return false
      const same = target ? pair : (x: unknown, y: unknown) => sameValue(valueTypeOf(left.$$class, feature), x, y)
      return allMatch(valuesOf<EObject>(left, feature), valuesOf<EObject>(right, feature), same)
    })
  }

  if (!allMatch(rootsOf(a, 'equal()'), rootsOf(b, 'equal()'), pair)) return false
  for (let next; (next = pending.pop());) if (!match(...next)) return false
  return true
}

/** Without the URIs of both documents, only the spelling of two references can be compared. */
function leadToSameObject(a: Address, b: Address): boolean {
  const hasBases = a.base !== undefined && b.base !== undefined
  const targetOf = ({ href, base }: Address) => {
    const [document, fragment] = splitHref(href)
    return `${uriKey(resolveUri(document, base))}#${fragment}`
  }
  return (!hasBases && a.href === b.href) || targetOf(a) === targetOf(b)
}

function allMatch<T>(left: readonly T[], right: readonly T[], same: (a: T, b: T) => boolean): boolean {
  if (left.length !== right.length) return false
  for (let i = 0; i < left.length; i++) if (!same(left[i]!, right[i]!)) return false
  return true
}
