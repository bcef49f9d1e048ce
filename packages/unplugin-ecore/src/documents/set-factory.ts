import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { ResourceSet, type ResourceSetOptions } from '#runtime/documents/sets/resource-set'
import type { Constraint } from '#runtime/objects/validate/constraint'
import { isModel } from '../common/paths.js'
import { OWN_INVARIANTS } from '../compiler/emit/names.js'
import { Project } from '../project/project.js'
import { ModelRunner } from '../runner/model-runner.js'
import { DocumentFinder } from '../workspace/document-finder.js'
import { MetamodelFinder } from './metamodel-finder.js'
import { firstPackageIn, formatInWorkspace, namespacesIn } from './sniffing.js'

/** Documents that resolve each package URI to the same file, and so can share the compiled metamodels. */
interface MetamodelGroup {
  readonly files: Map<string, string>
  readonly models: ModelRunner
  readonly finder: MetamodelFinder
}

export interface PreparedSet {
  /** An empty, lenient resource set. */
  readonly set: ResourceSet
  /** The invariants of the metamodels loaded so far. */
  invariants(): Constraint[]
}

/** Creates the resource sets of one run. A repository may have two versions of a metamodel with the same URI. */
export class ResourceSetFactory {
  private readonly project = new Project('.')
  private readonly documents = new DocumentFinder(this.project.root)
  private readonly groups: MetamodelGroup[] = []

  setFor(file: string, options: ResourceSetOptions = {}, formatOf = formatInWorkspace): PreparedSet {
    const needed = [...this.metamodelsOf(file, readFileSync(file))]
    let group = this.groups.find(({ files }) => needed.every(([uri, path]) => (files.get(uri) ?? path) === path))
    if (!group) {
      const models = new ModelRunner(this.project, [])
      group = { files: new Map(), models, finder: new MetamodelFinder([], this.documents, models) }
      this.groups.push(group)
    }
    for (const [uri, path] of needed) group.files.set(uri, path)
    const { finder, models } = group
    return {
      set: new ResourceSet(finder.registry, { ...options, lenient: true }, formatOf, finder),
      invariants: () =>
        [...models.modules.values()].flatMap((module) => (module as Record<string, Constraint>)[OWN_INVARIANTS] ?? []),
    }
  }

  /** Whether the workspace has the package of the first object in a document that starts with `head`. */
  hasMetamodelFor(file: string, head: string): boolean {
    const uri = firstPackageIn(head)
    return uri !== undefined && this.metamodelsOf(file, head, uri).has(uri)
  }

  /** The files to watch for the metamodels loaded so far. */
  async inputs(): Promise<string[]> {
    const models = new Set(this.groups.flatMap(({ files }) => [...files.values()].filter(isModel)))
    const builds = await Promise.all([...models].map((model) => this.project.check(model)))
    return this.project.watchListOf(...builds).all
  }

  /** The metamodel file of each package that a document may need, or of `onlyUri`, by URI. */
  private metamodelsOf(file: string, content: string | Uint8Array, onlyUri?: string): Map<string, string> {
    const locate = (reference: string | undefined, onlyMapped = false) =>
      reference ? this.documents.locate(reference, pathToFileURL(file).href, { onlyMapped }).path : undefined
    const files = new Map<string, string>()
    for (const [uri, href] of namespacesIn(content)) {
      const found = uri === (onlyUri ?? uri) && (locate(uri, true) ?? locate(href?.replace(/#.*/, '')) ?? locate(uri))
      if (found) files.set(uri, found)
    }
    return files
  }
}
