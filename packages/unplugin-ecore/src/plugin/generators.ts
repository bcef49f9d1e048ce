import path from 'node:path'
import type { Diagnostic } from '../compiler/index.js'
import type { GeneratorOption } from '../options/options.js'
import type { Project, WatchList } from '../project/project.js'
import type { Runnable } from '../project/runnable.js'
import { isError } from '../project/seen.js'

export interface Generated {
  /** The faults of the models. Their warnings are shown where they are imported. */
  readonly errors: readonly Diagnostic[]
  /** What the generators threw. */
  readonly failures: readonly Error[]
  readonly watch: WatchList
}

/** Runs the option `generators`: each at the first build, and then whenever its model has changed. */
export class Generators {
  private readonly project: Project
  private readonly options: readonly GeneratorOption[]
  private readonly lastInputs = new Map<GeneratorOption, unknown>()

  constructor(project: Project, options: readonly GeneratorOption[] = []) {
    this.project = project
    this.options = options
  }

  async run(): Promise<Generated> {
    const errors: Diagnostic[] = []
    const failures: Error[] = []
    const watch: WatchList = { present: [], missing: [] }
    for (const option of this.options) {
      const model = path.resolve(this.project.root, option.model)
      const analysis = await this.project.analyze(model)
      const { present, missing } = this.project.watchListOf(analysis)
      watch.present.push(...present)
      watch.missing.push(...missing)
      errors.push(...analysis.diagnostics.filter(isError))
      if (!analysis.entry || this.lastInputs.get(option) === analysis.inputs) continue
      try {
        const generator = option.generator as Runnable
        const out = path.resolve(this.project.root, option.out)
        await generator.run({ [generator.inputNames[0]!]: model }, { out, uriMap: analysis.settings?.uriMap })
        this.lastInputs.set(option, analysis.inputs)
      } catch (cause) {
        failures.push(new Error(`The generator for ${option.model} failed: ${(cause as Error).message}`, { cause }))
      }
    }
    return { errors, failures, watch }
  }
}
