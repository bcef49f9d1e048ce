import { existsSync } from 'node:fs'
import path from 'node:path'
import { isError } from '../common/diagnostics.js'
import type { Diagnostic } from '../compiler/index.js'
import type { GeneratorOption } from '../options/options.js'
import type { Runnable } from '../options/runnable.js'
import type { Project, WatchList } from '../project/project.js'

export interface Generated {
  /** The faults of the models. Their warnings are shown where they are imported. */
  readonly errors: readonly Diagnostic[]
  /** What the generators threw. */
  readonly failures: readonly Error[]
  readonly watch: WatchList
}

/** Runs the option `generators`: each at the first build, and then whenever its model changes or a file of it goes. */
export class Generators {
  private readonly project: Project
  private readonly options: readonly GeneratorOption[]
  private readonly lastRuns = new Map<GeneratorOption, { inputs: unknown; files: string[] }>()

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
      const last = this.lastRuns.get(option)
      if (!analysis.entry || (last?.inputs === analysis.inputs && last.files.every(existsSync))) continue
      try {
        const generator = option.generator as GeneratorOption['generator'] & Runnable
        const out = path.resolve(this.project.root, option.out)
        const { files } = await generator.run(
          { [generator.inputNames[0]!]: model },
          { out, uriMap: analysis.settings?.uriMap },
        )
        this.lastRuns.set(option, {
          inputs: analysis.inputs,
          files: [...files.keys()].map((file) => path.join(out, file)),
        })
      } catch (cause) {
        failures.push(new Error(`The generator for ${option.model} failed: ${(cause as Error).message}`, { cause }))
      }
    }
    return { errors, failures, watch }
  }
}
