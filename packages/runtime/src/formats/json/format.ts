import { save, type Saveable, type Saved, type SaveOptions } from '../../documents/saving/saver.js'
import type { DocumentFormat } from '../../documents/sets/resource-set.js'
import { patchJson } from './patching/patcher.js'
import { JSON_FORMAT, readJson } from './reader.js'
import { writeJson } from './writer.js'

export function savedJson(subject: Saveable, options: SaveOptions): Saved {
  return save(subject, options, { format: JSON_FORMAT, write: writeJson, patch: patchJson })
}

/** Writes a model in the format of emfjson-jackson. A loaded document keeps its text where it has not been edited. */
export function saveJson(subject: Saveable, options: SaveOptions = {}): string {
  return savedJson(subject, options).text
}

export const jsonFormat: DocumentFormat = { read: readJson, save: savedJson }
