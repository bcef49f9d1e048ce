// What the name of an element or attribute means in a class.

import type { Feature } from '../../../core/descriptors.js'
import type { ClassLayout } from '../../../documents/class-layout.js'
import type { Member } from '../../../feature-maps/entry.js'
import { fieldOfMember } from '../../../feature-maps/in-documents.js'
import { mapLayoutOf } from '../../../feature-maps/layout.js'
import { localNameOf } from '../shape.js'
import type { Name, Slot, Vocabulary } from './vocabulary.js'

export function slotOf(form: ClassLayout, name: Name, isElement: boolean, vocabulary: Vocabulary): Slot | undefined {
  const known = isElement ? name.elements : name.attributes
  let slot = known.get(form)
  if (!slot && !known.has(form)) known.set(form, (slot = findSlot(form, name, isElement, vocabulary)))
  return slot
}

const nameable = /* @__PURE__ */ new WeakMap<ClassLayout, readonly Feature[]>()

/** The features that an element or an attribute can give a value to. */
function candidatesIn(form: ClassLayout): readonly Feature[] {
  const isNamed = ({ computed, mapped, type, xml }: Feature) =>
    (!computed || mapped) && type !== 'featureMap' && (!xml?.kind || xml.kind === 'element' || xml.kind === 'attribute')
  return nameable.get(form) ?? nameable.set(form, form.info.features.filter(isNamed)).get(form)!
}

function findSlot(form: ClassLayout, name: Name, isElement: boolean, vocabulary: Vocabulary): Slot | undefined {
  const layout = mapLayoutOf(form.info)
  const fieldOf = (feature: Feature) => form.fields.get(feature.name)!
  const inMap = (member: Member, isUndeclared = false): Slot => ({
    field: fieldOfMember(member),
    store: fieldOf(member.map),
    isUndeclared,
    declared: undefined,
  })
  const inClass = (feature: Feature, field = fieldOf(feature)): Slot =>
    feature.mapped
      ? inMap(layout.memberOf(feature)!)
      : { field, store: fieldOf(feature), isUndeclared: false, declared: undefined }

  const own =
    (isElement ? layout.elements : layout.attributes).get(name.qualified) ??
    candidatesIn(form).find((feature) => !feature.xml?.kind && !name.namespace && localNameOf(feature) === name.local)
  if (own) return inClass(own)

  const root = vocabulary.documentRootOf(name.namespace)
  const global = root && mapLayoutOf(root.info)[isElement ? 'elements' : 'attributes'].get(name.qualified)
  const head = global && isElement ? layout.headOf(global) : undefined
  if (head && !head.mapped)
    return inClass(head, head.containment && global!.containment ? root!.fields.get(global!.name) : undefined)
  const member = global && layout.memberOf(global)
  if (member) return inMap(member)

  const wildcard = layout.wildcardFor(name.namespace, isElement)
  if (wildcard) return inMap(layout.undeclared(name.namespace, name.local, wildcard, isElement), true)

  // As in EMF, a name that has no other meaning may be a feature's own, whatever its namespace and kind.
  const isNamed = ({ name: own, formerly, containment }: Feature) =>
    (own === name.local || formerly?.includes(name.local)) && (isElement || !containment)
  const namesake = candidatesIn(form).find(isNamed)
  return namesake && inClass(namesake)
}
