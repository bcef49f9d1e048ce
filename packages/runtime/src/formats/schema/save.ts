import type { EObject } from '../../core/eobject.js'
import { expectSaveOptions } from '../../documents/arguments.js'
import { layoutOf } from '../../documents/class-layout.js'
import { attributeIdOf, randomId } from '../../documents/ids.js'
import { objectsBelow } from '../../documents/membership.js'
import { save } from '../../documents/saving/save.js'
import { Saver, type Saveable, type Saved, type SaveOptions } from '../../documents/saving/saver.js'
import { setValue } from '../../core/access.js'
import { isIterable, isObject } from '../../core/arguments.js'
import { batch } from '../../objects/batch.js'
import { patchXml } from './patching/patcher.js'
import { XML } from './reading/read.js'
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
  // An ID or an import may belong in a part that had been written when the need for it showed.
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
      const form = layoutOf(object.$$class)
      if (form.idField?.type === 'string' && attributeIdOf(object, form) === undefined)
        setValue(object, form.idField.feature, idFor(object))
    }
  })
}
