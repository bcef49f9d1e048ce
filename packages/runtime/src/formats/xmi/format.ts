import { save, type Saveable, type Saved, type SaveOptions } from '../../documents/saving/saver.js'
import type { DocumentFormat } from '../../documents/sets/resource-set.js'
import { jsonFormat } from '../json/format.js'
import { patchXmi } from './patching/patcher.js'
import { readXmi, XMI } from './reader.js'
import { writeXmi } from './writer.js'

export function savedXmi(subject: Saveable, options: SaveOptions): Saved {
  return save(subject, options, { format: XMI, write: writeXmi, patch: patchXmi })
}

/** Writes a model as XMI. A loaded document keeps its text where it has not been edited; a new one has EMF's layout. */
export function saveXmi(subject: Saveable, options: SaveOptions = {}): string {
  return savedXmi(subject, options).text
}

const xmiFormat: DocumentFormat = { read: readXmi, save: savedXmi }

/** Documents named `.json` are JSON, and all others are XMI. */
export function formatByName(uri: string): DocumentFormat {
  return /\.json$/i.test(uri) ? jsonFormat : xmiFormat
}
