import { isError } from '../common/diagnostics.js'
import { Project } from '../project/project.js'
import { formatOf, type Command } from './command.js'
import { Selection, visitAll } from './selection.js'
import { count, printDiagnostics, tally } from './terminal.js'

export const check: Command = {
  usage: 'check [MODELS] [--format text|json]',
  summary: 'Reports every fault in the models and in those that they refer to.',
  flags: { format: { type: 'string' } },
  details: ['--format json   Print an array of diagnostics'],

  prepare({ positionals, values }) {
    const format = formatOf(values)
    const selection = new Selection(positionals)
    const project = new Project('.')
    return {
      folders: selection.folders,
      async run() {
        const { models, diagnostics, inputs } = await visitAll(project, await selection.models(), (model) =>
          project.check(model),
        )
        if (format === 'json') console.log(JSON.stringify(diagnostics))
        else {
          printDiagnostics(process.stdout, diagnostics)
          console.log(`Checked ${count(models.length, 'model')}: ${tally(diagnostics)}.`)
        }
        return { failed: diagnostics.some(isError), inputs }
      },
    }
  },
}
