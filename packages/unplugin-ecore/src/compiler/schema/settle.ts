import { unknownGroup, unreadPattern } from '../diagnostics/catalogue/schema.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { classesOf, classifiersOf, featuresOf, isComputed, labelOf, superclassesOf } from '../model/queries.js'
import type { Class, Feature, ModelFile } from '../model/types.js'
import { hasXmlForm, lineOf, xmlDetailOf } from './annotations.js'
import { patternsOf } from './patterns.js'
import { groupOf, isMixed, mixedOf, textViewOf } from './views.js'

/** Gives the text of mixed content a place, where a hand-written metamodel leaves that to its Java. */
export function settleMixedText(file: ModelFile): void {
  if (!hasXmlForm(file)) return
  const classes = classesOf(file)
  for (const one of classes) {
    const view = textViewOf(one)
    // The map holds the text, so this must not be stored as well.
    if (view) Object.assign(view, { transient: true })
  }
  for (const one of classes) if (xmlDetailOf(one, 'kind') === 'mixed' && !mixedOf(one)) inheritUpwards(one, classes)
}

/** A mixed class without a feature map would lose its text, so it takes over the map of its only subclass. */
function inheritUpwards(one: Class, classes: readonly Class[]): void {
  const [heir, ...others] = classes.filter((other) => superclassesOf(other).includes(one))
  if (!heir || others.length || one.features.length || !heir.features.some(isMixed)) return
  if (lineOf(heir).length !== lineOf(one).length + 1) return
  const view = textViewOf(heir)
  const isMoved = (feature: Feature) => isMixed(feature) || feature === view
  one.features = heir.features.filter(isMoved).map((feature) => Object.assign(feature, { owner: one }))
  heir.features = heir.features.filter((feature) => feature.owner === heir)
}

export function checkXmlForm(file: ModelFile, report: Report): void {
  if (!hasXmlForm(file)) return
  for (const feature of featuresOf(file)) {
    const group = xmlDetailOf(feature, 'group')
    if (group !== undefined && isComputed(feature) && !groupOf(feature))
      report(feature.at, unknownGroup(labelOf(feature), group))
  }
  for (const type of classifiersOf(file))
    for (const { written, expression } of patternsOf(type))
      if (expression === undefined) report(type.at, unreadPattern(type.name, written))
}
