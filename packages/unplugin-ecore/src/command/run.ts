import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { ResourceSet } from '#runtime/documents/sets/resource-set'
import { outputOf } from '../common/diagnostics.js'
import { isModel } from '../common/paths.js'
import { registerLoader } from '../hooks/register.js'
import { isRunnable, type RunnableLike } from '../options/check.js'
import { settingsFor } from '../options/config.js'
import { Project } from '../project/project.js'
import { displayPath, isFile, UsageError, type Command } from './command.js'

export const run: Command = {
  usage: 'run FILE [NAME=PATH]... [--out DIR] [--trace FILE]',
  summary: 'Runs the transformation, chain or generator that FILE exports by default.',
  flags: { out: { type: 'string', short: 'o' }, trace: { type: 'string' } },
  details: [
    'NAME=PATH       The model for an input; PATH alone will do if there is one input',
    '--out DIR       Where to write the output models and files',
    '--trace FILE    Save the trace there',
  ],

  prepare({ positionals: [file, ...inputs], values }) {
    if (values.watch) throw new UsageError('run has no --watch. The plugin option generators runs on every edit.')
    if (!file) throw new UsageError('run needs a FILE.')
    if (!isFile(file)) throw new UsageError(`There is no file ${file}.`)
    const { out, trace } = values as { out?: string; trace?: string }
    return async () => {
      const runnable = await importRunnable(file)
      const named = inputsFor(runnable, inputs)
      // A transformation may exist to fix a broken metamodel, but a generator would produce wrong text from one.
      if (!runnable.outputNames.length) await refuseBrokenModels(Object.values(named))
      const { uriMap } = settingsFor(Object.values(named))
      const result = await runnable.run(named, { out, uriMap }).catch((error) => {
        // Only a chain knows which further inputs it takes.
        const hasOthers = Object.keys(named).length > runnable.inputNames.length
        throw hasOthers && error instanceof TypeError ? new UsageError(error.message) : error
      })
      process.stdout.write(result.text)
      if (trace) await result.trace.save(trace)
      await warnOfMissingDocuments(result.resourceSet)
      for (const written of result.written) console.error(`Wrote ${displayPath(written)}`)
      if (!result.written.length && (result.files.size || runnable.outputNames.length))
        console.error(whyNothingWasWritten(out, result.files.size > 0))
      return { failed: false, inputs: [] }
    }
  },
}

function whyNothingWasWritten(out: string | undefined, hasFiles: boolean): string {
  if (!out) return 'Nothing was written: add --out DIR.'
  return hasFiles
    ? `${displayPath(out)} is up to date.`
    : 'Nothing was written: a chain saves its models only in a save() step.'
}

/** Objects in a missing document were empty placeholders during the run, which may have changed the result. */
async function warnOfMissingDocuments({ resources }: ResourceSet): Promise<void> {
  const { firstReferencesOf } = await import('#runtime/documents/sets/set-loader')
  for (const resource of resources)
    for (const document of firstReferencesOf(resource).keys())
      console.error(`Warning: ${resource.uri} refers to ${document}, which was not found, so its objects were empty.`)
}

async function refuseBrokenModels(files: readonly string[]): Promise<void> {
  const project = new Project('.')
  for (const model of files.filter(isModel)) outputOf(await project.check(path.resolve(model)))
}

async function importRunnable(file: string): Promise<RunnableLike> {
  process.setSourceMapsEnabled(true)
  registerLoader()
  const { default: runnable } = await import(pathToFileURL(path.resolve(file)).href).catch((cause: Error) => {
    if (cause.name === 'CompileError') throw new Error(`${file} imports a model with errors:\n\n${cause.message}`)
    throw new Error(`${file} could not be loaded.`, { cause })
  })
  if (isRunnable(runnable)) return runnable
  throw new UsageError(`The default export of ${file} must be a transformation, a chain or a generator.`)
}

function inputsFor({ inputNames }: RunnableLike, args: readonly string[]): Record<string, string> {
  const expected = inputNames.length ? `Give: ${inputNames.map((name) => `${name}=PATH`).join(' ')}` : 'It takes none.'
  const inputs = new Map<string, string>()
  for (const arg of args) {
    const [, name = inputNames.length === 1 ? inputNames[0] : undefined, file = arg] =
      (!isFile(arg) && /^([^=]+)=(.*)$/s.exec(arg)) || []
    if (name === undefined) throw new UsageError(`Which input is ${arg}? ${expected}`)
    if (inputs.has(name)) throw new UsageError(`The input ${name} is given twice.`)
    if (!isFile(file)) throw new UsageError(`There is no file ${file} for the input ${name}.`)
    inputs.set(name, file)
  }
  const missing = inputNames.find((name) => !inputs.has(name))
  if (missing !== undefined) throw new UsageError(`The input ${missing} is missing. ${expected}`)
  return Object.fromEntries(inputs)
}
