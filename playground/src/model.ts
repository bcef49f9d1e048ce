// All that the page takes from casino.ecore. An edit of that file, of royale.xmi or of casino.ts replaces this module.

import metamodel from './casino.ecore'
import { useMetamodel } from './editing/classes.js'

export { default as sample } from './royale.xmi'
export { default as source } from 'virtual:casino-source'
export { default as text } from './casino.ecore?raw'

useMetamodel(metamodel)

/** casino.ts names classes and features, so an edit of the model can break it. The page then goes on without it. */
export const casino = await import('./casino.js').catch((error: Error) => error)
