import type { EObject } from '../../core/eobject.js'
import { offsetOf, stampOf } from '../../objects/origin.js'
import { addressOf } from '../../objects/placeholder.js'
import type { Field } from '../class-layout.js'
import { idOf } from '../ids.js'
import type { ReferencedDocument } from '../link-state.js'
import type { DocumentSourceMap } from '../original.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import type { Resource } from '../resource.js'
import type { SourceEntry } from '../source-entries.js'
import { rebase } from '../../common/uri.js'
import type { Saver } from './saver.js'

/** The part of a reference before its `#`, and the part after. An ID or a path alone has only the second. */
function partsOf(href: string): [document: string, fragment: string] {
  const hash = href.indexOf('#')
  return [href.slice(0, Math.max(hash, 0)), href.slice(hash + 1)]
}

function hasFormerNames(href: string, { original }: DocumentSourceMap): boolean {
  return !!original.links.formerNames?.hrefs.has(href)
}

/** Tells where the references of an old text lead in the model as it is now. One that still leads right is kept. */
export class OriginalReferences {
  /** Of the file that is being saved. */
  readonly own: FragmentResolver
  private readonly saver: Saver
  private readonly others = new Map<Resource, FragmentResolver>()

  constructor(saver: Saver) {
    this.saver = saver
    this.own = new FragmentResolver(saver.roots, saver.document)
  }

  targetOf(href: string, sourceMap: DocumentSourceMap): EObject | undefined {
    const [document, fragment] = partsOf(href)
    if (!document) return this.own.find(fragment)
    const other = this.neighbourOf(href, sourceMap)?.document
    if (other && !this.others.has(other)) this.others.set(other, FragmentResolver.of(other))
    return other && this.others.get(other)!.find(fragment)
  }

  /** Whether a twin's value stands for the value that its object has now. */
  isSame(loaded: EObject, value: EObject, sourceMap: DocumentSourceMap): boolean {
    const [baseline, object] = [resolved(loaded), resolved(value)]
    const [address, present] = [addressOf(baseline), addressOf(object)]
    if (!address) return baseline === object || isBaselineOf(baseline, object, sourceMap)
    if (present) return present.href === address.href && present.base === address.base
    return this.targetOf(address.href, sourceMap) === object
  }

  /** Whether a reference, in the file that is being saved, would lead to the object that it led to. */
  stillResolves({ href, value, field }: SourceEntry, sourceMap: DocumentSourceMap): boolean {
    if (hasFormerNames(href!, sourceMap)) return false
    const baseline = resolved(value as EObject)
    const [document, fragment] = partsOf(href!)
    const base = sourceMap.original.source.uri
    if (addressOf(baseline)) {
      const neighbour = this.neighbourOf(href!, sourceMap)
      if (neighbour && (neighbour.uri !== neighbour.document.uri || neighbour.document === this.saver.document))
        return false
      return !document || rebase(href!, base, this.saver.base) === href
    }
    // A child that is written elsewhere in the file moves into its container.
    if (field!.feature.containment || (document && base !== this.saver.base)) return false
    const target = this.own.find(fragment)
    if (!isBaselineOf(baseline, target, sourceMap)) return false
    return !(this.saver.givesIds && fragment.startsWith('/') && idOf(target!) !== idOf(baseline))
  }

  /** The reference to write. Into another document, it keeps a fragment that still leads to the target. */
  spell(
    owner: EObject,
    field: Field,
    target: EObject,
    old: SourceEntry | undefined,
    sourceMap: DocumentSourceMap | undefined,
  ): string {
    const href = this.saver.hrefOf(owner, field, target)
    const [document] = partsOf(href)
    const isStillThere = document && old?.href && partsOf(old.href)[0] && this.targetOf(old.href, sourceMap!) === target
    return isStillThere && !hasFormerNames(old.href!, sourceMap!) ? `${document}#${partsOf(old.href!)[1]}` : href
  }

  private neighbourOf(href: string, { original }: DocumentSourceMap): ReferencedDocument | undefined {
    return original.links.referencedDocuments.get(partsOf(href)[0])
  }
}

/** The object that a placeholder has been found to stand for, or else the value itself. */
export function resolved(object: EObject): EObject {
  return addressOf(object)?.target ?? object
}

export function isBaselineOf(baseline: EObject, object: EObject | undefined, { original }: DocumentSourceMap): boolean {
  const place = object && stampOf(object)
  return place?.origin === original && place.offset === offsetOf(baseline)
}
