import { isError } from '../common/diagnostics.js'
import type { Diagnostic } from '../compiler/index.js'
import { Project } from '../project/project.js'
import { count, countBySeverity, formatOf, printDiagnostics, type Command } from './command.js'
import { buildAll, selectModels } from './selection.js'

export const check: Command = {
  usage: 'check [MODELS] [--format text|json]',
  summary: 'Reports every problem in the models and in those that they refer to.',
  flags: { format: { type: 'string' } },
  details: ['--format json   Print an array of diagnostics'],

  prepare({ positionals, values }) {
    const format = formatOf(values)
    const project = new Project('.')
    return async () => {
      const { models, diagnostics, inputs } = await buildAll(project, await selectModels(positionals))
      return { failed: report(diagnostics, format, `Checked ${count(models.length, 'model')}`), inputs }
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
    return async () => {
      const { validateAll } = await import('./validate-documents.js')
      const { documents, diagnostics, inputs } = await validateAll(positionals)
      return { failed: report(diagnostics, format, `Validated ${count(documents.length, 'document')}`), inputs }
    }
  },
}

/** Prints the diagnostics, and returns whether any is an error. */
function report(diagnostics: readonly Diagnostic[], format: 'text' | 'json', summary: string): boolean {
  if (format === 'text') printDiagnostics(process.stdout, diagnostics)
  console.log(format === 'text' ? `${summary}: ${countBySeverity(diagnostics)}.` : JSON.stringify(diagnostics))
  return diagnostics.some(isError)
}
