// Lays out the start tag of a new element as its neighbour's is.

import type { DocumentDraft } from './document-draft.js'
import type { Place } from './place.js'
import { blankOfEach, type TagEditor } from './tag-editor.js'
import { attributesOf, type Spelled } from './tree.js'

const EMF_WIDTH = 80

export function layOutNewTag({ name, attributes }: TagEditor, { near, indent }: Place, document: DocumentDraft): void {
  const beside = near ? attributesOf(near) : []
  if (near?.name === name) followOrder(attributes, beside)
  if (indent === undefined) return
  if (document.wrapsTags) return wrap(attributes, indent.length + 1 + name.length, `${indent}    `, document.newline)
  const each = blankOfEach(beside)
  if (each) for (const [index, attribute] of attributes.entries()) attribute.blank = index ? each : beside[0]!.blank
}

/** The attributes that both tags have trade places. */
function followOrder(attributes: Spelled[], beside: readonly Spelled[]): void {
  const shared = beside.flatMap(({ name }) => attributes.find((attribute) => attribute.name === name) ?? [])
  const places = attributes.flatMap((attribute, index) => (shared.includes(attribute) ? index : []))
  for (const [index, place] of places.entries()) attributes[place] = shared[index]!
}

/** As in EMF, an attribute starts a new line if the line is past the width. */
function wrap(attributes: readonly Spelled[], start: number, indent: string, newline: string): void {
  let column = start
  for (const attribute of attributes) {
    if (column > EMF_WIDTH) {
      attribute.blank = newline + indent
      column = indent.length - 1
    }
    column += attribute.name.length + attribute.value.length + 4
  }
}
