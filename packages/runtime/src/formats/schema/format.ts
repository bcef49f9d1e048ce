import { setValue } from '../../core/access.js'
import { isIterable, isObject } from '../../core/arguments.js'
import type { EObject } from '../../core/eobject.js'
import { expectSaveOptions } from '../../documents/arguments.js'
import { layoutOf } from '../../documents/class-layout.js'
import { attributeIdOf, randomId } from '../../documents/ids.js'
import { objectsBelow } from '../../documents/membership.js'
import { save, Saver, type Saveable, type Saved, type SaveOptions } from '../../documents/saving/saver.js'
import type { DocumentFormat } from '../../documents/sets/resource-set.js'
import { elementsFor } from '../../feature-maps/layout.js'
import { batch } from '../../core/write.js'
import { formatByName } from '../xmi/format.js'
import { patchXml } from './patching/patcher.js'
import { readSchemaXml, XML } from './reading/reader.js'
import { Speller } from './writing/speller.js'
import { SchemaWriter } from './writing/writer.js'

export function savedXml(given: Saveable, options: SaveOptions): Saved {
  expectSaveOptions(options)
  const isRootElement = isObject(given) && !!given.$$container?.$$class.descriptor.xml?.isDocumentRoot
  const subject = isRootElement ? given.$$container! : given
  const { ids, ...others } = options
  // An iterator can be read only once.
  const objects = isIterable(subject) && !isObject(subject) ? [...subject] : subject
  if (ids) giveIds(new Saver(objects, others, XML).roots, ids === true ? randomId : ids)

  const repairs: (() => void)[] = []
  const attempt = () =>
    save(objects, others, {
      format: XML,
      write: (saver) => new SchemaWriter(new Speller(saver, repairs)).write(),
      patch: (saver) => patchXml(new Speller(saver, repairs)),
    })
  const saved = attempt()
  if (!repairs.length) return saved
  // A missing ID or import may belong in text that was already written, so write again after adding them.
  batch(() => repairs.forEach((repair) => repair()))
  return attempt()
}

/** Writes a model as XML in the form of its schema. A loaded document keeps its text where it has not been edited. */
export function saveXml(subject: Saveable, options: SaveOptions = {}): string {
  return savedXml(subject, options).text
}

/** There is no `xmi:id`, so the option fills in the ID attribute of each object that has one. */
function giveIds(roots: readonly EObject[], idFor: (object: EObject) => string): void {
  batch(() => {
    for (const object of objectsBelow(roots)) {
      const layout = layoutOf(object.$$class)
      if (layout.idField?.type === 'string' && attributeIdOf(object, layout) === undefined)
        setValue(object, layout.idField.feature, idFor(object))
    }
  })
}

export const xmlFormat: DocumentFormat = { read: readSchemaXml, save: savedXml }

/** Documents named `.json` are JSON, those named `.xmi` or `.ecore` are XMI, and all others have the form of a schema. */
export function xmlFormatByName(uri: string): DocumentFormat {
  return /\.(json|xmi|ecore)$/i.test(uri) ? formatByName(uri) : xmlFormat
}

/** Whether a schema has a document with this root, or calls its type by another name. */
export function isSchemaRoot(root: EObject | undefined): boolean {
  const xml = root?.$$class.descriptor.xml
  return !!xml && (!!xml.isDocumentRoot || !!xml.name || elementsFor(root.$$class).length > 0)
}
