import { isError } from '../common/diagnostics.js'
import { Project } from '../project/project.js'
import { count, countBySeverity, formatOf, printDiagnostics, type Command } from './command.js'
import { ModelSelection, visitAll } from './selection.js'

export const check: Command = {
  usage: 'check [MODELS] [--format text|json]',
  summary: 'Reports every fault in the models and in those that they refer to.',
  flags: { format: { type: 'string' } },
  details: ['--format json   Print an array of diagnostics'],

  prepare({ positionals, values }) {
    const format = formatOf(values)
    const selection = new ModelSelection(positionals)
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
          console.log(`Checked ${count(models.length, 'model')}: ${countBySeverity(diagnostics)}.`)
        }
        return { failed: diagnostics.some(isError), inputs }
      },
    }
  },
}

export const validate: Command = {
  usage: 'validate [FILES] [--format text|json]',
  summary: 'Loads XMI, XML and JSON documents, and checks their structure and invariants.',
  flags: { format: { type: 'string' } },
  details: ['--format json   Print an array of diagnostics'],

  prepare({ positionals, values }) {
    const format = formatOf(values)
    const patterns = positionals.length ? positionals : ['.']
    return {
      folders: new ModelSelection(patterns).folders,
      async run() {
        const { validateAll } = await import('./validate-documents.js')
        const { documents, diagnostics, inputs } = await validateAll(patterns)
        if (format === 'json') console.log(JSON.stringify(diagnostics))
        else {
          printDiagnostics(process.stdout, diagnostics)
          console.log(`Validated ${count(documents.length, 'document')}: ${countBySeverity(diagnostics)}.`)
        }
        return { failed: diagnostics.some(isError), inputs }
      },
    }
  },
}
