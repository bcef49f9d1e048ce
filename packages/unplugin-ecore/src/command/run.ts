import { existsSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { registerLoader } from '../loader/register.js'
import { isRunnable, type Runnable } from '../project/runnable.js'
import { settingsFor } from '../project/settings-for.js'
import { UsageError, type Command } from './command.js'
import { count, shown } from './terminal.js'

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
    if (!existsSync(file)) throw new UsageError(`There is no file ${file}.`)
    const { out, trace } = values as { out?: string; trace?: string }
    return {
      folders: [],
      async run() {
        const runnable = await importRunnable(file)
        const named = inputsFor(runnable, inputs)
        const { uriMap } = settingsFor(Object.values(named))
        const result = await runnable.run(named, { out, uriMap }).catch((error) => {
          // Only a chain knows which further inputs it takes.
          const hasOthers = Object.keys(named).length > runnable.inputNames.length
          throw hasOthers && error instanceof TypeError ? new UsageError(error.message) : error
        })
        process.stdout.write(result.text)
        if (trace) await result.trace.save(trace)
        const made = result.files.size + [...result.outputs].length
        for (const written of result.written) console.error(`Wrote ${shown(written)}`)
        if (made && !result.written.length)
          console.error(out ? `${shown(out)} is up to date.` : `${count(made, 'result')} not written: add --out DIR.`)
        return { failed: false, inputs: [] }
      },
    }
  },
}

async function importRunnable(file: string): Promise<Runnable> {
  process.setSourceMapsEnabled(true)
  registerLoader()
  const { default: runnable } = await import(pathToFileURL(path.resolve(file)).href).catch((cause: Error) => {
    if (cause.name === 'CompileError') throw new Error(`${file} imports a model with errors:\n\n${cause.message}`)
    throw new Error(`${file} could not be loaded.`, { cause })
  })
  if (isRunnable(runnable)) return runnable
  throw new UsageError(`The default export of ${file} must be a transformation, a chain or a generator.`)
}

function inputsFor({ inputNames }: Runnable, args: readonly string[]): Record<string, string> {
  const expected = inputNames.length ? `Give: ${inputNames.map((name) => `${name}=PATH`).join(' ')}` : 'It takes none.'
  const inputs = new Map<string, string>()
  for (const arg of args) {
    const [, name = inputNames.length === 1 ? inputNames[0] : undefined, file = arg] =
      (!existsSync(arg) && /^([^=]+)=(.*)$/s.exec(arg)) || []
    if (name === undefined) throw new UsageError(`Which input is ${arg}? ${expected}`)
    if (inputs.has(name)) throw new UsageError(`The input ${name} is given twice.`)
    if (!existsSync(file)) throw new UsageError(`There is no file ${file} for the input ${name}.`)
    inputs.set(name, file)
  }
  const missing = inputNames.find((name) => !inputs.has(name))
  if (missing !== undefined) throw new UsageError(`The input ${missing} is missing. ${expected}`)
  return Object.fromEntries(inputs)
}
