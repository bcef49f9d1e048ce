import { existsSync } from 'node:fs'
import path from 'node:path'
import { isError, SeenDiagnostics } from '../common/diagnostics.js'
import { isModel } from '../common/paths.js'
import type { JavaScript } from '../compiler/index.js'
import { formatDiagnostic, type Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import type { RunnableLike } from '../options/check.js'
import type { GeneratorOption, Options } from '../options/options.js'
import { Declarations } from '../outputs/declarations.js'
import { buildModule, javaScript, type ModuleTarget } from '../outputs/module.js'
import type { ConfiguredAnalysis } from '../project/analysis.js'
import { Project, type WatchList } from '../project/project.js'

/** With one of these queries, the importer wants the file as an asset. */
export const ASSET_QUERY = /[?&](?:raw|url|inline|no-inline)\b/

export interface CompileResult {
  /** Absent if there are errors. */
  readonly output: JavaScript | undefined
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
  readonly watch: WatchList
}

export interface LoadResult extends CompileResult {
  /** Warnings that have no position in a model. */
  readonly notices: readonly string[]
}

/** The bundler-independent part of the plugin. Each adapter adds its bundler's way to watch and to report. */
export class Session {
  readonly project: Project
  readonly declarations: Declarations | undefined
  /** Adapters clear it for each build. */
  readonly seen = new SeenDiagnostics()
  private readonly target: ModuleTarget<JavaScript>
  private readonly generators: readonly GeneratorOption[]
  private readonly lastRuns = new Map<GeneratorOption, { inputs: unknown; files: string[] }>()

  constructor(root: string, options: Options, specifiers: Parameters<typeof javaScript>[0] = 'path') {
    const { dts = true } = options
    this.project = new Project(root, options)
    this.declarations = dts ? new Declarations(this.project, dts === true ? undefined : dts) : undefined
    this.generators = options.generators ?? []
    this.target = javaScript(specifiers)
  }

  /** Whether this plugin compiles the file: it is a model or a document. */
  isOwn(file: string): boolean {
    return isModel(file) || this.project.documents.has(file)
  }

  /** The text of each diagnostic that has not been shown yet. */
  formatNew(diagnostics: readonly Diagnostic[]): string[] {
    return this.seen.takeNew(diagnostics).map((diagnostic) => formatDiagnostic(diagnostic, { root: this.project.root }))
  }

  async compile(model: string): Promise<CompileResult> {
    const build = await buildModule(this.project, model, this.target)
    return {
      output: build.output,
      errors: build.diagnostics.filter(isError),
      warnings: build.diagnostics.filter((diagnostic) => !isError(diagnostic)),
      watch: this.project.watchListOf(build),
    }
  }

  /** Compiles a model and writes its declarations. Referenced models get theirs when the bundler loads them. */
  async load(model: string): Promise<LoadResult> {
    const compiled = await this.compile(model)
    return { ...compiled, notices: compiled.output ? await this.declare(model) : [] }
  }

  /** Writes the declarations of a model, and returns any warnings about that. */
  async declare(model: string): Promise<readonly string[]> {
    return this.declarations?.covers(model) ? (await this.declarations.write(model)).notices : []
  }

  /** Runs each generator at the first build, and again when its model changes or one of its files is deleted. */
  async generate(): Promise<GeneratorResult> {
    const failures: Error[] = []
    const analyses: ConfiguredAnalysis[] = []
    for (const option of this.generators) {
      const model = path.resolve(this.project.root, option.model)
      const analysis = await this.project.analyze(model)
      analyses.push(analysis)
      const last = this.lastRuns.get(option)
      if (!analysis.entry || (last?.inputs === analysis.inputs && last.files.every(existsSync))) continue
      try {
        const generator = option.generator as GeneratorOption['generator'] & RunnableLike
        const out = path.resolve(this.project.root, option.out)
        const { inputs, settings } = analysis
        const { files } = await generator.run({ [generator.inputNames[0]!]: model }, { out, uriMap: settings?.uriMap })
        this.lastRuns.set(option, { inputs, files: [...files.keys()].map((file) => path.join(out, file)) })
      } catch (cause) {
        failures.push(new Error(`The generator for ${option.model} failed: ${(cause as Error).message}`, { cause }))
      }
    }
    const errors = analyses.flatMap(({ diagnostics }) => diagnostics.filter(isError))
    return { errors, failures, watch: this.project.watchListOf(...analyses) }
  }
}

export interface GeneratorResult {
  /** The errors of the models. Their warnings are shown where they are imported. */
  readonly errors: readonly Diagnostic[]
  /** What the generators threw. */
  readonly failures: readonly Error[]
  readonly watch: WatchList
}
