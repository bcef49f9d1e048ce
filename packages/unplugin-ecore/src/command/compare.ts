import path from 'node:path'
import type { Finding } from '../compare/index.js'
import { nodeHost } from '../compiler/host.js'
import { count, countBySeverity, formatOf, isFile, printDiagnostics, UsageError, type Command } from './command.js'

export const compare: Command = {
  usage: 'compare OLD NEW | compare [MODELS] --against GIT-REF',
  summary: 'Lists each change of a metamodel, and whether it breaks stored files or programs.',
  flags: { against: { type: 'string' }, format: { type: 'string' } },
  details: [
    '--against REF   Compare the models with what they were at this commit, branch or tag',
    '--format json   Print an array of findings',
  ],

  prepare({ positionals, values }) {
    const format = formatOf(values)
    const revision = values.against as string | undefined
    if (revision === '') throw new UsageError('--against needs a commit, a branch or a tag.')
    if (revision === undefined) {
      if (positionals.length !== 2) throw new UsageError('compare needs two files, OLD and NEW, or --against GIT-REF.')
      const missing = positionals.find((file) => !isFile(file))
      if (missing) throw new UsageError(`There is no file ${missing}.`)
    }
    return async () => {
      const { compareFiles, compareWithRevision } = await import('./compare-models.js')
      const [old, now] = positionals.map((file) => nodeHost.realPath(path.resolve(file)))
      const { findings, errors, inputs } =
        revision === undefined ? await compareFiles(old!, now!) : await compareWithRevision(positionals, revision)
      if (format === 'json') console.log(JSON.stringify([...errors, ...findings]))
      else {
        printDiagnostics(process.stdout, [...errors, ...findings.map((finding) => withBreakageText(finding, revision))])
        console.log(errors.length ? `Not all could be compared: ${countBySeverity(errors)}.` : summaryOf(findings))
      }
      return { failed: errors.length > 0 || findings.some(({ breaks }) => breaks.includes('files')), inputs }
    }
  },
}

function withBreakageText(finding: Finding, revision: string | undefined): Finding {
  const { message, breaks, side } = finding
  const broken = breaks.map((what) => (what === 'files' ? 'stored files' : what)).join(' and ') || 'nothing'
  const when = side === 'old' && revision ? `\nas it was at ${revision}:` : ''
  return { ...finding, message: `${message}\nbreaks: ${broken}${when}` }
}

function summaryOf(findings: readonly Finding[]): string {
  if (!findings.length) return 'No changes.'
  const [files, programs] = (['files', 'programs'] as const).map(
    (what) => findings.filter(({ breaks }) => breaks.includes(what)).length,
  )
  return `${count(findings.length, 'change')}: ${files} breaking stored files, ${programs} breaking programs.`
}
