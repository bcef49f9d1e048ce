// What the module of an imported document calls.

export { link } from './link.js'
export { restore } from './restore.js'
