import { existsSync } from 'node:fs'
import path from 'node:path'
import { isError } from '../common/diagnostics.js'
import { Declarations, type DeclarationResult } from '../outputs/declarations.js'
import { documentsIn, importedNamesIn, modelsIn, profilesIn } from '../project/find-files.js'
import { Project } from '../project/project.js'
import { count, countBySeverity, printDiagnostics, type Command } from './command.js'
import { buildAll, selectModels } from './selection.js'

export const types: Command = {
  usage: 'types [MODELS] [--out DIR]',
  summary: 'Writes x.d.ecore.ts beside each model and each one that it refers to, and x.d.xmi.ts beside each document.',
  flags: { out: { type: 'string', short: 'o' } },
  details: ['--out DIR       Write into this folder instead, for use with "rootDirs"'],

  prepare({ positionals, values }) {
    const project = new Project('.')
    const declarations = new Declarations(project, values.out as string | undefined)
    const declared = new Set<string>()
    /** A profile that does not compile is skipped, and so is a document that does not load, unless it is imported. */
    async function inFolder(folder: string): Promise<string[]> {
      const files = await modelsIn(folder)
      for (const profile of await profilesIn(folder))
        if (!(await project.check(profile)).diagnostics.some(isError)) files.push(profile)
      let imported: Set<string> | undefined
      for (const file of await documentsIn(folder, project.documents)) {
        const loads = (await declarations.build(file)).output !== undefined
        if (loads || (imported ??= await importedNamesIn(project.root)).has(path.basename(file))) files.push(file)
      }
      return files
    }
    return async () => {
      for (const model of declared) if (!existsSync(model) && declared.delete(model)) await declarations.remove(model)
      const results: DeclarationResult[] = []
      const selected = await selectModels(positionals, inFolder)
      const { models, diagnostics, inputs } = await buildAll(project, selected, async (model) => {
        if (!declarations.covers(model)) return project.check(model)
        results.push(await declarations.write(model))
        declared.add(model)
        return results.at(-1)!
      })
      printDiagnostics(process.stderr, diagnostics)
      for (const notice of results.flatMap((result) => result.notices)) console.error(notice)
      const changed = results.filter(({ outcome }) => outcome === 'written').length
      const installed = models.length - results.length
      const skipped = installed ? ` (${installed} in node_modules, where nothing is written)` : ''
      console.log(
        `Wrote ${count(changed, 'file')} for ${count(models.length, 'model')}${skipped}: ${countBySeverity(diagnostics)}.`,
      )
      return { failed: diagnostics.some(isError) || results.some(({ outcome }) => outcome === 'refused'), inputs }
    }
  },
}
