import { isError } from '../common/diagnostics.js'
import { formatOf, type Command } from './command.js'
import { Selection } from './selection.js'
import { count, printDiagnostics, tally } from './terminal.js'

export const validate: Command = {
  usage: 'validate [FILES] [--format text|json]',
  summary: 'Loads XMI, XML and JSON documents, and checks their structure and invariants.',
  flags: { format: { type: 'string' } },
  details: ['--format json   Print an array of diagnostics'],

  prepare({ positionals, values }) {
    const format = formatOf(values)
    const patterns = positionals.length ? positionals : ['.']
    return {
      folders: new Selection(patterns).folders,
      async run() {
        const { validateAll } = await import('./validate-documents.js')
        const { documents, diagnostics, inputs } = await validateAll(patterns)
        if (format === 'json') console.log(JSON.stringify(diagnostics))
        else {
          printDiagnostics(process.stdout, diagnostics)
          console.log(`Validated ${count(documents.length, 'document')}: ${tally(diagnostics)}.`)
        }
        return { failed: diagnostics.some(isError), inputs }
      },
    }
  },
}
