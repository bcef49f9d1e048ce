import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Registry, type Metamodels } from '#runtime/documents/registry'
import { ResourceSet, type ResourceSetOptions } from '#runtime/documents/sets/resource-set'
import { nodeHost } from '../compiler/host.js'
import { hasScheme } from '../compiler/resolve/locate.js'
import { MetamodelFinder } from '../documents/metamodel-finder.js'
import { formatInWorkspace } from '../documents/sniffing.js'
import { expecting, modelOptionChecks, objectOf, optional } from '../options/check.js'
import { settingsFor } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { Project } from '../project/project.js'
import { ModelRunner } from '../runner/model-runner.js'
import { DocumentFinder } from '../workspace/document-finder.js'

export interface WorkspaceOptions extends ResourceSetOptions, Omit<ModelOptions, 'uriMap'> {
  /** The default exports of models that you have already imported, so that loaded objects are of their classes. */
  metamodels?: Metamodels | undefined
}

const ofType = (type: string) => optional(expecting(`a ${type}`, (value) => typeof value === type))

const checkOptions = objectOf({
  ...modelOptionChecks,
  lenient: ofType('boolean'),
  read: ofType('function'),
  write: ofType('function'),
  // `Registry` checks this option itself.
  metamodels: () => {},
})

export async function openWorkspace(folder: string | URL, options: WorkspaceOptions): Promise<ResourceSet> {
  checkOptions(options, [])
  const root = path.resolve(pathOf(folder))
  if (!nodeHost.isDirectory(root)) throw new Error(`There is no folder at ${root}`)
  const { metamodels, uriMap = {}, dataTypes, dialects, workspace = [] } = options
  const entries = Object.entries(uriMap).map(([uri, target]) => [uri, pathOf(target)] as const)
  const toFiles = Object.fromEntries(entries.filter(([, target]) => !hasScheme(target)))
  const toUris = Object.fromEntries(entries.filter(([, target]) => hasScheme(target)))

  // Resolved here, since options and the fallback config file are relative to the current folder and not to `root`.
  const stated = { uriMap: toFiles, dataTypes, dialects, workspace: [root, ...workspace] }
  const settings = settingsFor([path.join(root, 'document')], stated)
  const given = new Registry(metamodels)
  const models = new ModelRunner(new Project(root, settings), given)
  const finder = new MetamodelFinder(given, new DocumentFinder(root, settings), models, toUris)
  return new ResourceSet(finder.registry, options, formatInWorkspace, finder)
}

function pathOf(location: string | URL): string {
  return location instanceof URL || location.startsWith('file:') ? fileURLToPath(location) : location
}
