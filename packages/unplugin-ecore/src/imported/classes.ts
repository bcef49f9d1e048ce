import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { NAME } from '../common/installation.js'
import type { Host } from '../compiler/host.js'
import { libraryOf } from '../compiler/resolve/packages.js'
import type { Build, Project, Target } from '../project/project.js'
import { importFrom } from '../runner/import-from.js'
import { ModelRunner, type ModelModule } from '../runner/model-runner.js'
import type { ModuleOrigin, NamedExport } from './emit.js'

const OWN_MODELS = ['support', 'ecore', 'support/xml-type']

/** Runs the models that one document needs, and tells from where its module can import their classes. */
export class ClassLoader {
  /** Of all those models. */
  readonly builds: Build<unknown>[] = []
  private readonly document: string
  private readonly host: Host
  private readonly models: ModelRunner
  private readonly libraries = new Map<string, ModelModule>()

  constructor(document: string, project: Project, host: Host) {
    this.document = document
    this.host = host
    const build = async <Output>(file: string, target: Target<Output>): Promise<Build<Output>> => {
      const result = await project.build(file, target)
      this.builds.push(result)
      return result
    }
    this.models = new ModelRunner({ build, check: (file) => project.check(file) }, [])
  }

  async load(model: string): Promise<ModelModule> {
    const library = libraryOf(this.host.realPath(model), this.document, this.host)
    if (!library) return this.models.load(model, false)
    const exports = (await importFrom(dirname(this.document), library)) as ModelModule
    this.libraries.set(library, exports)
    return exports
  }

  /** By class, and by the table of a metamodel. Of modules that export the same, the first counts. */
  async exports(): Promise<Map<unknown, NamedExport>> {
    const modules: [ModuleOrigin, unknown][] = []
    for (const subpath of OWN_MODELS) modules.push([{ subpath }, await import(`${NAME}/${subpath}`)])
    for (const [specifier, exports] of [...this.libraries, ...this.models.modules])
      if ((exports as Partial<ModelModule>).default?.packages)
        modules.push([
          specifier.startsWith('file:') ? { model: fileURLToPath(specifier) } : { library: specifier },
          exports,
        ])
    const found = new Map<unknown, NamedExport>()
    for (const [from, exports] of modules)
      for (const [name, value] of Object.entries(exports as object))
        if (!found.has(value)) found.set(value, { from, name })
    return found
  }
}
