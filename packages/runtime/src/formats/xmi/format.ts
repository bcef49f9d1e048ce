import type { Format } from '../../documents/sets/resource-set.js'
import { jsonFormat } from '../json/format.js'
import { readXmi } from './reader.js'
import { saveXmi } from './writer.js'

const xmiFormat: Format = { read: readXmi, save: saveXmi }

/** Documents named `.json` are JSON, and all others are XMI. */
export function formatByName(uri: string): Format {
  return /\.json$/i.test(uri) ? jsonFormat : xmiFormat
}
