import { nodeHost, type Host } from '../compiler/host.js'
import { search } from '../workspace/search.js'

/** The file system, with the search of the workspace. */
export const diskHost: Host = { ...nodeHost, search }
