// What a resource set in Node asks for when its own rules do not lead to a document.

import type { Workspace } from '#runtime/documents/sets/workspace'
import { DocumentFinder } from './workspace/document-finder.js'

export function createWorkspace(): Workspace {
  return new DocumentFinder()
}
