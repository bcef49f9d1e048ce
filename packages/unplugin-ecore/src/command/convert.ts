import path from 'node:path'
import { isError } from '../common/diagnostics.js'
import { nodeHost } from '../compiler/host.js'
import { countBySeverity, displayPath, isFile, printDiagnostics, UsageError, type Command } from './command.js'

export const convert: Command = {
  usage: 'convert IN OUT [--force]',
  summary: 'Saves a document as XMI, XML or JSON, by the name of OUT.',
  flags: { force: { type: 'boolean', short: 'f' } },
  details: ['--force         Write it even if something is lost'],

  prepare({ positionals, values }) {
    if (values.watch) throw new UsageError('convert has no --watch.')
    if (positionals.length !== 2) throw new UsageError('convert needs two files, IN and OUT.')
    const [input, output] = positionals as [string, string]
    if (!isFile(input)) throw new UsageError(`There is no file ${input}.`)
    if (nodeHost.isDirectory(output) || /[/\\]$/.test(output))
      throw new UsageError(`OUT is a file whose name tells the format, and ${output} is a folder.`)
    return async () => {
      const { convertDocument } = await import('../documents/convert.js')
      const { diagnostics, write } = await convertDocument(path.resolve(input), path.resolve(output))
      const isRefused = !write || (diagnostics.some(isError) && !values.force)
      const printed = isRefused ? diagnostics : diagnostics.map((one) => ({ ...one, severity: 'warning' as const }))
      printDiagnostics(process.stderr, printed)
      if (isRefused) {
        console.error(
          `Nothing was written: ${countBySeverity(diagnostics)}.${write ? ' With --force, the rest is converted.' : ''}`,
        )
        return { failed: true, inputs: [] }
      }
      write()
      console.log(`Wrote ${displayPath(output)}`)
      return { failed: false, inputs: [] }
    }
  },
}
