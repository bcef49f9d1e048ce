import { save } from '../../documents/saving/save.js'
import type { Saveable, Saved, SaveOptions } from '../../documents/saving/saver.js'
import { patchXmi } from './patching/patcher.js'
import { XMI } from './reader.js'
import { writeXmi } from './writer.js'

export function savedXmi(subject: Saveable, options: SaveOptions): Saved {
  return save(subject, options, { format: XMI, write: writeXmi, patch: patchXmi })
}

/** Writes a model as XMI. A loaded document keeps its text where it has not been edited; a new one has EMF's layout. */
export function saveXmi(subject: Saveable, options: SaveOptions = {}): string {
  return savedXmi(subject, options).text
}
