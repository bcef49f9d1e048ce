// In Node, a resource set loads this module to search the workspace for a document that it cannot find by path.

import type { Workspace } from '#runtime/documents/sets/workspace'
import { DocumentFinder } from './workspace/document-finder.js'

export function createWorkspace(): Workspace {
  return new DocumentFinder()
}
