import type { Format } from '../../documents/sets/resource-set.js'
import { readJson } from './reader.js'
import { saveJson } from './writer.js'

export const jsonFormat: Format = { read: readJson, save: saveJson }
