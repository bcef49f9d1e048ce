// What the module of an imported document calls.

export { fillMap } from './entries.js'
export { link } from './link.js'
export { restore } from './restore.js'
