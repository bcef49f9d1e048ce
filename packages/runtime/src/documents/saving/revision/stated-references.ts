import type { EObject } from '../../../core/eobject.js'
import { addressOf } from '../../../objects/placeholder.js'
import type { Field } from '../../class-layout.js'
import { idOf } from '../../ids.js'
import type { Neighbour } from '../../link-state.js'
import type { Reading } from '../../original.js'
import { FragmentResolver } from '../../paths/fragment-resolver.js'
import type { Statement } from '../../reading.js'
import type { Resource } from '../../resource.js'
import { rebase } from '../../uri.js'
import type { Saver } from '../saver.js'
import { isTwinOf, resolved } from './same-values.js'

/** The part of a reference before its `#`, and the part after. An ID or a path alone has only the second. */
function partsOf(href: string): [document: string, fragment: string] {
  const hash = href.indexOf('#')
  return [href.slice(0, Math.max(hash, 0)), href.slice(hash + 1)]
}

function hasFormerNames(href: string, { original }: Reading): boolean {
  return !!original.links.formerNames?.hrefs.has(href)
}

/** Tells where the references of an old text lead in the model as it is now. One that still leads right is kept. */
export class StatedReferences {
  /** Of the file that is being saved. */
  readonly own: FragmentResolver
  private readonly saver: Saver
  private readonly others = new Map<Resource, FragmentResolver>()

  constructor(saver: Saver) {
    this.saver = saver
    this.own = new FragmentResolver(saver.roots, saver.document)
  }

  targetOf(href: string, reading: Reading): EObject | undefined {
    const [document, fragment] = partsOf(href)
    if (!document) return this.own.find(fragment)
    const other = this.neighbourOf(href, reading)?.document
    if (other && !this.others.has(other)) this.others.set(other, FragmentResolver.of(other))
    return other && this.others.get(other)!.find(fragment)
  }

  /** Whether a twin's value stands for the value that its object has now. */
  isSame(loaded: EObject, value: EObject, reading: Reading): boolean {
    const [twin, object] = [resolved(loaded), resolved(value)]
    const [address, present] = [addressOf(twin), addressOf(object)]
    if (!address) return twin === object || isTwinOf(twin, object, reading)
    if (present) return present.href === address.href && present.base === address.base
    return this.targetOf(address.href, reading) === object
  }

  /** Whether a reference, in the file that is being saved, would lead to the object that it led to. */
  leadsRight({ href, value, field }: Statement, reading: Reading): boolean {
    if (hasFormerNames(href!, reading)) return false
    const twin = resolved(value as EObject)
    const [document, fragment] = partsOf(href!)
    const base = reading.original.source.uri
    if (addressOf(twin)) {
      const neighbour = this.neighbourOf(href!, reading)
      if (neighbour && (neighbour.uri !== neighbour.document.uri || neighbour.document === this.saver.document))
        return false
      return !document || rebase(href!, base, this.saver.base) === href
    }
    // A child that is written elsewhere in the file moves into its container.
    if (field!.feature.containment || (document && base !== this.saver.base)) return false
    const target = this.own.find(fragment)
    if (!isTwinOf(twin, target, reading)) return false
    return !(this.saver.givesIds && fragment.startsWith('/') && idOf(target!) !== idOf(twin))
  }

  /** The reference to write. Into another document, it keeps a fragment that still leads to the target. */
  spell(
    owner: EObject,
    field: Field,
    target: EObject,
    old: Statement | undefined,
    reading: Reading | undefined,
  ): string {
    const href = this.saver.hrefOf(owner, field, target)
    const [document] = partsOf(href)
    const isStillThere = document && old?.href && partsOf(old.href)[0] && this.targetOf(old.href, reading!) === target
    return isStillThere && !hasFormerNames(old.href!, reading!) ? `${document}#${partsOf(old.href!)[1]}` : href
  }

  private neighbourOf(href: string, { original }: Reading): Neighbour | undefined {
    return original.links.neighbours.get(partsOf(href)[0])
  }
}
