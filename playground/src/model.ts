// Three views of casino.ecore. An edit of that file replaces this module.

import ecore, { EPackage } from 'unplugin-ecore/ecore'
import { loadXmi } from 'unplugin-ecore/xmi'
import source from 'virtual:casino-source'
import metamodel from './casino.ecore'
import text from './casino.ecore?raw'
import { Schema } from './editing/schema.js'

export const schema = new Schema(loadXmi(text, ecore, { lenient: true }).root(EPackage), metamodel)
export { source }
